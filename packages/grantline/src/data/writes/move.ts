import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { GivenId } from "../../core/catalog/record-id.ts";
import { fieldsSettlingTenant } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, GrantlineError } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { entriesOf } from "../prisma/arguments.ts";
import { whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { tenantColumn } from "./new-record-tenant.ts";
import { assertOwnReferences, withoutTellingKeys } from "./references.ts";
import { RowChecks } from "./row-checks.ts";
import { RowWriter } from "./row-writer.ts";

/** One caller's sessions in two tenants, on one connection. */
interface Move {
  source: Session;
  destination: Session;
  resource: Resource;
}

/** Needs the resource's `move` where the record is, and `create` on it where it goes. */
export async function move(
  { source, destination, resource }: Move,
  id: GivenId,
  data: PlainObject,
): Promise<void> {
  const action = resource.move!;
  const { runtime } = source.caller;
  const [from, to] = [source, destination].map((it) => it.caller.permissions.principal.tenant);
  if (from === to) throw badRequest("A move needs another tenant than that of the request.");
  const given = Object.fromEntries(entriesOf(data));
  for (const field of Object.keys(given))
    if (!resource.fields.includes(field) || resource.key.includes(field))
      throw badRequest(`${quoted(field)} is not a field of ${resource.name} that can change.`);
  const values = { ...given, ...tenantColumn(resource, action, given, to!) };
  const fields = Object.keys(given).filter((it) => !fieldsSettlingTenant(resource).includes(it));
  await runtime.client.assertTransactional(resource, "findMany");

  let hasBegun = false;
  const work = async (writer: RowWriter): Promise<PlainObject> => {
    const { tx } = writer;
    const store = writer.storeOf(resource);
    await destination.effects.begin(tx, resource);
    const rows = await store.held(() => runtime.table(tx, resource.name).findAll([id]));
    const leaving = new RowChecks(source, tx, resource, action);
    const arriving = new RowChecks(destination, tx, resource, "create");
    await leaving.before(rows, fields);
    arriving.beforeCreate();
    await assertNothingStays(source, tx, resource, rows);
    const quota = await destination.effects.beforeCreate(tx, {
      action: "create",
      resource,
      count: 1,
    });

    hasBegun = true;
    await writer.step({ resource, action, rows, sets: Object.keys(values) }, () =>
      store.update("updateMany", rows, values),
    );
    const moved = await store.reread(rows);
    await assertOwnReferences(destination, tx, resource, moved, []);
    const [row, before] = [moved[0]!, rows[0]!];
    await leaving.after([{ row, before, fields }], { resource, rows: moved, before: rows });
    await arriving.after([{ row, fields }], { resource, rows: moved });
    quota?.(moved);
    // Its shares were given where it was, and must not come alive if it returns.
    await source.effects.afterCreate(tx, resource.name, moved);
    writer.allowed.push([action, resource, rows]);
    return row;
  };
  const row = await RowWriter.run(source, undefined, resource, work).catch(
    async (error: unknown) => {
      const write = { resource, action: "create", data: values };
      throw hasBegun ? await withoutTellingKeys(destination, write, error) : error;
    },
  );
  const { caller } = destination;
  caller.record(
    caller.decide("create", resource.name, row),
    "create",
    resource.name,
    row,
    undefined,
    true,
  );
}

/** Rows that reach their tenant through the record go with it. Any others would be left tied across tenants. */
async function assertNothingStays(
  { caller }: Session,
  tx: Queryable,
  resource: Resource,
  rows: readonly PlainObject[],
): Promise<void> {
  for (const [relation, { from, target, back, list }] of resource.links) {
    if (from.length > 0 || target === undefined) continue;
    const { tenant, labels } = resourceNamed(caller.permissions.schema, target);
    if (!tenant || tenant.startsWith(`${back}.`)) continue;
    const where = { ...whereAmong(resource.key, rows), [relation]: { [list ? "some" : "is"]: {} } };
    if (await caller.runtime.table(tx, resource.name).hasAny(where))
      throw new GrantlineError("CONFLICT", `It has ${labels.label}, which would stay behind.`);
  }
}
