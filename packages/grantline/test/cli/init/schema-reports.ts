import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { derive } from "../../../src/cli/init/derive/derive.ts";
import { schemaNotes } from "../../../src/cli/init/findings.ts";
import { readPrismaSchema } from "../../../src/cli/init/prisma-schema.ts";
import { catalogText } from "../../../src/cli/init/text/catalog.ts";
import { policyText } from "../../../src/cli/init/text/policy.ts";
import { HEADER, initHere } from "./apps.ts";

/** Models from lines such as `Seat: user User, team? Team, role String`. Each gets an id, and each relation its key and its other end. */
export function schemaOf(lines) {
  const models = new Map(lines.map((line) => line.split(/:\s*/)).map(([name]) => [name, []]));
  for (const [name, fields = ""] of lines.map((line) => line.split(/:\s*/))) {
    if (!fields.includes("@id")) models.get(name).push("id String @id");
    for (const field of fields.split(/,\s(?![^[]*\])/).filter(Boolean)) {
      const [, relation, optional, target, cascades] =
        /^(\w+)(\??) (\w+)( Cascade)?$/.exec(field) ?? [];
      if (!models.has(target)) {
        models.get(name).push(field);
        continue;
      }
      const id = `${name}_${relation}`;
      const keys = `fields: [${relation}Id], references: [id]${cascades ? ", onDelete: Cascade" : ""}`;
      models.get(name).push(`${relation}Id String${optional}`);
      models.get(name).push(`${relation} ${target}${optional} @relation("${id}", ${keys})`);
      models.get(target).push(`of${id} ${name}[] @relation("${id}")`);
    }
  }
  return [...models].map(([name, fields]) => `model ${name} {\n${fields.join("\n")}\n}\n`).join("");
}

export function folderWith(text) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "grantline-schema-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(path.join(folder, "app.prisma"), text);
  return folder;
}

/** In a folder with nothing but the schema. */
export async function run(text, ...flags) {
  const { out, err } = await initHere(folderWith(text), [
    "--dry-run",
    "--json",
    "--schema",
    "app.prisma",
    ...flags,
  ]);
  return err || JSON.parse(out);
}

export const reportOn = (lines, ...flags) => run(HEADER + schemaOf(lines), ...flags);
export const ofTeams = (lines, ...flags) =>
  reportOn(["User", "Team", ...lines], "--tenant-model", "Team", ...flags);
export const tenantsIn = ({ resources }) =>
  Object.fromEntries(resources.map((it) => [it.model, it.tenant]));

/** The text of the catalog and the starter policy, and the notes. */
export function writtenFor(lines, options) {
  const file = path.join(folderWith(HEADER + schemaOf(lines)), "app.prisma");
  const derived = derive(readPrismaSchema({ schema: file }).appModels, options);
  return {
    catalog: catalogText(derived, "./schema"),
    policy: policyText(derived),
    notes: schemaNotes(derived),
  };
}
