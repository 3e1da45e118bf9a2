import { newEnforcer, newModelFromString } from "casbin";
import { PrismaAdapter } from "casbin-prisma-adapter";
import fc from "fast-check";
import { casbinRequest, prepareEnforcer } from "grantline/server";
import { expect, test } from "vitest";
import { evaluatorOf } from "../src/snapshot/evaluator.ts";
import { catalog, createInstance, db, errors, model } from "./fixture/app.ts";
import { install, intended, seed, worlds } from "./fixture/worlds.ts";

const DECISIONS = Number(process.env.TEST_DECISIONS ?? 24_000);
// Users, tenants, actions and docs.
const DECISIONS_PER_WORLD = 3 * 2 * 2 * 16;

// `verify` would make the server's answer depend on Casbin's.
const grantline = createInstance({ verify: false });

const tally = { decisions: 0, allowed: 0, askedServer: 0, others: 0 };

function assertAgreement(check, expected, answers) {
  if (Object.values(answers).every((answer) => answer === expected)) return;
  expect.fail(`Intended ${expected}, got ${JSON.stringify(answers)} for ${JSON.stringify(check)}`);
}

async function compare(world, casbin, docs, user, tenant) {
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
      (await db.doc.findMany({ where, select: { id: true } })).map(({ id }) => id),
    );
    const asked = [];
    for (const doc of docs) {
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
        agree(action, doc, doc.id % 2 ? "pages" : "score");
        tally.others++;
      }
    }
    const replies = await access.answer(asked.map(({ id }) => ({ action, resource: "docs", id })));
    expect(replies.map((it) => it.allowed)).toEqual(asked.map((it) => it.allowed));
  }
}

test(
  "stock Casbin, the server, the snapshot and PostgreSQL all decide as the rules say",
  { timeout: 0 },
  async () => {
    await fc.assert(
      fc.asyncProperty(worlds, async (world) => {
        const docs = await install(world, grantline);
        const casbin = await prepareEnforcer(
          await newEnforcer(newModelFromString(model), new PrismaAdapter(db)),
        );
        for (const user of world.people) {
          for (const tenant of world.tenants) await compare(world, casbin, docs, user, tenant);
        }
        expect(errors).toEqual([]);
      }),
      { seed, numRuns: Math.ceil(DECISIONS / DECISIONS_PER_WORLD), endOnFailure: true },
    );

    console.log(`Agreement, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(tally.decisions).toBeGreaterThanOrEqual(DECISIONS);
    // Half of the docs are in the other tenant, so at most half can be allowed.
    expect(tally.allowed / tally.decisions).toBeGreaterThan(0.1);
    expect(tally.allowed / tally.decisions).toBeLessThan(0.4);
    expect(tally.askedServer / tally.decisions).toBeLessThan(0.1);
  },
);
