// Over generated policies, rows and callers: nobody learns what is another's.
import { once } from "node:events";
import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { requestScope } from "grantline/server";
import { createAuthzRouter, createGuards } from "grantline/trpc";
import { expect, onTestFinished } from "vitest";
import { longTest } from "../../../../../db/test/support/soak.ts";
import { ACME, createInstance, db, errors } from "../../../fixture/hub/app.ts";
import { generateCaller } from "../../../fixture/hub/worlds/callers.ts";
import { changesOf, LISTED } from "../../../fixture/hub/worlds/policies.ts";
import { referenceFor } from "../../../fixture/hub/worlds/reference.ts";
import {
  COLUMNS,
  idOf,
  keyOf,
  modelOf,
  newRow,
  PARENTS,
  storeRows,
  TEAMS,
  TOKENS,
} from "../../../fixture/hub/worlds/rows.ts";
import { foreignRowsOf, generateTwin } from "../../../fixture/hub/worlds/twins.ts";
import {
  describeCase,
  installWorld,
  outcomeOf,
  overTheWire,
  seed,
  server,
  store,
} from "../../../fixture/hub/worlds/world.ts";

const CHILDREN = {
  sites: "reports",
  surveys: "responses",
  responses: "answers",
  docs: "links",
};

/** One read or write, which aims at any row of the world. */
function generateQuery(world, identity) {
  const { dice, tables } = world;
  const { one, chance } = dice;
  const resource = one([...Object.keys(COLUMNS), "sites"]);
  const at = dice.below(tables[resource].length);
  const row = tables[resource][at];
  const [where, id] = [keyOf(resource, row), idOf(resource, row)];
  const key = resource === "answers" ? where : row.id;
  const model = (access) => access.db[modelOf(resource)];
  const [parent] = PARENTS[resource] ?? [];
  const related = parent ?? CHILDREN[resource];
  const orderBy = { name: "asc" };
  const include = { [related]: parent ? true : { orderBy } };
  const made = newRow(dice, tables, resource, 10 + dice.below(1_000_000));
  const data =
    parent && resource !== "answers" && chance(0.5) ? { [`${parent}Id`]: made[`${parent}Id`] } : {};
  if (resource === "answers") data.value = "edited";
  else data.name = `${row.name}, edited`;
  const filter = { name: { startsWith: one(["changed", related.slice(0, 3)]) } };
  const [action, to] = [one(["show", "edit", "delete"]), one([null, ...TEAMS])];

  const reads = {
    list: (access) => model(access).findMany({ orderBy, include }),
    page: (access) => model(access).findMany({ orderBy, skip: 1, take: 2, action }),
    one: (access) => model(access).findFirstOrThrow({ where, include }),
    count: (access) =>
      model(access).count({ where: { [related]: { [parent ? "is" : "some"]: filter } } }),
    answer: (access) => access.answer([{ action, resource, id }]),
  };
  const writes = {
    updateMany: (access) => model(access).updateMany({ where, data }),
    deleteMany: (access) => model(access).deleteMany({ where }),
    createMany: (access) => model(access).createMany({ data: [made] }),
    delete: (access) => access.delete(resource, key),
    // These may tie a row to a hidden one of their own tenant, as personal rows are to each other.
    ...(identity.tenant !== null && {
      update: (access) => access.update(resource, key, data),
      create: (access) => access.create(resource, made),
    }),
  };
  const isWrite = chance(0.5);
  const moves = { move: (access) => access.move("sites", id, { to }) };
  const choices = !isWrite ? reads : resource === "sites" && chance(0.6) ? moves : writes;
  const [name, run] = one(Object.entries(choices));
  return {
    text: `${name} on ${resource} ${id}: ${JSON.stringify(overTheWire({ data, made, to }))}`,
    kind: name === "move" ? name : isWrite ? "write" : "read",
    aimsAtForeign: foreignRowsOf(world, identity)(resource, world.graph[resource][at]),
    // The refusal is caught, so the app's transaction commits.
    run:
      isWrite && chance(0.4)
        ? (access) => db.$transaction((tx) => outcomeOf(run(access.within(tx))))
        : (access) => outcomeOf(run(access)),
  };
}

/** For a key that is confined to one team. */
const listAcrossTeams = (resource) => ({
  text: `${resource} across tenants`,
  kind: "read",
  async run(access) {
    const list = await access.acrossTenants("show", resource, { tenants: TEAMS });
    return { value: [await list.findMany({ orderBy: { name: "asc" } }), await access.tenants()] };
  },
});

