// Over generated policies, rows and callers: every party decides as the reference does.
import { casbinRequest } from "grantline/server";
import { expect } from "vitest";
import { longTest } from "../../../../../db/test/support/soak.ts";
import { createStore } from "../../../../src/browser/react/store.ts";
import { allTypes } from "../../../../src/core/snapshot/all-types.ts";
import { catalog, db, errors, T0 } from "../../../fixture/hub/app.ts";
import { Prisma } from "../../../fixture/hub/generated/prisma/client.ts";
import { generateCaller } from "../../../fixture/hub/worlds/callers.ts";
import {
  actionsOn,
  HIDEABLE,
  LISTED,
  RESOURCES,
  SHAPES,
} from "../../../fixture/hub/worlds/policies.ts";
import { ownTenantsOf, referenceFor, tenantOf } from "../../../fixture/hub/worlds/reference.ts";
import {
  idOf,
  keyOf,
  modelOf,
  newRow,
  NO_TEAM,
  PARENTS,
  PLANS,
  TEAMS,
  TENANT_COLUMNS,
  withParent,
} from "../../../fixture/hub/worlds/rows.ts";
import {
  describeCase,
  installWorld,
  outcomeOf,
  overTheWire,
  seed,
  server,
  store,
  undone,
} from "../../../fixture/hub/worlds/world.ts";

const WORLDS = Number(process.env.TEST_WORLDS ?? 20);
const KINDS = ["visitor", "user", "key", "service"];
/** The share of decisions that go to the parties that are slow. */
const SAMPLE = { list: 0.35, casbin: 0.04, write: 0.25, acrossTenants: 0.15 };

const COUNTS = [-1, 0, 1, 2, 3, 4, 5];
const ALL_FACTS = [...PLANS, "another"].flatMap((plan) =>
  COUNTS.flatMap((rooms) => [...COUNTS, 6, null].map((maxRooms) => ({ plan, rooms, maxRooms }))),
);

const namesOf = (rows) => rows.map(({ name }) => name).sort();

function agree({ world, identity, tally }, party, [action, resource, record, field], got, wanted) {
  tally[party] = (tally[party] ?? 0) + 1;
  if (JSON.stringify(got) === JSON.stringify(wanted)) return;
  expect.fail(
    `${party}: ${action} ${record?.name ?? resource} ${field ?? ""} gave ${JSON.stringify(got)}, ` +
      `not ${JSON.stringify(wanted)}\n${describeCase(world, identity, resource)}`,
  );
}

function compareDecision(caller, party, [action, resource, record, field], decision) {
  const asked = [action, resource, record, field];
  const { decide, facts } = caller.reference;
  agree(caller, party, asked, decision.allowed, decide(...asked));
  if (!decision.needsUpgrade) return;
  // The hint does not reckon with what other facts would do to a parent's `can`.
  const helps = (other) => [other, facts].some((ofParents) => decide(...asked, [other, ofParents]));
  const couldHelp = !decision.allowed && !!facts && ALL_FACTS.some(helps);
  agree(caller, "needsUpgrade", asked, true, couldHelp);
}

function compareCasbin(caller, asked) {
  const { identity, reference, casbin } = caller;
  const { service, tenant, context, scopes } = identity;
  const [action, resource, record, field] = asked;
  if (scopes || action === "transfer") return;
  const who = { user: reference.user, service, tenant, context, tenantFacts: reference.facts };
  const request = casbinRequest(catalog, { ...who, action, resource, record, field, now: T0 });
  try {
    agree(caller, "casbin", asked, casbin.enforceSync(...request), reference.decide(...asked));
  } catch (error) {
    if (!service || !error.message.includes('has no "region"')) throw error;
  }
}

async function inPage({ access, page }, [action, resource, row, field], copy) {
  const painted = page.atFirstPaint([action, resource, copy, field]);
  if (!["pending", "bad-record"].includes(painted.code)) return ["page", painted];
  const [answer] = await access.answer([{ action, resource, id: idOf(resource, row), field }]);
  return ["asked by the page", answer];
}

async function compareLists(caller, action, resource) {
  const { world, access, reference } = caller;
  const model = access.db[modelOf(resource)];
  const rows = world.graph[resource];
  const allowed = rows.filter((row) => reference.decide(action, resource, row));
  const inSight = allowed.filter((row) => reference.decide("show", resource, row));
  const listed = await model.findMany({ action, select: { name: true } });
  agree(caller, "list", [action, resource], namesOf(listed), namesOf(inSight));

  const { strings, values } = access.sql(action, resource, { alias: "it" });
  const judged = await db.$queryRaw`
      SELECT it.name, ${Prisma.sql(strings, ...values)} AS holds FROM ${Prisma.raw(resource)} it`;
  const having = (holds) => namesOf(judged.filter((it) => it.holds === holds));
  const wanted = [allowed, rows.filter((row) => !allowed.includes(row))].map(namesOf);
  agree(caller, "sql", [action, resource], [having(true), having(false)], wanted);
}

