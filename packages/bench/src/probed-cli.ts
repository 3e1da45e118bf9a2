// The library's CLI on the app's Grantline. It is measured once its modules have loaded.
import { createAppGrantline, createDb } from "@app/db/setup";
import { createCli, runCli } from "grantline/cli";

await import("./probe.ts");
const grantline = createAppGrantline(createDb(process.env.DATABASE_URL));
await runCli(
  createCli((work) => work(grantline)),
  process.argv.slice(2),
);
process.exit();
