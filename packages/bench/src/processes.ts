import { spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

const EXIT_WITH_PARENT = new URL("../../../scripts/exit-with-parent.js", import.meta.url).href;

/** Starts a Node server that ends with this process, and waits until it answers. */
export async function startServer(
  args: string[],
  url: string,
  env: Record<string, string>,
): Promise<void> {
  const child = spawn(process.execPath, ["--import", EXIT_WITH_PARENT, ...args], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", 2],
  });
  process.once("exit", () => child.kill("SIGKILL"));
  while (!(await fetch(url).catch(() => null))) {
    if (child.exitCode !== null) throw new Error("A server stopped. The cause is above.");
    await sleep(100);
  }
}