async function compareReads(caller, resource) {
  const { world, access, reference, reached, kind } = caller;
  const model = access.db[modelOf(resource)];
  const rows = world.graph[resource];
  const shown = overTheWire(await model.findMany({ answers: true }));
  for (const action of actionsOn(resource)) {
    if (world.dice.chance(SAMPLE.list)) await compareLists(caller, action, resource);
    const fields = action === "show" && HIDEABLE[resource] ? [HIDEABLE[resource]] : [];
    for (const row of rows) {
      const copy = shown.find(({ name }) => name === row.name);
      for (const field of [undefined, ...fields]) {
        const asked = [action, resource, row, field];
        const wanted = reference.decide(...asked);
        compareDecision(caller, "check", asked, await access.check(...asked));
        if (action === "show")
          agree(caller, "shown", asked, !!copy && (!field || field in copy), wanted);
        if (copy) {
          const [party, decision] = await inPage(caller, asked, copy);
          compareDecision(caller, party, asked, decision);
        }
        if (!isInReach(caller, resource, row)) continue;
        if (world.dice.chance(SAMPLE.casbin)) compareCasbin(caller, asked);
        const shape = SHAPES[resource];
        for (const it of [kind, shape, `${kind}, ${shape}`]) reached.add(`${it}: ${wanted}`);
        if (tenantOf(resource, row) === null) reached.add(`personal: ${wanted}`);
        else if (caller.isOutsider) reached.add(`outsider: ${wanted}`);
      }
    }
    if (world.dice.chance(0.1)) compareCasbin(caller, [action, resource, world.dice.one(rows)]);
  }
  if (!LISTED.includes(resource)) return;
  compareDecision(caller, "check", ["list", resource], access.decide("list", resource));
  compareDecision(caller, "page", ["list", resource], caller.page.atFirstPaint(["list", resource]));
  compareCasbin(caller, ["list", resource]);
}

function isInReach({ identity }, resource, row) {
  return [undefined, identity.tenant].includes(tenantOf(resource, row));
}

async function compareAcrossTenants(caller, resource, tenants) {
  const { world, identity, access, reached } = caller;
  const { dice, graph } = world;
  const action = dice.one(["show", "edit", ...(LISTED.includes(resource) ? ["list"] : [])]);
  const wanted = (tenants ?? ownTenantsOf(world, identity)).flatMap((tenant) => {
    const { decide } = referenceFor(world, identity, tenant);
    return graph[resource]
      .filter((row) => decide(action, resource, action === "list" ? undefined : row))
      .filter((row) => decide("show", resource, row))
      .map((row) => [
        row.name,
        !!HIDEABLE[resource] && decide("show", resource, row, HIDEABLE[resource]),
      ]);
  });
  const list = await access.acrossTenants(action, resource, { tenants });
  const found = await list.findMany({ orderBy: { name: "asc" } });
  const got = [found.map((row) => [row.name, HIDEABLE[resource] in row]), await list.count()];
  const asked = [`${action} in ${tenants}`, resource];
  agree(caller, "acrossTenants", asked, got, [wanted.sort(), wanted.length]);
  reached.add(`acrossTenants: ${wanted.length > 0}`);
}

/** Whether the caller sees each row that a new one refers to. */
function seesReferences({ graph }, { decide, user }, resource, row) {
  const [relation, target] = PARENTS[resource] ?? [];
  const owner = graph.users.find(({ id }) => id === row.userId);
  return (
    (!row[relation] || decide("show", target, row[relation])) &&
    (!owner || owner === user || decide("show", "users", owner))
  );
}

async function compareWrite(caller, asked, wanted, write) {
  const outcome = await undone((tx) => outcomeOf(write(caller.access.within(tx))));
  const isStored = !outcome.code && outcome.value?.count !== 0;
  agree(
    caller,
    "write",
    [`${asked[0]} ${outcome.message ?? ""}`, ...asked.slice(1)],
    isStored,
    wanted,
  );
  caller.reached.add(`${asked[0]}: ${wanted}`);
}

async function compareWrites(caller, resource) {
  const { world, identity, reference } = caller;
  const { dice, graph, tables } = world;
  const model = (access) => access.db[modelOf(resource)];
  const near = graph[resource].filter((row) => isInReach(caller, resource, row));
  const row = dice.one(near.length > 0 && dice.chance(0.8) ? near : graph[resource]);
  const where = keyOf(resource, row);
  const may = (action) => ["show", action].every((it) => reference.decide(it, resource, row));
  const data = resource === "answers" ? { value: row.value } : { name: row.name };
  await compareWrite(caller, ["edit", resource, row], may("edit"), (access) =>
    model(access).updateMany({ where, data }),
  );
  // These rows give roles, so that more than the rules decides whether they come and go.
  if (!actionsOn(resource).includes("create")) return;
  await compareWrite(caller, ["delete", resource, row], may("delete"), (access) =>
    model(access).deleteMany({ where }),
  );

  const columns = newRow(dice, tables, resource, 9);
  const teamId = TENANT_COLUMNS[resource] && identity.tenant;
  const made = { ...withParent(graph, resource, columns), teamId, links: [] };
  const mayCreate =
    (teamId === null ? resource === "sites" : teamId !== NO_TEAM) &&
    reference.decide("create", resource, made) &&
    seesReferences(world, reference, resource, made);
  await compareWrite(caller, ["create", resource, made], mayCreate, (access) =>
    model(access).createMany({ data: [columns] }),
  );
}

