import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

const OLDEST = 13;
const ON_DEBIAN = "/usr/lib/postgresql";

export interface SystemUser {
  name: string;
  uid: number;
  gid: number;
}

export interface Needs {
  user?: SystemUser | undefined;
  /** That of an existing data folder. A new one takes any that Grantline supports. */
  major?: number | undefined;
}

/** The version that made a data folder. It opens under no other, whoever built the programs. */
export function majorOfData(folder: string): number | undefined {
  const file = path.join(folder, "PG_VERSION");
  return existsSync(file) ? Number(readFileSync(file, "utf8")) : undefined;
}

/** The folder of an installed PostgreSQL that `user` can run. With none, npm's is to be used. */
export function installedPostgres(
  { user, major }: Needs = {},
  { POSTGRES_BIN, PATH = "" }: NodeJS.ProcessEnv = process.env,
): string | undefined {
  if (POSTGRES_BIN === "npm") return undefined;
  if (POSTGRES_BIN) {
    const folder = path.resolve(POSTGRES_BIN);
    const fault = faultOf(folder, { user, major });
    if (!fault) return folder;
    const remedy = `Name the "bin" folder of PostgreSQL ${major ?? `${OLDEST} or later`}, or unset it.`;
    throw new Error(`POSTGRES_BIN names ${folder}, which ${fault}. ${remedy}`);
  }
  const ofDebian = (existsSync(ON_DEBIAN) ? readdirSync(ON_DEBIAN) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => path.join(ON_DEBIAN, version, "bin"));
  return [...PATH.split(path.delimiter), ...ofDebian].find(
    (folder) => path.isAbsolute(folder) && !faultOf(folder, { user, major }),
  );
}

/** The major version of the folder's `postgres`, if `user` can run it. */
export function majorIn(folder: string, user?: SystemUser): number | undefined {
  const { status, stdout } = spawnSync(path.join(folder, "postgres"), ["--version"], {
    uid: user?.uid,
    gid: user?.gid,
    encoding: "utf8",
  });
  return status === 0 ? Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1] ?? 0) : undefined;
}

function faultOf(folder: string, { user, major }: Needs): string | undefined {
  if (!existsSync(folder)) return "does not exist";
  if (!statSync(folder).isDirectory()) return "is not a folder";
  const missing = ["postgres", "initdb"].find((name) => !existsSync(path.join(folder, name)));
  if (missing) return `has no "${missing}" program`;
  const found = majorIn(folder, user);
  if (found === undefined) {
    const who = user ? ` as "${user.name}", the server's user under root` : "";
    return `holds a program that does not run${who}`;
  }
  if (found < OLDEST) return `holds PostgreSQL ${found || "of no version"}`;
  const fits = major === undefined || found === major;
  return fits ? undefined : `holds PostgreSQL ${found}, and the data folder is of ${major}`;
}