async function everythingStored() {
  const rowsOf = (table) => `(SELECT json_agg(it ORDER BY it::text) FROM ${table} it) AS ${table}`;
  const tables = [...Object.keys(COLUMNS), "casbin_rule"];
  return (await db.$queryRawUnsafe(`SELECT ${tables.map(rowsOf).join()}`))[0];
}

async function outcomesOn(world, tables, identity, queries) {
  await storeRows(tables);
  const access = await server.accessFor(identity);
  const first = await everythingStored();
  let before = first;
  const outcomes = [];
  for (const { text, kind, run } of queries) {
    const outcome = await run(access);
    outcomes.push(outcome);
    if (kind === "read") continue;
    const after = await everythingStored();
    if (outcome.code || outcome.value?.count === 0)
      expect(after, `Refused, but stored: ${text}\n${describeCase(world, identity)}`).toEqual(
        before,
      );
    before = after;
  }
  // A deleted record takes its shares with it.
  if (before.casbin_rule.length !== first.casbin_rule.length) {
    await storeRows(world.tables);
    await store(changesOf(world.policy));
  }
  return outcomes;
}

function generateOutsider(world) {
  const drawn = world.dice.times(20, () => generateCaller(world.dice, "user"));
  const isOutsider = (it) => it.tenant !== null && !referenceFor(world, it).isInsider;
  return drawn.find(isOutsider) ?? { ...drawn[0], tenant: null };
}

const TO_REACH = ["read", "write", "move"]
  .flatMap((kind) => [`${kind} refused`, `${kind} aimed at a foreign row`])
  .concat("read done", "write done");

