// Each `prisma generate` is a process, so one schema has every case that can share a run.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { PrismaPg } from "@prisma/adapter-pg";
import { defineCatalog } from "grantline";
import { createGrantline } from "grantline/server";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const FILES = {
  "main.prisma": `
    generator client {
      provider            = "prisma-client"
      output              = "../client"
      importFileExtension = "ts"
      previewFeatures     = ["views"]
    }
    generator grantline {
      provider = "grantline"
      output   = "../generated"
    }
    datasource db {
      provider = "postgresql"
      schemas  = ["auth", "work"]
    }`,
  "people.prisma": `
    enum Level {
      junior @map("JR")
      senior
      @@map("levels")
      @@schema("auth")
    }
    model Person {
      id        String   @id @map("person_id") @db.Uuid
      level     Level?
      levels    Level[]
      pay       Decimal  @db.Decimal(10, 2)
      legacy    String?  @ignore
      place     Unsupported("point")?
      bossId    String?  @db.Uuid
      boss      Person?  @relation("line", fields: [bossId], references: [id])
      reports   Person[] @relation("line")
      follows   Person[] @relation("fans")
      fans      Person[] @relation("fans")
      seats     Seat[]
      notes     Note[]   @ignore
      logs      Log[]    @ignore
      @@map("people")
      @@schema("auth")
    }`,
  "work/tasks.prisma": `
    model Seat {
      code     String? @unique
      team     String
      personId String  @db.Uuid
      person   Person  @relation(fields: [personId], references: [id], onDelete: Cascade)
      tasks    Task[]
      @@unique([team, personId], name: "place")
      @@schema("work")
    }
    model Task {
      team     String
      number   Int
      personId String? @db.Uuid
      seat     Seat?   @relation(fields: [team, personId], references: [team, personId])
      @@id([team, number])
      @@schema("work")
    }
    model Note {
      id       BigInt @id
      personId String @db.Uuid
      person   Person @relation(fields: [personId], references: [id])
      @@schema("work")
    }
    model Log {
      personId String @db.Uuid
      person   Person @relation(fields: [personId], references: [id])
      @@ignore
      @@schema("work")
    }
    model Host {
      address Unsupported("macaddr") @id
      name    String @unique
      @@schema("work")
    }
    view Workload {
      team  String @unique
      tasks Int
      @@schema("work")
    }
    view Total {
      tasks Int
      @@schema("work")
    }`,
};

