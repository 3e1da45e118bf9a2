import { spawnSync } from "node:child_process";
import { rm } from "node:fs/promises";
import path from "node:path";
import { Command } from "commander";
import { matchesApiReport } from "../lib/api-report.ts";
import { PACKAGES, packInto } from "../lib/pack.ts";

export async function main(args: string[]): Promise<void> {
  const { update = false } = new Command("npm run check:packages --")
    .option("--update", "write the API reports anew")
    .parse(args, { from: "user" })
    .opts<{ update?: boolean }>();
  const passes = (program: string, ...rest: string[]): boolean =>
    spawnSync(program, rest, { stdio: "inherit" }).status === 0;

  const folder = path.resolve(".cache/packed");
  await rm(folder, { recursive: true, force: true });
  const attw = ["--profile=esm-only", "--format=table-flipped", "--no-color"];
  const results = [
    ...(await packInto(folder)).flatMap((tarball) => [
      passes("publint", "run", "--strict", tarball),
      passes("attw", tarball, ...attw),
    ]),
    passes("knip"),
    ...PACKAGES.map((it) => matchesApiReport(it, update)),
  ];
  if (results.includes(false)) {
    throw new Error(
      "The packages fail a check above. If their API was meant to grow, run: npm run check:packages -- --update",
    );
  }
}
