import { chmodSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { startPostgres } from "@app/db/setup";
import { expect, onTestFinished, test, vi } from "vitest";
import { installedPostgres, majorIn } from "../src/setup/postgres-programs.ts";
import { sql } from "./support/database.ts";
import { soak } from "./support/soak.ts";

function scratchFolder() {
  const folder = mkdtempSync(path.join(os.tmpdir(), "grantline-programs-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A folder of programs that only report a version. */
function programsOf(version, names = ["postgres", "initdb"]) {
  const folder = scratchFolder();
  for (const name of names) {
    const script = `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`;
    writeFileSync(path.join(folder, name), script, { mode: 0o755 });
  }
  return folder;
}

test("the first whole PostgreSQL of the data's version on PATH is chosen, unless POSTGRES_BIN names another", () => {
  const [wanted, later] = [programsOf("17.2 (Debian 17.2-1)"), programsOf("17.10")];
  const passedOver = [
    path.relative(".", later),
    programsOf("15.18"),
    programsOf("18.1"),
    programsOf("17.1", ["postgres"]),
  ];
  const PATH = [...passedOver, wanted, later].join(path.delimiter);
  expect(installedPostgres({ major: 17 }, { PATH })).toBe(wanted);
  expect(installedPostgres({ major: 17 }, { PATH, POSTGRES_BIN: "" })).toBe(wanted);
  expect(installedPostgres({ major: 17 }, { PATH, POSTGRES_BIN: later })).toBe(later);
  expect(installedPostgres({ major: 17 }, { PATH, POSTGRES_BIN: "npm" })).toBeUndefined();
});

test("a new data folder takes any version that Grantline supports", () => {
  const [old, wanted] = [programsOf("12.22"), programsOf("15.18")];
  const PATH = [old, wanted, programsOf("17.10")].join(path.delimiter);
  expect(installedPostgres({}, { PATH })).toBe(wanted);
  expect(() => installedPostgres({}, { POSTGRES_BIN: old })).toThrow("13 or later");
});

test("a data folder whose version is not installed is named, and left as it is", async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("POSTGRES_BIN", "");
  const folder = scratchFolder();
  writeFileSync(path.join(folder, "PG_VERSION"), "99\n");
  await expect(startPostgres({ folder, password: "unused" })).rejects.toThrow("of PostgreSQL 99");
  expect(readdirSync(folder)).toEqual(["PG_VERSION"]);
});

test("the tests' own server folds the case of any letter", async () => {
  expect(await sql(process.env.DATABASE_URL, "SELECT lower('Ä') AS word")).toEqual([{ word: "ä" }]);
});

test("a POSTGRES_BIN that cannot serve is refused by its cause, and nothing stands in", () => {
  const choose = (POSTGRES_BIN) => () =>
    installedPostgres({ major: 17 }, { POSTGRES_BIN, PATH: programsOf("17.10") });
  const locked = programsOf("17.10");
  chmodSync(path.join(locked, "postgres"), 0o644);
  expect(choose(programsOf("15.18"))).toThrow("holds PostgreSQL 15, and the data folder is of 17");
  expect(choose(scratchFolder())).toThrow('has no "postgres" program');
  expect(choose(programsOf("17.10", ["postgres"]))).toThrow('has no "initdb" program');
  expect(choose(locked)).toThrow("does not run");
  expect(choose(path.join(locked, "absent"))).toThrow("does not exist");
  expect(choose(path.join(locked, "initdb"))).toThrow("is not a folder");
});

// npm's build is of 17, and only an installed one of that version can share its data.
const installed = installedPostgres();
test.runIf(soak(false, installed && majorIn(installed) === 17)).each([
  ["npm's build, then an installed one", "npm", installed],
  ["an installed build, then npm's", installed, "npm"],
])("one data folder opens under %s", async (_name, first, second) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const options = { folder: path.join(scratchFolder(), "postgres"), password: crypto.randomUUID() };
  async function under(programs, statement) {
    vi.stubEnv("POSTGRES_BIN", programs);
    const report = vi.fn();
    const server = await startPostgres({ ...options, throwaway: true, report });
    const rows = await sql(server.url, statement).finally(() => server.stop());
    expect(report).toHaveBeenCalledWith(expect.stringContaining(`from ${programs}`));
    return rows;
  }
  await under(first, "CREATE TABLE kept AS SELECT 'Ärger' AS word, version() AS maker");
  expect(
    await under(second, "SELECT lower(word) AS word, maker = version() AS same_build FROM kept"),
  ).toEqual([{ word: "ärger", same_build: false }]);
});
