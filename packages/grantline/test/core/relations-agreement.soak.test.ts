// For more than the long run: npm test -- --only long relations-agreement --decisions 1000000 --seed 7
import { casbinRequest } from "grantline/server";
import { expect, test } from "vitest";
import { soak } from "../../../db/test/support/soak.ts";
import { allTypes } from "../../src/core/snapshot/all-types.ts";
import { evaluatorOf } from "../../src/core/snapshot/evaluator.ts";
import { ACME, allow, db, deny, errors, GLOBEX, PEOPLE, refusal } from "../fixture/drive/app.ts";
import { Prisma } from "../fixture/drive/generated/prisma/client.ts";
import { schema } from "../fixture/drive/generated/schema.ts";
import { diceOf } from "../fixture/drive/worlds/dice.ts";
import { FIELDS } from "../fixture/drive/worlds/policies.ts";
import { referenceFor, ROLE_SOURCES } from "../fixture/drive/worlds/reference.ts";
import { ACTIONS, idOf, KEYS, MODELS, NOW } from "../fixture/drive/worlds/shapes.ts";
import { installWorld, rulesText, seed, servedDrive } from "../fixture/drive/worlds/world.ts";

const DECISIONS = Number(process.env.TEST_DECISIONS ?? soak(1_000, 30_000));
const IS_HUGE = DECISIONS > 100_000;
// A query that finds over 200 rows takes another way than one that finds few.
const SIZES = IS_HUGE ? [12, 40, 260, 260, 500] : soak([12], [12, 12, 12, 30, 260]);
/** Of each caller's decisions on one resource, so many go to the parties that take one at a time. */
const SAMPLE = { check: 8, casbin: 6 };

const DRIVES = [
  { name: "relations", share: 0.4, ...servedDrive({ follows: true }) },
  { name: "roles from tables", share: 0.5, ...servedDrive({ follows: true, roles: ROLE_SOURCES }) },
  { name: "no relation to follow", share: 0.1, ...servedDrive({ follows: false }) },
];

const overTheWire = (value) =>
  JSON.parse(JSON.stringify(value, (_, it) => (typeof it === "bigint" ? String(it) : it)));

const selecting = (resource) =>
  Object.fromEntries((KEYS[resource] ?? ["id"]).map((field) => [field, true]));

const idsOf = (resource, rows) => new Set(rows.map((row) => idOf(resource, row)));

/** As the manual advises for a query of one's own. */
async function withoutJit(query) {
  return (await db.$transaction([db.$executeRaw`SET LOCAL jit = off`, query]))[1];
}

/** The ids for which the fragment holds, and those for which its negation does. */
async function idsBySql(access, action, resource) {
  const { table, key, fields } =
    schema.models[MODELS[resource].replace(/^./, (it) => it.toUpperCase())];
  const { strings, values } = access.sql(action, resource, { alias: "it" });
  const fragment = Prisma.sql(strings, ...values);
  const id = `concat_ws(':', ${key.map((field) => `it."${fields[field].column}"`).join()})`;
  const select = Prisma.raw(`SELECT ${id} AS id FROM "${table}" it`);
  const ids = async (test) =>
    new Set((await withoutJit(db.$queryRaw`${select} WHERE ${test}`)).map((it) => it.id));
  return [await ids(fragment), await ids(Prisma.sql`NOT ${fragment}`)];
}

