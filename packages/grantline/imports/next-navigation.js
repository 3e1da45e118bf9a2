// Node needs the extension, with which Next.js would bundle the browser's version.
export * from "next/navigation.js";
