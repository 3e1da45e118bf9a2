// The checks of the schema, of what is generated from it, and of the config.
import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { DataModel } from "../../core/catalog/data-model.ts";
import { CONFIG_FILE } from "../app-config.ts";
import { readModels } from "../generator/read-models.ts";
import { importFromApp } from "../init/app-modules.ts";
import { installedIn } from "../init/app/packages.ts";
import { schemaSteps } from "../init/database-steps.ts";
import { datamodelOf, type PrismaSchema } from "../init/prisma-schema.ts";
import { writes } from "../init/steps.ts";
import { counted } from "../output.ts";
import {
  fault,
  NEEDS,
  note,
  skipped,
  warning,
  wordsOf,
  type Finding,
  type Outcome,
} from "./findings.ts";
import type { Installation } from "./installation.ts";
import { prismaPackageOf } from "./versions.ts";

export function checkSchema({ root, schema: { value, error } }: Installation): Outcome {
  if (!value)
    return {
      findings: [fault(wordsOf(error), "Correct the Prisma schema, or name it with --schema.")],
    };
  const lacks = warning(
    "The Prisma schema lacks some of Grantline's models, columns or indexes, so Prisma's next migration would drop them.",
    "Run: npx grantline init",
  );
  return {
    summary: path.relative(root, value.main),
    findings: schemaSteps(value).some(writes) ? [lacks] : [],
  };
}

function generating(installation: Installation): string {
  const folder = path.relative(installation.root, prismaPackageOf(installation));
  return `Run${folder && ` in ${folder}`}: npx prisma generate`;
}

function hasClient(installation: Installation, { client }: PrismaSchema): boolean {
  if (path.isAbsolute(client))
    return [".ts", ".mts", ".cts", ".js"].some((it) => existsSync(client + it));
  const folder = installedIn([prismaPackageOf(installation), installation.root], client);
  // Prisma 6 installs a stand-in there, which has no schema.
  return !!folder && existsSync(path.join(folder, "../../.prisma/client/schema.prisma"));
}

export async function checkGenerator(installation: Installation): Promise<Outcome> {
  const { root } = installation;
  const schema = installation.schema.value;
  if (!schema) return skipped(NEEDS.schema);
  const findings: Finding[] = [];
  const mend = generating(installation);
  const home = prismaPackageOf(installation);
  if (!schema.generated) {
    findings.push(withoutGenerator(installation, schema));
  } else if (!installedIn([home], "grantline")) {
    findings.push(
      fault(
        "The package with the schema lacks grantline, so `prisma generate` cannot find the generator.",
        `Install grantline in ${path.relative(root, home) || "the app"}.`,
      ),
    );
  }
  if (!hasClient(installation, schema))
    findings.push(fault("Prisma's client is not generated.", mend));
  if (!schema.generated) return { findings };

  const file = path.relative(root, path.join(schema.generated, "schema.ts"));
  const problem = await problemWithOutput(root, file, schema);
  if (problem) findings.push(fault(`${file} ${problem}.`, mend));
  return { summary: `${file} matches the schema`, findings };
}

function withoutGenerator({ root, runtime }: Installation, schema: PrismaSchema): Finding {
  const resources = runtime.value?.store.engine.schema.resources.values();
  const isInZod = resources && ![...resources].some(({ model }) => model);
  const mend = !existsSync(path.join(root, CONFIG_FILE))
    ? "Run: npx grantline init"
    : `Add \`generator grantline\` to ${path.relative(root, schema.main)}, with provider = "grantline" and the folder that your catalog imports as its output. Then run: npx prisma generate`;
  return isInZod
    ? note(
        "The catalog is in zod, which needs no generator. Relations and roles from tables do.",
        mend,
      )
    : fault(
        "The schema has no generator for Grantline, so the catalog does not follow its changes.",
        mend,
      );
}

async function problemWithOutput(
  root: string,
  file: string,
  { files }: PrismaSchema,
): Promise<string | undefined> {
  if (!existsSync(path.resolve(root, file))) return "is missing";
  const generated = await importFromApp<{ schema?: DataModel }>(root, file).catch(() => undefined);
  const { format, models } = generated?.schema ?? {};
  if (format !== 1 || !models) return "is not what this version of Grantline generates";
  const current = new Map(readModels(datamodelOf(files)).map((it) => [it.name, it]));
  // A fingerprint is of the text as the app's own Prisma formats it.
  const plain = (model: object | undefined): unknown =>
    model && JSON.parse(JSON.stringify({ ...model, fingerprint: undefined }));
  const changed = [...new Set([...current.keys(), ...Object.keys(models)])].filter(
    (name) => !isDeepStrictEqual(plain(current.get(name)), plain(models[name])),
  );
  return changed.length > 0 ? `is older than the schema's ${changed.join(", ")}` : undefined;
}

export function checkConfig(installation: Installation): Outcome {
  const { root, schema, runtime } = installation;
  if (runtime.value) {
    const { resources } = runtime.value.store.engine.schema;
    return { summary: `a catalog of ${counted(resources.size, "resource")}`, findings: [] };
  }
  if (!existsSync(path.join(root, CONFIG_FILE))) {
    return { findings: [fault(`There is no ${CONFIG_FILE} here.`, "Run: npx grantline init")] };
  }
  const words = wordsOf(runtime.error);
  const { generated } = schema.value ?? {};
  const needsGenerating =
    words.includes("prisma generate") ||
    (schema.value && !hasClient(installation, schema.value)) ||
    (generated && !existsSync(path.join(generated, "schema.ts")));
  const mend = needsGenerating
    ? generating(installation)
    : `Correct that. ${CONFIG_FILE} must load outside Next.js, with the settings in .env.`;
  return { findings: [fault(words, mend)] };
}
