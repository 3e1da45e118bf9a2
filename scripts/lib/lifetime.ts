import { spawn } from "node:child_process";
import { liveProcess } from "@app/db/setup";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const GRACE_MS = 10_000;

/** Owns what a command starts, and stops all of it however the command ends. */
export interface Lifetime {
  /** Aborts on Ctrl-C, on a termination signal, or when the npm that ran us is gone. */
  signal: AbortSignal;
  /** Adds a clean-up. They run in reverse order. */
  defer(cleanUp: () => unknown): void;
  /** Runs a program to its end, and gives its exit code. */
  run(program: string, args: string[], options?: RunOptions): Promise<number>;
}

interface RunOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** Takes all that the program prints, in place of the terminal. */
  onOutput?: (chunk: Buffer) => void;
}

/** Gives false if the work was interrupted. */
export async function withLifetime(work: (lifetime: Lifetime) => Promise<void>): Promise<boolean> {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort();
  const cleanUps: (() => unknown)[] = [];
  for (const name of SIGNALS) process.on(name, stop);
  // A closed terminal must not crash the clean-up.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", stop);
  const npm = packageManagerAbove();
  if (npm) setInterval(() => liveProcess(npm) || stop(), 250).unref();

  const run: Lifetime["run"] = (program, args, { onOutput, ...options } = {}) => {
    signal.throwIfAborted();
    const printing = onOutput ? "pipe" : "inherit";
    const child = spawn(program, args, { ...options, stdio: ["ignore", printing, printing] });
    if (onOutput) for (const stream of [child.stdout, child.stderr]) stream?.on("data", onOutput);
    const ended = new Promise<number>((resolve, reject) => {
      child.once("exit", (code) => resolve(code ?? 1)).once("error", reject);
    });
    const end = (): Promise<number> => {
      child.kill("SIGTERM");
      setTimeout(() => child.kill("SIGKILL"), GRACE_MS).unref();
      return ended.catch(() => 1);
    };
    const onAbort = (): void => void end();
    signal.addEventListener("abort", onAbort);
    cleanUps.push(end);
    return ended.finally(() => signal.removeEventListener("abort", onAbort));
  };

  try {
    await work({ signal, run, defer: (cleanUp) => void cleanUps.push(cleanUp) });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const cleanUp of cleanUps.reverse()) {
      await Promise.resolve().then(cleanUp).catch(console.error);
    }
  }
  return !signal.aborted;
}

/** npm runs a script through a shell, which passes no signal on. */
function packageManagerAbove(): number | undefined {
  const parent = liveProcess(process.ppid);
  return [process.ppid, parent?.parent ?? 0].find((pid) =>
    /^(\S*node )?(\S*\/)?p?npm\b/.test(liveProcess(pid)?.command ?? ""),
  );
}
