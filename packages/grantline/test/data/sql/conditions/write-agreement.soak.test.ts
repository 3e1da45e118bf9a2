// Checked writes in the worlds of the relations' agreement test.
import { casbinRequest } from "grantline/server";
import { expect } from "vitest";
import { longTest } from "../../../../../db/test/support/soak.ts";
import { ACME, db, errors, PEOPLE } from "../../../fixture/drive/app.ts";
import { referenceFor } from "../../../fixture/drive/worlds/reference.ts";
import { columnsOf, graphOf, storedRows } from "../../../fixture/drive/worlds/rows.ts";
import { docId, folderId, MODELS, NOW } from "../../../fixture/drive/worlds/shapes.ts";
import { installWorld, rulesText, seed, servedDrive } from "../../../fixture/drive/worlds/world.ts";

const WRITES = Number(process.env.TEST_WRITES ?? 600);
const WRITES_PER_WORLD = 60;

const drive = servedDrive({ follows: true });

/** For each resource that is written: its foreign key, and the relation and the resource behind it. */
const PARENTS = {
  folders: { key: "parentId", relation: "parent", target: "folders", to: "id" },
  docs: { key: "folderId", relation: "folder", target: "folders", to: "id" },
  labels: { key: "parentName", relation: "parent", target: "labels", to: "name" },
};

const TABLES = ["folders", "docs", "grants", "shares", "labels", "_DocToLabel", "casbin_rule"];

function everyRow() {
  const each = TABLES.map((name) => `SELECT '${name}' || it::text AS row FROM "${name}" it`);
  return db.$queryRawUnsafe(`${each.join(" UNION ALL ")} ORDER BY 1`);
}

let made = 1_000;

/** What a row of a resource could be given. Its parent may be hidden, in another tenant, or itself. */
function dataFor({ dice, graph }, resource, sees) {
  const { key, target, to } = PARENTS[resource];
  const own = graph.rows[target].filter((it) => target !== "labels" || it.teamId === ACME);
  const parent = dice.one(dice.chance(0.85) ? own.filter((it) => sees(target, it)) : own);
  return {
    ...columnsOf(dice)[resource](),
    [key]: dice.chance(0.1) ? null : (parent?.[to] ?? null),
  };
}

/** A write may tie a row only to a record that the caller sees, and leave none tied to another tenant. */
function isWellTied(resource, row, before, sees) {
  const { key, relation, target } = PARENTS[resource];
  const parent = row[relation];
  if (!parent) return true;
  const isKept = before?.[key] === row[key];
  return (isKept || sees(target, parent)) && parent.teamId === ACME;
}

function creating({ world, caller, model, resource, sees }) {
  const { dice, graph } = world;
  const rows = dice.times(dice.one([1, 1, 2]), () => {
    const keys = {
      folders: { id: folderId(++made) },
      docs: { id: docId(made), meta: {} },
      labels: { id: made, name: `label ${made}` },
    };
    return { ...keys[resource], ...dataFor(world, resource, sees) };
  });
  const fields = Object.keys(rows[0]);
  const data = rows.map((row) => ({ ...row, teamId: ACME }));
  const outsiders = data.map((row) => graph.outsider(resource, row));
  const { decide } = referenceFor(world, caller, [graph], { [resource]: outsiders });
  const passes = (row) =>
    isWellTied(resource, row, undefined, sees) &&
    [undefined, ...fields].every((field) => decide("create", resource, row, field));
  return { data, isAllowed: outsiders.every(passes), run: () => model.createMany({ data }) };
}

