import type { Model, ModelRelation } from "../../../core/catalog/data-model.ts";
import { storedValue, type RoleSource } from "../../../core/catalog/define/role-sources.ts";
import { reachable } from "../../../core/utilities/reachable.ts";
import type { PlainObject } from "../../prisma/types.ts";
import type { Queryable } from "../connection/database.ts";
import { tableOf, tieOf } from "../joins.ts";
import { raw, sql } from "../statement.ts";
import { MAX_TABLE_ROLES, tooManyRoles } from "./read-roles.ts";
import { hasKeyAmong, keyTextOf, type Keys } from "./source-sql.ts";

/** What is done to some rows. Without `sets`, they are deleted. */
interface Effect extends Keys {
  sets: readonly string[] | undefined;
}

const modelsBySources = new WeakMap<readonly RoleSource[], Set<string>>();

/** The models on the sources' paths, and those whose rows these refer to, however indirectly. */
function modelsBehind(sources: readonly RoleSource[]): Set<string> {
  let found = modelsBySources.get(sources);
  if (!found) {
    const onPaths = sources.flatMap(({ tables }) => tables.map(({ model }) => model.name));
    found = reachable(onPaths, (name) =>
      Object.values(sources[0]!.models[name]!.relations).flatMap((it) =>
        it.from.length > 0 ? it.model : [],
      ),
    );
    modelsBySources.set(sources, found);
  }
  return found;
}

export function keysOf(model: Model, rows: readonly PlainObject[]): Keys {
  const stored = (row: PlainObject, name: string): string => {
    const [field, text] = [model.fields[name]!, String(row[name])];
    if (!(name in row))
      throw new Error(
        `${model.name} bears on roles, so its resource needs the key field "${name}".`,
      );
    return field.values ? storedValue(field, text)! : text;
  };
  return { model, keys: rows.map((row) => model.key.map((name) => stored(row, name))) };
}

/** These rows, and those near a source that foreign keys change or delete along with them. */
export async function reachedRows(
  db: Queryable,
  sources: readonly RoleSource[],
  first: Effect,
): Promise<Keys[]> {
  const relevant = modelsBehind(sources);
  if (!relevant.has(first.model.name)) return [];
  const effects = [first];
  const seen = new Set<string>();
  for (const effect of effects) {
    for (const [name, { model: other, back }] of Object.entries(effect.model.relations)) {
      const model = sources[0]!.models[other]!;
      const relation = model.relations[back];
      if (!relation || !relevant.has(other) || !isFollowed(relation, effect)) continue;
      const sets = !effect.sets && relation.onDelete === "Cascade" ? undefined : relation.from;
      const keys: string[][] = [];
      for (const key of await referringKeys(db, effect, name, model)) {
        const mark = `${other} ${sets?.join()} ${key}`;
        if (seen.has(mark)) continue;
        if (seen.add(mark).size > MAX_TABLE_ROLES) throw tooManyRoles();
        keys.push(JSON.parse(key) as string[]);
      }
      if (keys.length > 0) effects.push({ model, keys, sets });
    }
  }
  return [...new Set(effects.map(({ model }) => model.name))].map((name) => {
    const own = effects.filter(({ model }) => model.name === name);
    return { model: own[0]!.model, keys: own.flatMap(({ keys }) => keys) };
  });
}

function isFollowed({ from, to, onDelete }: ModelRelation, { sets }: Effect): boolean {
  if (from.length === 0) return false;
  if (sets) return to.some((field) => sets.includes(field));
  return onDelete !== "Restrict" && onDelete !== "NoAction";
}

async function referringKeys(
  db: Queryable,
  keys: Keys,
  relation: string,
  model: Model,
): Promise<string[]> {
  const [near, far] = [
    { model: keys.model, alias: "near" },
    { model, alias: "far" },
  ];
  const statement = sql`SELECT ${keyTextOf([far])} AS key
    FROM ${tableOf(near.model)} AS near, ${tableOf(model)} AS far
    WHERE ${tieOf(near, relation, far).on} AND ${hasKeyAmong(near, keys)}
    LIMIT ${raw(MAX_TABLE_ROLES + 1)}`;
  const found = (await db.$queryRawUnsafe(...statement.numbered())) as { key: string }[];
  return found.map(({ key }) => key);
}
