import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import semver from "semver";
import { foldersAbove, packageOf } from "../init/prisma-config.ts";
import { ADAPTER, adapterFor } from "../init/app/packages.ts";
import { fault, note, warning, type Finding, type Outcome } from "./findings.ts";
import type { Installation } from "./installation.ts";

/** Grantline is handed the client and imports neither package, so they are no peers of it. */
const PRISMA = "^6.19.0 || ^7.0.0";

interface Manifest {
  version: string;
  engines?: { node?: string };
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
}

function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
}

/** The folder of a package, as a module in one of these folders would find it. */
export function installedIn(folders: readonly string[], name: string): string | undefined {
  const found = folders
    .flatMap((folder) => [folder, ...foldersAbove(folder)])
    .map((folder) => path.join(folder, "node_modules", name))
    .find((it) => existsSync(path.join(it, "package.json")));
  return found && realpathSync(found);
}

/** The package that has the schema, which in a monorepo is not the app. */
export function prismaPackageOf({ schema, root }: Installation): string {
  return (schema.value && packageOf(schema.value.main)) ?? root;
}

function versionIn(folders: readonly string[], name: string): string | undefined {
  const folder = installedIn(folders, name);
  return folder && manifestIn(folder).version;
}

export function checkVersions(installation: Installation): Outcome {
  const { root } = installation;
  const own = manifestIn(packageOf(import.meta.dirname)!);
  const ofConsole = installedIn([root], "grantline-console");
  const seen = new Map<string, string>();
  const findings: Finding[] = [];
  const compare = (name: string, version: string | undefined, range: string): void => {
    if (version === undefined) {
      findings.push(fault(`${name} is not installed.`, `Install ${name}, in the range ${range}.`));
      return;
    }
    seen.set(name, version);
    // A canary of a supported release is that release.
    if (!semver.satisfies(semver.coerce(version) ?? version, range))
      findings.push(fault(`${name} ${version} is not supported.`, `Install ${name} ${range}.`));
  };

  compare("Node.js", process.versions.node, own.engines!.node!);
  for (const manifest of [own, ...(ofConsole ? [manifestIn(ofConsole)] : [])]) {
    for (const [name, range] of Object.entries(manifest.peerDependencies ?? {})) {
      const version = versionIn([root], name);
      if (version || !manifest.peerDependenciesMeta?.[name]?.optional)
        compare(name, version, range);
    }
  }

  const folders = [prismaPackageOf(installation), root];
  const [cli, client] = ["prisma", "@prisma/client"].map((name) => versionIn(folders, name));
  compare("@prisma/client", client, PRISMA);
  // A deployment often leaves the CLI out.
  if (cli) compare("prisma", cli, PRISMA);
  else
    findings.push(
      note("Prisma's CLI is not installed.", "Install prisma where you generate the client."),
    );
  if (cli && client && cli !== client) {
    findings.push(
      warning(
        `Prisma's CLI is ${cli}, and its client is ${client}.`,
        "Install one version of prisma and @prisma/client, and then run: npx prisma generate",
      ),
    );
  }
  return {
    summary: [...seen].map((it) => it.join(" ")).join(", "),
    // Both packages ask for React and tRPC.
    findings: [...new Map(findings.map((it) => [it.text, it])).values()],
  };
}

export function checkSecondOpinion({ root }: Installation): Outcome {
  const version = versionIn([root], ADAPTER);
  if (version) return { summary: `${ADAPTER} ${version} is installed`, findings: [] };
  const text = `${ADAPTER} is not installed, so stock Casbin does not decide a sample of requests again.`;
  return { findings: [note(text, `For that second opinion, install ${adapterFor(root)}.`)] };
}