// Inside the checkout, so that the generated client finds its runtime.
mkdirSync(".cache", { recursive: true });
const root = path.resolve(mkdtempSync(".cache/generator-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

function generate(name, files) {
  const folder = path.join(root, name, "prisma");
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
  const programs = path.resolve("node_modules/.bin");
  return promisify(execFile)(path.join(programs, "prisma"), ["generate", "--schema", folder], {
    env: {
      ...process.env,
      PATH: programs + path.delimiter + process.env.PATH,
      CHECKPOINT_DISABLE: "1",
      // Prisma downloads an engine unless this names a program. Node would fail as one.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    },
  });
}

let schema, db;

beforeAll(async () => {
  await generate("app", FILES);
  ({ schema } = await import(path.join(root, "app/generated/schema.ts")));
  const { PrismaClient } = await import(path.join(root, "app/client/client.ts"));
  db = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });
});

test("gives the models and views of every file, with their tables, schemas and keys", () => {
  const found = Object.values(schema.models).map(
    (it) => `${it.name} ${it.namespace}.${it.table} (${it.key})`,
  );
  expect(found.sort()).toEqual([
    "Host work.Host (name)",
    "Note work.Note (id)",
    "Person auth.people (id)",
    "Seat work.Seat (team,personId)",
    "Task work.Task (team,number)",
    "Total work.Total ()",
    "Workload work.Workload (team)",
  ]);
  expect(schema.models.Seat.compoundKeys).toEqual({ place: ["team", "personId"] });
  expect(schema.models.Task.compoundKeys).toEqual({ team_number: ["team", "number"] });
});

test("gives the columns that the client can read, and no other", () => {
  const members = { values: ["junior", "senior"], storedValues: ["JR", "senior"] };
  expect(schema.models.Person.fields).toEqual({
    id: { type: "String", column: "person_id", nativeType: "Uuid" },
    level: { type: "Level", column: "level", optional: true, ...members },
    levels: { type: "Level", column: "levels", list: true, ...members },
    pay: { type: "Decimal", column: "pay", nativeType: "Decimal" },
    bossId: { type: "String", column: "bossId", optional: true, nativeType: "Uuid" },
  });
});

test("pairs the ends of each relation, on one model too", () => {
  const many = (model, back) => ({ model, back, from: [], to: [], list: true });
  const joinTable = { table: "_fans", namespace: "auth" };
  expect(schema.models.Person.relations).toEqual({
    boss: {
      model: "Person",
      back: "reports",
      from: ["bossId"],
      to: ["id"],
      optional: true,
      onDelete: "SetNull",
    },
    reports: many("Person", "boss"),
    follows: { ...many("Person", "fans"), through: { ...joinTable, column: "B" } },
    fans: { ...many("Person", "follows"), through: { ...joinTable, column: "A" } },
    seats: many("Seat", "person"),
  });
  expect(schema.models.Note.relations.person.back).toBe("");
});

test("says what a delete does, where the schema leaves it out too", () => {
  const { Seat, Note, Task } = schema.models;
  expect(Seat.relations.person.onDelete).toBe("Cascade");
  expect(Note.relations.person.onDelete).toBe("Restrict");
  // The relation is optional, but a part of its key cannot be null.
  expect(Task.relations.seat).toMatchObject({ from: ["team", "personId"], onDelete: "Restrict" });
});

test("refuses a database other than PostgreSQL, and writes nothing", async () => {
  const text = `
    generator grantline {
      provider = "grantline"
      output   = "../generated"
    }
    datasource db {
      provider = "sqlite"
    }
    model Person {
      id String @id
    }`;
  await expect(generate("sqlite", { "schema.prisma": text })).rejects.toThrow(
    `this schema's provider is "sqlite"`,
  );
  expect(existsSync(path.join(root, "sqlite/generated"))).toBe(false);
});

describe("at start", () => {
  const catalogOn = (models, names = ["Person", "Seat", "Task", "Note", "Host", "Workload"]) =>
    defineCatalog({
      schema: { ...schema, models },
      subject: { model: "Person" },
      resources: Object.fromEntries(names.map((model) => [model, { model, actions: ["show"] }])),
    });
  const start = (catalog) =>
    createGrantline({ catalog, db, users: { find: () => [] }, onError() {} });

  test("a current model passes, and a view with no key is no resource", async () => {
    await start(catalogOn(schema.models)).close();
    expect(() => catalogOn(schema.models, ["Total"])).toThrow("Total has no key");
  });

  test.each([
    ["a new column", (it) => delete it.fields.pay, '"pay"'],
    ["a dropped column", (it) => (it.fields.age = { type: "Int", column: "age" }), '"age"'],
    ["a column of another type", (it) => (it.fields.pay.type = "Int"), '"pay"'],
    ["a column of another name", (it) => (it.fields.pay.column = "wage"), '"pay"'],
    ["a new relation", (it) => delete it.relations.fans, '"fans"'],
    ["another table", (it) => (it.table = "persons"), '"people"'],
    ["a dropped model", (it) => (it.name = "Human"), "no such model"],
  ])("%s is named", (_, makeOlder, named) => {
    const models = structuredClone(schema.models);
    makeOlder(models.Person);
    expect(() => start(catalogOn(models))).toThrow(
      new RegExp(`model ${models.Person.name} is out of date: .*${named}.*Run: prisma generate`),
    );
  });
});