function updating({ world, caller, model, resource, sees }, olds) {
  const { dice, graph, tables } = world;
  const offered = Object.entries(dataFor(world, resource, sees));
  const data = Object.fromEntries([
    ...dice.some(offered, 0.3),
    dice.chance(0.5) ? offered.at(-1) : offered[0],
  ]);
  const ids = olds.map(({ id }) => id);
  const changed = tables[resource].map((row) => (ids.includes(row.id) ? { ...row, ...data } : row));
  const later = graphOf({ ...tables, [resource]: changed });
  const withId = (rows, id) => rows.find((row) => row.id === id);
  const outsiders = ids.map((id) => graph.outsider(resource, withId(changed, id)));
  const { decide, user } = referenceFor(world, caller, [graph, later], { [resource]: outsiders });

  const update = { before: olds[0], after: withId(later.rows[resource], ids[0]) };
  for (const record of Object.values(update)) {
    const check = { user, tenant: ACME, action: "edit", resource, record, update, now: NOW };
    const byCasbin = world.casbin.enforceSync(...casbinRequest(drive.catalog, check));
    expect(byCasbin, `Seed ${world.seed}: Casbin`).toBe(
      decide("edit", resource, record, undefined, update),
    );
  }

  const passes = (before, at) => (field) =>
    decide("edit", resource, before, field) &&
    [outsiders[at], withId(later.rows[resource], before.id)].every((after) =>
      [before, after].every((record) => decide("edit", resource, record, field, { before, after })),
    );
  const isAllowed = olds.every(
    (before, at) =>
      isWellTied(resource, outsiders[at], before, sees) &&
      [undefined, ...Object.keys(data)].every(passes(before, at)),
  );
  return { data, isAllowed, run: () => model.updateMany({ where: { id: { in: ids } }, data }) };
}

function deleting({ model, resource, decide }, olds) {
  return {
    isAllowed: olds.every((row) => decide("delete", resource, row)),
    run: () => model.deleteMany({ where: { id: { in: olds.map(({ id }) => id) } } }),
  };
}

async function compareWrite(world, tally) {
  const { dice, graph } = world;
  const caller = { userId: dice.one(PEOPLE), tenant: ACME };
  const resource = dice.one(["folders", "folders", "docs", "labels"]);
  const { decide } = referenceFor(world, caller, [graph]);
  const sees = (name, row) => decide("show", name, row);
  const access = await drive.accessOf(caller.userId);
  const setting = { world, caller, resource, decide, sees, model: access.db[MODELS[resource]] };

  // The database refuses to delete a label that has children.
  const kind = dice.one([
    creating,
    updating,
    updating,
    updating,
    resource === "labels" ? updating : deleting,
  ]);
  const seen = graph.rows[resource].filter((row) => sees(resource, row));
  const editable = seen.filter((row) => decide("edit", resource, row));
  const among = kind === updating && dice.chance(0.9) ? editable : seen;
  if (among.length === 0 && kind !== creating) return;
  const olds = [...new Set(dice.times(dice.one([1, 1, 2]), () => dice.one(among)))];
  const { data, isAllowed, run } = kind(setting, olds);

  const before = await everyRow();
  const outcome = await run().catch((error) => error);
  const action = { creating: "create", updating: "edit", deleting: "delete" }[kind.name];
  const given = JSON.stringify([olds.map((it) => it?.id), data], (_, it) =>
    typeof it === "bigint" ? String(it) : it,
  );
  const message = `Seed ${world.seed}: ${caller.userId}, ${action} ${resource} ${given}. ${outcome.message}\n${rulesText(world, action, resource)}\n`;
  if (isAllowed) {
    expect(outcome, message).toEqual({ count: (kind === creating ? data : olds).length });
    world.tables = await storedRows();
    world.graph = graphOf(world.tables);
  } else {
    expect(["FORBIDDEN", "BAD_REQUEST"], message).toContain(outcome.code);
    expect(await everyRow(), message).toEqual(before);
  }
  tally.writes++;
  tally[action][isAllowed ? "allowed" : "refused"]++;
}

longTest(
  "a write is allowed exactly when the rules say so, and a refused one stores nothing",
  { timeout: 0 },
  async () => {
    const counts = () => ({ allowed: 0, refused: 0 });
    const tally = { worlds: 0, writes: 0, create: counts(), edit: counts(), delete: counts() };
    while (tally.writes < WRITES) {
      const world = await installWorld(drive, seed + tally.worlds++, [8, 12]);
      world.casbin = await drive.grantline.enforcer();
      for (let round = 0; round < WRITES_PER_WORLD && tally.writes < WRITES; round++)
        await compareWrite(world, tally);
      expect(errors, `Seed ${world.seed}`).toEqual([]);
    }
    console.log(`Checked writes, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(Math.min(tally.edit.allowed, tally.edit.refused)).toBeGreaterThan(0);
  },
);
