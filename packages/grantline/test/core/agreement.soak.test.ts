import { newEnforcer, newModelFromString } from "casbin";
import { PrismaAdapter } from "casbin-prisma-adapter";
import fc from "fast-check";
import { casbinRequest, prepareEnforcer } from "grantline/server";
import { expect, test } from "vitest";
import { soak } from "../../../db/test/support/soak.ts";
import { evaluatorOf } from "../../src/core/snapshot/evaluator.ts";
import { catalog, createInstance, db, errors, include, model } from "../fixture/app.ts";
import { T0 } from "../fixture/conditions.ts";
import * as uuids from "../fixture/uuid-app.ts";
import { install, intended, seed, worlds, worldsIn } from "../fixture/worlds.ts";

const DECISIONS = Number(process.env.TEST_DECISIONS ?? soak(3_000, 24_000));
// Users, tenants, actions and docs.
const DECISIONS_PER_WORLD = 3 * 2 * 2 * 16;

const DAY = 86_400_000;
const keys = [101, 102, 103].map(uuids.uuid);

// `verify` would make the server's answer depend on Casbin's.
const APPS = [
  {
    name: "awkward text keys",
    share: 2 / 3,
    catalog,
    tables: db,
    grantline: createInstance({ verify: false }),
    worlds,
    respell: (id) => id,
  },
  {
    name: "uuid keys, a citext tenant, a date column and mapped names",
    share: 1 / 3,
    catalog: uuids.catalog,
    tables: uuids.tables,
    grantline: uuids.createUuidInstance({ verify: false }),
    worlds: worldsIn(keys, {
      docId: uuids.uuid,
      strays: [keys[0].toUpperCase(), keys[1].replaceAll("-", ""), "no uuid"],
      dues: [T0 - DAY, T0, T0 + DAY],
    }),
    respell: (id) => id.toUpperCase(),
  },
];

function assertAgreement(check, expected, answers) {
  if (Object.values(answers).every((answer) => answer === expected)) return;
  expect.fail(`Intended ${expected}, got ${JSON.stringify(answers)} for ${JSON.stringify(check)}`);
}

/** A filter on an include may leave out what a rule reads. That must never turn into an allow. */
async function compareFilteredIncludes({ tables, tally }, access, docs, isAllowed) {
  const team = { where: { size: { gt: 0 } } };
  const partial = await tables.doc.findMany({
    include: { folder: { where: { locked: false }, include: { team } } },
    orderBy: { id: "asc" },
  });
  for (const [index, doc] of docs.entries()) {
    const { allowed, code } = access.decide("edit", "docs", partial[index]);
    if (code !== "bad-record") expect(allowed).toBe(isAllowed("edit", doc));
    else expect(partial[index]).not.toEqual(doc);
    tally.leftOut += code === "bad-record";
  }
  expect(errors.splice(0).filter((it) => !it.includes("was left out"))).toEqual([]);

  const newest = { where: { stage: { not: "final" } }, orderBy: { id: "desc" }, take: 2, include };
  for (const folder of await tables.folder.findMany(
    access.query("folders", { include: { docs: newest } }),
  )) {
    const expected = docs
      .filter((doc) => doc.folderId === folder.id && doc.stage && doc.stage !== "final")
      .filter((doc) => isAllowed("show", doc));
    expect(folder.docs).toEqual(expected.reverse().slice(0, 2));
    tally.included += folder.docs.length;
  }
}

async function compare(app, world, casbin, docs, user, tenant) {
  const { grantline, catalog, tables, respell, tally } = app;
  const access = await grantline.accessFor({ userId: user.id, tenant });
  const inBrowser = evaluatorOf(JSON.parse(JSON.stringify(access.snapshot())));

  function agree(action, record, field, more = {}) {
    const check = { user, tenant, action, resource: "docs", record, field, now: world.now };
    const expected = intended(world, check);
    const answers = {
      ...more,
      casbin: casbin.enforceSync(...casbinRequest(catalog, check)),
      server: access.can(action, "docs", record, field),
    };
    const seen = record && access.can("show", "docs", record);
    // Masking drops a relation that leads into another tenant, and the browser then denies.
    const staysInTenant = [record?.folder, record?.folder?.team].every(
      (it) => !it || it.tenant === tenant,
    );
    const copies = {
      snapshot: record,
      ...(seen && staysInTenant && { masked: access.mask("docs", record) }),
    };
    for (const [name, copy] of Object.entries(copies)) {
      const decision = inBrowser(
        action,
        "docs",
        copy && JSON.parse(JSON.stringify(copy)),
        field,
        world.now,
      );
      if (decision.code !== "pending") answers[name] = decision.allowed;
    }
    assertAgreement(check, expected, answers);
    return { expected, seen, isPending: !("snapshot" in answers) };
  }

  agree("list");
  for (const action of ["show", "edit"]) {
    const where = access.where(action, "docs");
    const listed = new Set(
      (await tables.doc.findMany({ where, select: { id: true } })).map(({ id }) => id),
    );
    const asked = [];
    for (const [index, doc] of docs.entries()) {
      const { expected, seen, isPending } = agree(action, doc, undefined, {
        postgres: listed.has(doc.id),
      });
      tally.decisions++;
      tally.allowed += expected;
      tally.askedServer += isPending;
      if (isPending) asked.push({ id: doc.id, allowed: expected && seen });
      // The menu must never hide what a record allows.
      if (expected) expect(access.canSome(action, "docs")).toBe(true);
      if (doc.tenant === tenant) {
        agree(action, doc, index % 2 ? "pages" : "score");
        tally.others++;
      }
    }
    const replies = await access.answer(
      asked.map(({ id }) => ({ action, resource: "docs", id: respell(id) })),
    );
    expect(replies.map((it) => it.allowed)).toEqual(asked.map((it) => it.allowed));
  }
  const isAllowed = (action, record) => intended(world, { user, tenant, action, record });
  await compareFilteredIncludes(app, access, docs, isAllowed);
  if (respell(tenant) === tenant) return;
  const misspelled = await grantline.accessFor({ userId: user.id, tenant: respell(tenant) });
  expect(await tables.doc.count({ where: misspelled.where("show", "docs") })).toBe(0);
}

test.for(APPS)(
  "stock Casbin, the server, the snapshot and PostgreSQL all decide as the rules say, with $name",
  { timeout: 0 },
  async (app) => {
    const tally = { decisions: 0, allowed: 0, askedServer: 0, others: 0, leftOut: 0, included: 0 };
    const wanted = DECISIONS * app.share;
    await fc.assert(
      fc.asyncProperty(app.worlds, async (world) => {
        const docs = await install(world, app.grantline, app.tables);
        const casbin = await prepareEnforcer(
          await newEnforcer(newModelFromString(model), new PrismaAdapter(db)),
        );
        for (const user of world.people) {
          for (const tenant of world.tenants)
            await compare({ ...app, tally }, world, casbin, docs, user, tenant);
        }
        expect(errors).toEqual([]);
      }),
      { seed, numRuns: Math.ceil(wanted / DECISIONS_PER_WORLD), endOnFailure: true },
    );

    console.log(`Agreement with ${app.name}, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(tally.decisions).toBeGreaterThanOrEqual(wanted);
    // Half of the docs are in the other tenant, so at most half can be allowed.
    expect(tally.allowed / tally.decisions).toBeGreaterThan(soak(0.05, 0.1));
    expect(tally.allowed / tally.decisions).toBeLessThan(0.4);
    expect(tally.askedServer / tally.decisions).toBeLessThan(0.1);
    expect(Math.min(tally.leftOut, tally.included)).toBeGreaterThan(0);
  },
);
