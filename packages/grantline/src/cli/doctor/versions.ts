import semver from "semver";
import { packageOf } from "../init/prisma-config.ts";
import { ADAPTER, adapterFor, installedIn, manifestIn, versionIn } from "../init/app/packages.ts";
import { fault, note, warning, type Finding, type Outcome } from "./findings.ts";
import type { Installation } from "./installation.ts";

/** Grantline is handed the client and imports neither package, so they are no peers of it. */
const PRISMA = "^6.19.0 || ^7.0.0";

/** The package that has the schema, which in a monorepo is not the app. */
export function prismaPackageOf({ schema, root }: Installation): string {
  return (schema.value && packageOf(schema.value.main)) ?? root;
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