async function compareResource(caller, resource) {
  const { world, access, reference, casbin, inBrowser, snapshot, tally } = caller;
  const { drive, dice, graph } = world;
  const model = access.db[MODELS[resource]];
  const rows = graph.rows[resource];
  const select = selecting(resource);
  const shown = new Map(
    (await model.findMany({ answers: true })).map((it) => [idOf(resource, it), overTheWire(it)]),
  );
  // Whatever an app might load. The rules' to-many relations must not be taken from it.
  const loaded = rows.map((row) => ({ ...row, children: [], grants: [], docs: [], members: [] }));
  const fieldsOf = (action) =>
    action === "show" ? drive.shapes[resource].hideable : (FIELDS[resource] ?? []);
  const count = rows.length * ACTIONS.flatMap((it) => [undefined, ...fieldsOf(it)]).length;

  for (const action of ACTIONS) {
    const listed = idsOf(resource, await model.findMany({ action, select }));
    const [bySql, byNotSql] = await idsBySql(access, action, resource);
    const byWhere =
      !drive.follows &&
      idsOf(
        resource,
        await db[MODELS[resource]].findMany({ where: access.where(action, resource), select }),
      );

    for (const [at, record] of rows.entries()) {
      const id = idOf(resource, record);
      const copy = shown.get(id);
      for (const field of [undefined, ...fieldsOf(action)]) {
        const expected = reference.decide(action, resource, record, field);
        const answers = {};
        if (!field) Object.assign(answers, { sql: bySql.has(id), notSql: !byNotSql.has(id) });
        if (!field && byWhere) answers.where = byWhere.has(id);
        if (!field && (copy || listed.has(id)))
          answers.list = listed.has(id) && (!!copy || "hidden");
        if (action === "show") answers.shown = !!copy && (!field || field in copy);

        const alone = inBrowser(action, resource, record, field, NOW);
        if (alone.code !== "pending") answers.snapshot = alone.allowed;
        if (copy) {
          const masked = inBrowser(action, resource, copy, field, NOW);
          if (!["pending", "bad-record"].includes(masked.code)) answers.masked = masked.allowed;
          const carried = allTypes.carried(snapshot, [action, resource, copy, field]);
          if (carried) answers.answers = carried.decision.allowed;
          // Only what a synchronous check can decide is left for the browser to ask.
          else if (masked.code === "pending")
            answers.can = access.can(action, resource, record, field);
        }

        if (!drive.follows) answers.can = access.can(action, resource, record, field);
        if (dice.chance(SAMPLE.check / count))
          answers.check = (await access.check(action, resource, loaded[at], field)).allowed;
        if (dice.chance(SAMPLE.casbin / count)) {
          const check = {
            user: reference.user,
            tenant: access.tenant,
            action,
            resource,
            record,
            field,
            now: NOW,
          };
          answers.casbin = casbin.enforceSync(...casbinRequest(drive.catalog, check));
        }

        const parties = Object.keys(answers);
        if (parties.some((party) => answers[party] !== expected))
          expect.fail(
            `Seed ${world.seed}: ${access.user.id} in ${access.tenant}, ${action} ${resource} ${id} ${field ?? ""}. ` +
              `Intended ${expected}, got ${JSON.stringify(answers)}\n${rulesText(world, action, resource)}`,
          );
        if (parties.length === 0) continue;
        tally.decisions++;
        tally.allowed += expected;
        for (const party of parties) tally[party] = (tally[party] ?? 0) + 1;
      }
    }
  }
}

/** Behind an include or a relation filter, the rules are always filters and lists of keys. */
async function compareRelated({ world, access, reference, tally }, resource, relation, target) {
  const sees = (name) => (row) => row !== null && reference.decide("show", name, row);
  const model = access.db[MODELS[resource]];
  const expected = new Map(
    world.graph.rows[resource]
      .filter(sees(resource))
      .map((row) => [
        idOf(resource, row),
        idsOf(target, [row[relation]].flat().filter(sees(target))),
      ]),
  );
  const select = selecting(resource);
  const found = await model.findMany({
    select: { ...select, [relation]: { select: selecting(target) } },
  });
  const included = found.map((row) => [
    idOf(resource, row),
    idsOf(target, [row[relation] ?? []].flat()),
  ]);
  const message = `Seed ${world.seed}: ${access.user.id}, ${resource}.${relation}\n${rulesText(world, "show", target)}`;
  expect(new Map(included), message).toEqual(expected);

  const isList = Array.isArray(world.graph.rows[resource][0][relation]);
  const filtered = (filter) => model.findMany({ where: { [relation]: filter }, select });
  const having = (any) =>
    new Set([...expected].filter(([, ids]) => ids.size > 0 === any).map(([id]) => id));
  expect(idsOf(resource, await filtered(isList ? { some: {} } : { is: {} })), message).toEqual(
    having(true),
  );
  // A negated filter is refused where the rules read into Json.
  if (target !== "docs" && target !== "shares")
    expect(idsOf(resource, await filtered(isList ? { none: {} } : { is: null })), message).toEqual(
      having(false),
    );
  tally.included += included.reduce((sum, [, ids]) => sum + ids.size, 0);
}

const RELATED = [
  ["folders", "children", "folders"],
  ["folders", "docs", "docs"],
  ["docs", "folder", "folders"],
  ["docs", "labels", "labels"],
  ["docs", "shares", "shares"],
  ["groups", "subgroups", "groups"],
  ["labels", "parent", "labels"],
];

