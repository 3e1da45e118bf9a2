import { tenantOfRecord } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { Session } from "../caller.ts";
import type { Delegate } from "../prisma/app-client.ts";
import { assertWithinLimits, knownArguments, narrowed } from "../prisma/arguments.ts";
import { selecting, whereAmong } from "../prisma/key-filters.ts";
import { unsplittable, withFiltersFound } from "../prisma/later-filter.ts";
import { selectingTenant } from "../prisma/tenant-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import { checkedArguments, SELECTING } from "./checked-arguments.ts";
import { allowing, read } from "./read.ts";
import { Reader } from "./reader.ts";

/** One caller's sessions in several tenants, on one connection. */
export interface ListAcross {
  resource: Resource;
  sessions: readonly Session[];
  /** An action on records that each row must allow too. */
  action: string | undefined;
}

const FINDING = ["where", "orderBy", "take", "skip", ...SELECTING, "answers"];

/** One query finds the page's keys, in order. Each tenant's rows then come through its own rules. */
export async function findAcross(list: ListAcross, given: unknown): Promise<PlainObject[]> {
  const { resource, sessions, action } = list;
  assertWithinLimits(given);
  const { where, take, skip, ...rest } = knownArguments("findMany", given, FINDING);
  if (sessions.length === 0) return [];
  // With ties broken, a tenant's rows come in the order that they have in the page.
  const orderBy = [[rest.orderBy ?? []].flat(), resource.key.map((it) => ({ [it]: "asc" }))].flat();
  const select = { ...selecting(resource.key), ...selectingTenant(resource) };
  const page = await querying(list, { where, orderBy }, (model, all) =>
    model.findMany({ where: all, orderBy, take, skip, select }),
  );

  const rows = new Map<unknown, Iterator<PlainObject, undefined>>();
  for (const [tenant, keys] of groupBy(page, (row) => tenantOfRecord(resource, row))) {
    const session = sessions.find(({ caller }) => caller.permissions.principal.tenant === tenant);
    const args = { ...rest, orderBy, action, where: whereAmong(resource.key, keys) };
    const found = session ? await read(session, resource, "findMany", args) : [];
    rows.set(tenant, (found as PlainObject[]).values());
  }
  return page.flatMap<PlainObject>(
    (it) => rows.get(tenantOfRecord(resource, it))!.next().value ?? [],
  );
}

export async function countAcross(list: ListAcross, given: unknown): Promise<number> {
  assertWithinLimits(given);
  const args = knownArguments("count", given, ["where"]);
  if (list.sessions.length === 0) return 0;
  return querying(list, args, (model, where) => model.count({ where }));
}

/** Each tenant checks the query by itself, since a field that one shows another may hide. */
function querying<T>(
  { resource, sessions, action }: ListAcross,
  args: PlainObject,
  run: (model: Delegate, where: PlainObject) => Promise<T>,
): Promise<T> {
  const filters = sessions.map(({ caller }) => {
    const reader = new Reader(caller, resource, true);
    const { where } = checkedArguments(reader, resource, args);
    const seen = narrowed(where, reader.visible(resource));
    return action === undefined ? seen : narrowed(seen, allowing(reader, resource, action));
  });
  const { caller, connection } = sessions[0]!;
  return connection.read(async (db) => {
    const OR: unknown[] = [];
    // One by one: two tenants' lists of keys can have the same name.
    for (const filter of filters) OR.push(await withFiltersFound(db, filter));
    const where = { AND: [{ OR }, unsplittable(resource)] };
    return run(caller.runtime.client.finding(db, resource), where);
  });
}
