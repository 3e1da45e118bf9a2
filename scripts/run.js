// Every npm script starts here. It needs only Node and npm, and fetches all the rest.
import { spawnSync } from "node:child_process";
import { install, providePnpm, ROOT } from "./install.js";

const [command = "", ...args] = process.argv.slice(2);
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

try {
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Grantline needs Node 20.19 or later, and this is ${process.version}.`);
  }
  process.chdir(ROOT);
  Object.assign(process.env, {
    NEXT_TELEMETRY_DISABLED: "1",
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    CHECKPOINT_DISABLE: "1",
  });
  providePnpm();
  // pnpm itself must run even when the lockfile is out of date.
  if (command !== "pnpm") install();

  if (command === "pnpm" || command === "exec") {
    const [program = "", ...rest] = command === "pnpm" ? [command, ...args] : args;
    process.exitCode = spawnSync(program, rest, { stdio: "inherit" }).status ?? 1;
  } else {
    await import("./register-typescript.js");
    /** @type {{ main: (args: string[]) => Promise<void> }} */
    const { main } = await import(`./commands/${command}.ts`);
    await main(args);
  }
} catch (error) {
  console.error(`\n${error instanceof Error ? error.message.trim() : String(error)}`);
  process.exitCode = 1;
}
