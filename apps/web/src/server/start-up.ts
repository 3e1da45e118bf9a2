import { serverEnv } from "@app/env";
import { closeOnShutdown } from "grantline/next";

/** A bad environment, model or unguarded procedure stops the server before its first request. */
export async function checkOrExit(): Promise<void> {
  try {
    serverEnv();
    await import("@app/api");
    closeOnShutdown((await import("@app/db")).grantline);
  } catch (error) {
    console.error(`\n${(error as Error).message}`);
    process.exit(1);
  }
}
