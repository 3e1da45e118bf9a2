import path from "node:path";
import { Command } from "commander";
import { packInto } from "../lib/pack.ts";

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm run -s pack --")
    .argument("<folder>", "where to write the tarballs")
    .parse(args, { from: "user" });
  const folder = path.resolve(process.env.INIT_CWD ?? ".", command.args[0]!);
  console.log((await packInto(folder)).join("\n"));
}
