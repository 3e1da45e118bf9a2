import { workUnitAsyncStorage } from "next/dist/server/app-render/work-unit-async-storage.external.js";
import { publishWorkStorage } from "../../server/access/next-cache.ts";

/** Lets `accessFor` tell that it runs inside a cached function, on Next.js 15 and 16. */
export function noticeCaches(): void {
  publishWorkStorage(workUnitAsyncStorage);
}
