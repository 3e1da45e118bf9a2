import { recordKey, tenantKey, unescapeName, userIdIn, userKey } from "../../core/catalog/keys.ts";
import { typedId } from "../../core/catalog/record-id.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { describeModel } from "../../data/prisma/data-model.ts";
import type { Id } from "../../data/prisma/table.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { countDeletedRows } from "../../data/sql/deleted-rows.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Runtime } from "../runtime.ts";
import { COMMON_SHARD } from "../store/tables.ts";

/** Records and users, by their keys in rules. */
export interface RuleNames {
  objects: string[];
  subjects: string[];
}

const IDS_PER_QUERY = 10_000;

/**
 * Runs a delete. If it took along other records or users that rules name, by a cascade or a
 * trigger, it undoes the delete and gives those, so that the caller can deal with their rules.
 */
export async function deleteUnlessCascading(
  decisions: RequestDecisions,
  tx: Queryable,
  { resource, count, run }: { resource: string; count: number; run: () => Promise<void> },
  known: RuleNames,
): Promise<RuleNames | undefined> {
  const { runtime, permissions } = decisions;
  const before = await deletedSoFar(runtime, tx);
  await tx.$queryRawUnsafe("SAVEPOINT grantline_delete");
  await run();
  const after = await deletedSoFar(runtime, tx);
  const reached = [...after.keys()].filter((name) => {
    const [earlier, later] = [before.get(name)!, after.get(name)!];
    return earlier === null || later === null || later - earlier > (name === resource ? count : 0);
  });
  if (reached.length === 0) return undefined;

  // A tenant's records lead to no other tenant's, unless they are people, who can work in several.
  const isConfined =
    permissions.schema.resources.get(resource)!.tenant !== undefined &&
    ![resource, ...reached].includes(runtime.userResource ?? "");
  const ruled = await runtime.store.tables.readRuledNames(tx, {
    resources: reached,
    users: reached.includes(runtime.userResource ?? ""),
    shards: isConfined ? [COMMON_SHARD, tenantKey(permissions.principal.tenant)] : "all",
  });
  const others = without(ruled, known);
  const absent = without(others, await existing(runtime, tx, others));
  if (absent.objects.length + absent.subjects.length === 0) return undefined;

  await tx.$queryRawUnsafe("ROLLBACK TO grantline_delete");
  // A rule may also name a record that is yet to be made. That one stays.
  return existing(runtime, tx, absent);
}

/** The counts of deleted rows, by resource. */
async function deletedSoFar(
  { models, store }: Runtime,
  tx: Queryable,
): Promise<Map<string, number | null>> {
  const names = [...store.engine.schema.resources.keys()].filter((name) => models[name]);
  const tables = names.map((name) => describeModel(store.db, models[name]!));
  const counts = await countDeletedRows(tx, tables);
  return new Map(names.map((name, index) => [name, counts[index] ?? null]));
}

function without(names: RuleNames, others: RuleNames): RuleNames {
  const dropped = new Set([...others.objects, ...others.subjects]);
  return {
    objects: names.objects.filter((key) => !dropped.has(key)),
    subjects: names.subjects.filter((key) => !dropped.has(key)),
  };
}

/** Those that have a row. A resource with no model is taken to have none. */
export async function existing(
  runtime: Runtime,
  db: Queryable,
  { objects, subjects }: RuleNames,
): Promise<RuleNames> {
  async function idsIn(name: string, texts: (string | undefined)[]): Promise<Id[]> {
    const resource = runtime.store.engine.schema.resources.get(name);
    if (!resource || !runtime.models[name]) return [];
    const ids = texts.flatMap((text) =>
      text === undefined ? [] : (typedId(resource, text) ?? []),
    );
    let found: Id[] = [];
    for (const batch of batchesOf(ids, IDS_PER_QUERY))
      found = found.concat(await runtime.table(db, name).storedIds(batch));
    return found;
  }

  let found: string[] = [];
  for (const [name, keys] of groupBy(objects, (key) => key.split("/")[0]!)) {
    const ids = await idsIn(
      name,
      keys.map((key) => unescapeName(key.slice(name.length + 1))),
    );
    found = found.concat(ids.map((id) => recordKey(name, id)));
  }
  const users = await idsIn(runtime.userResource ?? "", subjects.map(userIdIn));
  return { objects: found, subjects: users.map((id) => userKey(String(id))) };
}
