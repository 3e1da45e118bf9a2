import { execFile } from "node:child_process";
import { mkdir } from "node:fs/promises";
import { promisify } from "node:util";

export const PACKAGES = ["packages/grantline", "packages/console"];

/** Gives the path of each tarball. The launcher has built the packages, so `prepack` is skipped. */
export async function packInto(folder: string): Promise<string[]> {
  await mkdir(folder, { recursive: true });
  const args = ["pack", "--json", "--config.ignoreScripts=true", "--pack-destination", folder];
  const tarballs: string[] = [];
  for (const cwd of PACKAGES) {
    const { stdout } = await promisify(execFile)("pnpm", args, { cwd });
    tarballs.push([JSON.parse(stdout) as { filename: string }].flat()[0]!.filename);
  }
  return tarballs;
}
