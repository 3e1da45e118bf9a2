import { serverEnv } from "@app/env";

/** A bad environment, model or unguarded procedure stops the server before its first request. */
export async function checkOrExit(): Promise<void> {
  try {
    serverEnv();
    await import("@app/api");
    const { grantline } = await import("@app/db");
    // Next.js waits for open requests before it exits, and a stream would never end by itself.
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void grantline.close());
  } catch (error) {
    console.error(`\n${(error as Error).message}`);
    process.exit(1);
  }
}
