// Runs one benchmark in a process of its own, so that none warms or litters the next.
import { writeFileSync } from "node:fs";
import { BENCHMARKS } from "./keys.ts";

const [key = "", file = ""] = process.argv.slice(2);
writeFileSync(file, JSON.stringify(await BENCHMARKS[key]!.run()));
process.exit();