/** Writing back what `listPolicy` says must store the same rows. */
async function compareRoundTrip({ drive, seed }) {
  const stored = () =>
    db.$queryRaw`SELECT v0, v1, v2, v3, v4, v5 FROM casbin_rule WHERE ptype = 'p' ORDER BY id`;
  const before = await stored();
  const { rules, unreadable } = await drive.grantline.listPolicy();
  expect(unreadable, `Seed ${seed}`).toEqual([]);
  await db.$executeRaw`DELETE FROM casbin_rule WHERE ptype = 'p'`;
  await drive.apply(rules.map(({ id: _id, ...rule }) => ({ type: "addRule", rule })));
  expect(await stored(), `Seed ${seed}`).toEqual(before);
  return rules.length;
}

test.for(soak(DRIVES.slice(0, 1), DRIVES))(
  "every party decides as the rules say, with $name",
  { timeout: 0 },
  async (drive) => {
    const tally = { worlds: 0, rules: 0, decisions: 0, allowed: 0, included: 0 };
    while (tally.decisions < DECISIONS * drive.share) {
      const world = await installWorld(
        drive,
        seed + DRIVES.indexOf(drive) * 1_000 + tally.worlds++,
        SIZES,
      );
      const { dice } = world;
      tally.rules += await compareRoundTrip(world);
      const casbin = await drive.grantline.enforcer();
      for (const userId of dice.one([PEOPLE.slice(0, 2), PEOPLE.slice(2)])) {
        const tenant = dice.chance(0.85) ? ACME : GLOBEX;
        const access = await drive.accessOf(userId, tenant);
        const reference = referenceFor(world, { userId, tenant }, [world.graph]);
        const snapshot = overTheWire(access.snapshot());
        const inBrowser = evaluatorOf(snapshot, allTypes);
        const caller = { world, access, reference, casbin, snapshot, inBrowser, tally };
        for (const resource of Object.keys(MODELS)) await compareResource(caller, resource);
        for (const related of dice.some(RELATED)) await compareRelated(caller, ...related);
      }
      expect(errors, `Seed ${world.seed}`).toEqual([]);
      if (IS_HUGE) console.log(`Seed ${world.seed}: ${tally.decisions} decisions so far.`);
    }
    console.log(`Agreement with ${drive.name}, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(tally.allowed / tally.decisions).toBeGreaterThan(0.1);
    expect(tally.allowed / tally.decisions).toBeLessThan(0.7);
  },
);

/** Ways in which an action on a folder can ask about one on a folder, and whether each negates. */
const ASKING = [
  [(action) => `record.can('${action}')`, false],
  [(action) => `record.parent.can('${action}')`, false],
  [(action) => `not record.parent.can('${action}')`, true],
  [(action) => `record.children.some(it => it.can('${action}'))`, false],
  [(action) => `record.children.every(it => it.can('${action}'))`, false],
  [(action) => `record.children.none(it => it.can('${action}'))`, true],
  [(action) => `record.children.none(it => not it.can('${action}'))`, false],
  [(action) => `record.docs.every(it => it.size == 1 or not it.folder.can('${action}'))`, true],
];

test("a ring of actions is refused exactly when one of its steps negates", async () => {
  const { one, chance } = diceOf(seed);
  const outcomes = new Set();
  for (let round = 0; round < soak(12, 100); round++) {
    const ring = ACTIONS.slice(0, one([1, 2, 3]));
    const steps = ring.map((action, at) => {
      const [[asking, negates], isDeny] = [one(ASKING), chance(0.3)];
      const when = asking(ring[(at + 1) % ring.length]);
      return {
        rule: (isDeny ? deny : allow)("ann", action, "folders", { when }),
        negates: negates !== isDeny,
      };
    });
    await db.$executeRaw`DELETE FROM casbin_rule`;
    const rules = steps.map(({ rule }) => rule);
    const outcome = await DRIVES[0].apply(rules).catch((error) => error);
    const isRefused = steps.some(({ negates }) => negates);
    expect(outcome, JSON.stringify(rules)).toMatchObject(
      isRefused
        ? refusal("BAD_REQUEST", "would depend on itself")
        : { revision: expect.any(Number) },
    );
    outcomes.add(isRefused);
  }
  expect(outcomes.size).toBe(2);
});
