import { withAppConfig } from "./app-config.ts";
import { addBootstrap } from "./commands/bootstrap.ts";
import { addDoctor } from "./commands/doctor.ts";
import { addMigrate } from "./commands/migrate.ts";
import { loadEnvFiles } from "./init/app-modules.ts";
import { reserveStdout } from "./output.ts";
import { createCli, runCli } from "./program.ts";

reserveStdout();
loadEnvFiles(process.cwd());
const program = createCli((work) => withAppConfig(({ grantline }) => work(grantline)));
addMigrate(program);
addBootstrap(program);
addDoctor(program);
await runCli(program, process.argv.slice(2));

// The app's modules may have opened connections that would keep the process alive.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
