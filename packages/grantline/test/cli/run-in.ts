import { createRequire } from "node:module";
import path from "node:path";
import { createCli, runCli } from "grantline/cli";
import { vi } from "vitest";

const built = (file) => import(path.resolve("packages/grantline/dist/cli", file));
const [{ addDoctor }, { addMigrate }, { addBootstrap }, { withAppConfig }] = await Promise.all(
  ["commands/doctor.js", "commands/migrate.js", "commands/bootstrap.js", "app-config.js"].map(
    built,
  ),
);

/** Runs a command in this process, as if it were a new one: the app's modules are read again. */
export async function runIn(folder, env, args) {
  const { cache } = createRequire(import.meta.url);
  for (const file of Object.keys(cache)) if (file.includes("grantline-init-")) delete cache[file];
  const printed = { out: "", err: "" };
  const spies = Object.entries({ out: "log", err: "error" }).map(([stream, method]) =>
    vi.spyOn(console, method).mockImplementation((line) => (printed[stream] += `${line}\n`)),
  );
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const home = process.cwd();
  process.chdir(folder);
  try {
    const program = createCli((work) => withAppConfig(({ grantline }) => work(grantline)));
    for (const add of [addDoctor, addMigrate, addBootstrap]) add(program);
    await runCli(program, args);
    return { code: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = 0;
    process.chdir(home);
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}
