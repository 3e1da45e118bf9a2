import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { migrate } from "@app/db/setup";
import { PrismaPg } from "@prisma/adapter-pg";
import { Command } from "commander";
import { withLifetime } from "../lib/lifetime.ts";
import { throwawayPostgres } from "../lib/throwaway-postgres.ts";
import { readCase } from "../relationships/case-file.ts";
import { PrismaClient } from "../relationships/generated/prisma/client.ts";
import { wrongAnswersIn } from "../relationships/run-case.ts";

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm run -s relationships --")
    .argument("<folder>", "holds a JSON file for each case")
    .parse(args, { from: "user" });
  const folder = path.resolve(process.env.INIT_CWD ?? "", command.args[0]!);
  const files = (await readdir(folder)).filter((it) => /^[^.].*\.json$/i.test(it)).sort();
  if (files.length === 0) throw new Error(`There is no .json file in ${folder}.`);
  let [right, total, failures] = [0, 0, 0];

  const finished = await withLifetime(async (lifetime) => {
    const { url } = await throwawayPostgres(lifetime, "relationships");
    await migrate(url);
    const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
    lifetime.defer(() => db.$disconnect());
    await db.$executeRawUnsafe(await readFile("scripts/relationships/tables.sql", "utf8"));

    for (const file of files) {
      const report = (line: string): void => console.log(`${file}: ${line}`);
      try {
        const given = readCase(await readFile(path.join(folder, file), "utf8"));
        const size = given.checks.length + given.lists.length;
        total += size;
        const wrong = await wrongAnswersIn(db, given);
        wrong.forEach(report);
        right += size - wrong.length;
      } catch (error) {
        failures++;
        report((error as Error).message);
      }
    }
  });
  if (finished) console.log(`${right} of ${total} right`);
  process.exitCode = !finished ? 130 : right === total && failures === 0 ? 0 : 1;
}
