export * from "next/navigation";
