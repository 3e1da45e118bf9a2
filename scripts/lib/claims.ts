import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort, liveProcess } from "@app/db/setup";
import type { Lifetime } from "./lifetime.ts";

/** An app that was killed a moment ago needs a little time to let go. */
async function soon(check: () => Promise<boolean>): Promise<boolean> {
  for (let tries = 0; tries < 30; tries++) {
    if (await check()) return true;
    await sleep(100);
  }
  return false;
}

export async function claimPort(port: number, name = "PORT", command = "npm start"): Promise<void> {
  let code: string | undefined;
  const isFree = (): Promise<boolean> =>
    freePort(port).then(
      () => true,
      (error: { code?: string }) => !(code = error.code ?? "unknown"),
    );
  if (await soon(isFree)) return;
  const problem = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`;
  const other = port === 3001 ? 3002 : 3001;
  throw new Error(`Port ${port} ${problem}. Choose another, as in: ${name}=${other} ${command}`);
}

/** Two apps on one data folder would stop each other's database. */
export async function claimDataFolder(
  folder: string,
  port: number,
  lifetime: Lifetime,
): Promise<void> {
  const file = path.join(folder, "app.pid");
  await mkdir(folder, { recursive: true });
  let owner: string[] = [];
  const claim = async (): Promise<boolean> => {
    owner = (await readFile(file, "utf8").catch(() => "")).split(" ");
    const pid = Number(owner[0]);
    if (pid !== process.pid && liveProcess(pid)?.command.includes("run.js")) return false;
    await rm(file, { force: true });
    await writeFile(file, `${process.pid} ${port}`, { flag: "wx" });
    return true;
  };
  if (!(await soon(claim))) {
    throw new Error(`This app is running already, on port ${owner[1]} (process ${owner[0]}).`);
  }
  lifetime.defer(() => rm(file, { force: true }));
}
