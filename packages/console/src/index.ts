export type { AdminClient } from "./client.ts";
export { Console, type ConsoleProps } from "./console.tsx";
