import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { figureOf, inTurns, timed, type Result } from "../measure.ts";

const MODELS = 100;
const FOLDER = "packages/bench/.cache/client-types";

const each = (write: (at: number) => string): string =>
  Array.from({ length: MODELS }, (_, at) => write(at)).join("\n");

/** Each model has a parent in the next, and children in the one before. */
const SCHEMA = `generator client {
  provider = "prisma-client"
  output = "./generated/prisma"
  importFileExtension = "ts"
}
generator grantline {
  provider = "grantline"
  output = "./generated"
}
datasource db {
  provider = "postgresql"
}
${each(
  (at) => `model Thing${at} {
  id String @id @default(uuid())
  teamId String
  title String
  size Int @default(0)
  createdAt DateTime @default(now())
  parentId String?
  parent Thing${(at + 1) % MODELS}? @relation(fields: [parentId], references: [id])
  children Thing${(at + MODELS - 1) % MODELS}[]
}`,
)}
`;

const CLIENT = `import { PrismaClient } from "./generated/prisma/client.ts";
declare const prisma: PrismaClient;`;

const ENFORCING = `import { defineCatalog } from "grantline";
import { createGrantline } from "grantline/server";
import { schema } from "./generated/schema.ts";
const catalog = defineCatalog({ schema, subject: { model: "Thing0" }, resources: {
${each((at) => `things${at}: { model: "Thing${at}", tenant: "teamId", actions: ["create", "show", "edit", "delete"], hideable: ["size"] },`)}
} });
const grantline = createGrantline({ catalog, db: prisma, users: { find: (ids) => prisma.thing0.findMany({ where: { id: { in: ids } } }) } });
const { db } = (await grantline.accessFor({ userId: "" }))!;`;

/** Five calls on each model. The expected error shows that a result has a real type. */
const CALLS = each(
  (at) => `export async function use${at}(id: string): Promise<(string | number | undefined)[]> {
  const page = await db.thing${at}.findMany({ where: { title: { contains: id } }, include: { parent: true, children: { select: { title: true } } }, orderBy: { createdAt: "desc" }, take: 25 });
  const one = await db.thing${at}.findUnique({ where: { id }, select: { title: true, size: true } });
  const made = await db.thing${at}.create({ data: { teamId: id, title: id } });
  const changed = await db.thing${at}.update({ where: { id }, data: { size: { increment: 1 } } });
  // @ts-expect-error
  one?.teamId;
  return [page[0]?.parent?.title, page[0]?.children[0]?.title, one?.size, made.id, changed.title, await db.thing${at}.count({ where: { parentId: id } })];
}`,
);

/** The same calls are checked on plain Prisma, and on `access.db` with its catalog. */
export async function clientTypes(): Promise<Result> {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/schema.prisma`, SCHEMA);
  execFileSync("prisma", ["generate", "--schema", `${FOLDER}/schema.prisma`], {
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
  const checking = (name: string, setUp: string) => {
    writeFileSync(`${FOLDER}/${name}.ts`, [CLIENT, setUp, CALLS].join("\n"));
    const config = { extends: "../../../../tsconfig.base.json", files: [`${name}.ts`] };
    writeFileSync(`${FOLDER}/${name}.json`, JSON.stringify(config));
    return () =>
      timed(() =>
        execFileSync("tsc", ["-p", `${FOLDER}/${name}.json`], { stdio: ["ignore", 2, 2] }),
      );
  };
  const { ours, peer } = await inTurns(
    { ours: checking("ours", ENFORCING), peer: checking("peer", "const db = prisma;") },
    3,
  );
  rmSync(FOLDER, { recursive: true });
  return { ours: figureOf(ours), peer: figureOf(peer), unit: "ms" };
}