longTest(
  "rows that a caller may not see change no result and no error",
  { timeout: 0 },
  async () => {
    const tally = { worlds: 0 };
    const count = (what) => (tally[what] = (tally[what] ?? 0) + 1);
    const missing = () => TO_REACH.filter((it) => !tally[it]);
    const worlds = 10;
    while (tally.worlds < worlds || (missing().length > 0 && tally.worlds < worlds + 10)) {
      const world = await installWorld(seed + tally.worlds++);
      const { dice } = world;
      const callers = [
        generateCaller(dice, "visitor"),
        { ...generateCaller(dice, "key"), tenant: dice.one(TEAMS) },
        generateOutsider(world),
        { ...generateCaller(dice, "user"), tenant: null },
      ];
      for (const identity of callers) {
        const queries = dice.times(35, () => generateQuery(world, identity));
        if (identity.scopes) queries.push(...LISTED.map(listAcrossTeams));
        const twin = generateTwin(world, identity);
        const outcomes = await outcomesOn(world, world.tables, identity, queries);
        const inTwin = await outcomesOn(world, twin, identity, queries);
        for (const [at, { text, kind, aimsAtForeign }] of queries.entries()) {
          expect(inTwin[at], `${text}\n${describeCase(world, identity)}`).toEqual(outcomes[at]);
          count(`${kind} ${outcomes[at].code ? "refused" : "done"}`);
          if (aimsAtForeign) count(`${kind} aimed at a foreign row`);
        }
      }
      expect(errors, `World ${world.seed}`).toEqual([]);
    }
    console.log(`Nothing is learnt by any caller, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(missing()).toEqual([]);
  },
);

/** Serves docs from one instance, and gives a batching client for each caller. */
async function serveDocs() {
  const t = initTRPC.context().create();
  const guards = createGuards(server, (ctx) => ctx.identity);
  const guard = guards.guard.admitting("visitors");
  const router = t.router({
    authz: createAuthzRouter(guards, { visitors: true }),
    list: t.procedure
      .use(guard.some("show", "docs"))
      .query(({ ctx }) => ctx.access.db.doc.findMany({ orderBy: { id: "asc" } })),
    open: t.procedure
      .input((input) => input)
      .use(
        guard("show", "docs", {
          id: ({ input }) => input.id,
          context: ({ input }) => input.context,
          findTenant: true,
        }),
      )
      .query(({ ctx }) => ctx.record.name),
  });
  const createContext = ({ req }) => ({
    identity: { ...JSON.parse(req.headers["x-caller"]), request: requestScope() },
  });
  const http = createHTTPServer({ router, createContext }).listen(0, "127.0.0.1");
  await once(http, "listening");
  onTestFinished(() => http.close().closeAllConnections());
  const url = `http://127.0.0.1:${http.address().port}`;
  return (identity) =>
    createTRPCClient({
      links: [httpBatchLink({ url, headers: { "x-caller": JSON.stringify(identity) } })],
    });
}

const REFUSALS = ["UNAUTHORIZED", "FORBIDDEN", "NOT_FOUND"];
const orIfRefused = (call, instead) =>
  call.catch((error) => (REFUSALS.includes(error.data?.code) ? instead : Promise.reject(error)));

/** A world whose docs open by a token or a flag, whatever else its rules allow. */
async function installWorldWithTokens(worldSeed) {
  const when = {
    text: "record.token == context.token or (context.unlocked == true and record.id == 3)",
    holds: ({ record, context: { token, unlocked } }) =>
      (!!token && record.token === token) || (!!unlocked && record.id === 3),
  };
  const rule = { effect: "allow", to: { audience: "anyone" }, resource: "docs", action: "*", when };
  return installWorld(worldSeed, ({ rules, links }) => ({
    links,
    rules: [...rules.filter((it) => it.resource === "docs" && it.to.audience !== "anyone"), rule],
  }));
}

longTest("callers who ask at once each get their own answers", { timeout: 0 }, async () => {
  const clientOf = await serveDocs();
  // It keeps nothing of one caller for the next.
  const alone = createInstance({ verify: false, maxCachedUsers: 1 });
  const tally = { callers: 0, calls: 0, opened: 0, refused: 0 };
  const visitorsLists = new Set();

  for (let round = 0; round < 3; round++) {
    const world = await installWorldWithTokens(seed + round);
    const { dice, graph } = world;
    const questions = graph.docs.map(({ id }) => ({ action: "edit", resource: "docs", id }));
    const callers = dice.times(60, (at) => {
      const identity = generateCaller(dice, ["visitor", "user", "visitor", "key"][at % 4]);
      // Few users in one tenant, so that many requests differ only in their context or scopes.
      const userId = identity.userId && dice.one(["ann", "bob"]);
      // Permissions are cached for a context of flags alone.
      const context = dice.chance(0.6)
        ? { ...identity.context, token: TOKENS[at % 3] }
        : { unlocked: dice.chance(0.5) };
      const opens = dice.times(3, () => {
        const doc = dice.one(graph.docs);
        const token = dice.chance(0.5) ? doc.token : dice.one(TOKENS);
        return { doc, context: dice.chance(0.7) ? { token } : undefined };
      });
      return { identity: { ...identity, userId, context, tenant: ACME }, opens };
    });

    const results = await Promise.all(
      callers.map(({ identity, opens }) => {
        const client = clientOf(identity);
        return Promise.all([
          client.authz.snapshot.query(),
          client.authz.ask.mutate(questions),
          orIfRefused(client.list.query(), []),
          ...opens.map(({ doc: { id }, context }) =>
            orIfRefused(client.open.query({ id, context }), null),
          ),
        ]);
      }),
    );

    for (const [at, { identity, opens }] of callers.entries()) {
      const [snapshot, answers, list, ...opened] = results[at];
      const { decide } = referenceFor(world, identity);
      const seen = graph.docs.filter((doc) => decide("show", "docs", doc));
      const opensWith = ({ doc, context }) => {
        const own = { ...identity, context: { ...identity.context, ...context } };
        return referenceFor(world, own, doc.teamId).decide("show", "docs", doc) ? doc.name : null;
      };
      expect(
        { snapshot, edits: answers.map((it) => it.allowed), list: list.map((it) => it.id), opened },
        describeCase(world, identity, "docs"),
      ).toEqual({
        snapshot: overTheWire((await alone.accessFor(identity)).snapshot()),
        edits: graph.docs.map((doc) => seen.includes(doc) && decide("edit", "docs", doc)),
        list: seen.map((it) => it.id),
        opened: opens.map(opensWith),
      });
      for (const token of TOKENS) expect(JSON.stringify(results[at])).not.toContain(token);
      if (identity.visitor) visitorsLists.add(seen.map((it) => it.id).join());
      tally.callers++;
      tally.calls += results[at].length;
      for (const name of opened) tally[name ? "opened" : "refused"]++;
    }
  }
  console.log(`Callers at once, seed ${seed}: ${JSON.stringify(tally)}`);
  expect(errors).toEqual([]);
  expect(Math.min(tally.opened, tally.refused)).toBeGreaterThan(0);
  expect(visitorsLists.size).toBeGreaterThan(1);
});