async function compareMoves(caller) {
  const { world, identity, reference } = caller;
  for (const site of world.graph.sites.filter((row) => isInReach(caller, "sites", row))) {
    const mayLeave = reference.decide("transfer", "sites", site);
    const others = [null, ...TEAMS].filter((it) => it !== identity.tenant);
    for (const to of mayLeave ? others : [world.dice.one(others)]) {
      const there = referenceFor(world, identity, to);
      const wanted =
        mayLeave &&
        there.decide("create", "sites", { ...site, teamId: to }) &&
        !world.graph.rooms.some((room) => room.site === site);
      await compareWrite(caller, ["move", "sites", site, `to ${to}`], wanted, (access) =>
        access.move("sites", site.id, { to }),
      );
    }
  }
}

async function compareCaller(shared, kind, isPersonal = false) {
  const { world } = shared;
  const identity = generateCaller(world.dice, kind);
  // So that even a short run comes to personal records.
  if (isPersonal) identity.tenant = null;
  const access = await server.accessFor(identity);
  const reference = referenceFor(world, identity);
  const snapshot = overTheWire(access.snapshot());
  const page = createStore(snapshot, T0, () => T0, access.answer, allTypes);
  const isOutsider = kind === "user" && identity.tenant !== null && !reference.isInsider;
  const caller = { ...shared, kind, identity, access, reference, page, isOutsider };

  const texts = Object.values(identity.context ?? {}).flat();
  const leaked = texts.filter(
    (it) => typeof it === "string" && JSON.stringify(snapshot).includes(it),
  );
  agree(caller, "context in snapshot", [], leaked, []);
  for (const resource of RESOURCES) {
    await compareReads(caller, resource);
    if (world.dice.chance(SAMPLE.write)) await compareWrites(caller, resource);
    if (resource !== "users" && world.dice.chance(SAMPLE.acrossTenants))
      await compareAcrossTenants(
        caller,
        resource,
        world.dice.one([undefined, world.dice.some(TEAMS)]),
      );
  }
  await compareMoves(caller);
}

/** Checks are quick, so many more callers get only those, and a key lists beyond its tenant. */
async function compareChecks(shared, kind) {
  const { world } = shared;
  const identity = generateCaller(world.dice, kind);
  const access = await server.accessFor(identity);
  const caller = { ...shared, identity, access, reference: referenceFor(world, identity) };
  for (const resource of RESOURCES)
    for (const row of world.graph[resource].filter((it) => isInReach(caller, resource, it)))
      for (const action of actionsOn(resource)) {
        const asked = [action, resource, row];
        compareDecision(caller, "check", asked, await access.check(...asked));
      }
  if (!identity.scopes) return;
  await compareAcrossTenants(caller, world.dice.one(LISTED), TEAMS);
  await compareAcrossTenants(caller, "sites");
}

/** Writing back what `listPolicy` says must store the same rows. */
async function compareRoundTrip(world) {
  const stored = () =>
    db.$queryRaw`SELECT v0, v1, v2, v3, v4, v5 FROM casbin_rule WHERE ptype = 'p' ORDER BY id`;
  const before = await stored();
  const { rules, unreadable } = await server.listPolicy();
  expect(unreadable, `World ${world.seed}`).toEqual([]);
  await db.$executeRaw`DELETE FROM casbin_rule WHERE ptype = 'p'`;
  await store(rules.map(({ id: _id, ...rule }) => ({ type: "addRule", rule })));
  expect(await stored(), `World ${world.seed}`).toEqual(before);
  return rules.length;
}

const PAIRS = KINDS.flatMap((kind) => Object.values(SHAPES).map((shape) => `${kind}, ${shape}`));
const TO_REACH = [
  ...KINDS,
  ...Object.values(SHAPES),
  ...PAIRS,
  ...["personal", "acrossTenants", "edit", "outsider", "delete", "create", "move"],
].flatMap((it) => [`${it}: true`, `${it}: false`]);

longTest("every party decides as the rules say, for every caller", { timeout: 0 }, async () => {
  const [tally, reached] = [{ worlds: 0, rules: 0 }, new Set()];
  const missing = () => TO_REACH.filter((it) => !reached.has(it));
  while (tally.worlds < WORLDS || (missing().length > 0 && tally.worlds < WORLDS + 30)) {
    const world = await installWorld(seed + tally.worlds++);
    tally.rules += await compareRoundTrip(world);
    const casbin = await server.enforcer();
    const shared = { world, casbin, tally, reached };
    for (const kind of KINDS) await compareCaller(shared, kind);
    await compareCaller(shared, "user", tally.worlds % 2 === 1);
    for (let at = 0; at < 16; at++) await compareChecks(shared, KINDS[at % KINDS.length]);
    expect(errors, `World ${world.seed}`).toEqual([]);
  }
  console.log(`Agreement for every caller, seed ${seed}: ${JSON.stringify(tally)}`);
  expect(missing()).toEqual([]);
});
