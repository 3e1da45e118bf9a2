import { readFile } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { BENCHMARKS, lineOf, ratioOf, RUNNER, type Result } from "@app/bench";
import { Argument, Command } from "commander";
import { dropAppSettings } from "../lib/environment.ts";
import { withLifetime } from "../lib/lifetime.ts";
import { throwawayPostgres } from "../lib/throwaway-postgres.ts";

export async function main(args: string[]): Promise<void> {
  const command = new Command("npm run bench --")
    .addArgument(
      new Argument("[keys...]", "default: all but the slowest").choices(Object.keys(BENCHMARKS)),
    )
    .option("--json", "print one JSON object")
    .parse(args, { from: "user" });
  const { json } = command.opts<{ json?: boolean }>();
  const report = json ? console.error : console.log;
  const results: Record<string, object> = {};
  dropAppSettings();
  report(
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}. Medians, with their quartiles.`,
  );

  const finished = await withLifetime(async (lifetime) => {
    const { url, folder } = await throwawayPostgres(lifetime, "bench");
    const env = {
      ...process.env,
      NODE_ENV: "production",
      LOG_LEVEL: "silent",
      BENCH_POSTGRES: url,
    } as const;
    const file = path.join(folder, "result.json");

    const usual = Object.keys(BENCHMARKS).filter((key) => !BENCHMARKS[key]!.isSlow);
    for (const key of command.args.length > 0 ? command.args : usual) {
      const code = await lifetime.run(
        process.execPath,
        ["--expose-gc", "--import", "tsx", fileURLToPath(RUNNER), key, file],
        { env },
      );
      if (code !== 0) throw new Error(`The benchmark ${key} failed. The cause is above.`);
      const result = JSON.parse(await readFile(file, "utf8")) as Result;
      results[key] = {
        ours: result.ours.value,
        peer: result.peer?.value ?? null,
        unit: result.unit,
        ratio: ratioOf(result),
      };
      report(lineOf(key, result));
    }
  });
  if (!finished) process.exitCode = 130;
  else if (json) console.log(JSON.stringify(results));
}
