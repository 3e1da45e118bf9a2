import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { idOf, typedId, type Id } from "../../core/catalog/record-id.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { Table } from "../../data/prisma/table.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { checksOfMask } from "../../data/reads/mask.ts";
import { RuleFilters } from "../../data/reads/rule-filters.ts";
import type { AdminRequest } from "../admin-request.ts";

const LABEL_FIELDS = ["title", "name", "label", "subject", "email"];
const MAX_FOUND = 20;
const MAX_NAME_SHOWN = 100;

function tableAt({ runtime }: AdminRequest, resource: Resource): Table {
  if (runtime.models[resource.name] === undefined)
    throw badRequest(
      `The records of ${resource.name} cannot be looked up: it has no entry in "models".`,
    );
  return runtime.table(runtime.store.db, resource.name);
}

/** Those of some records that the caller sees. The database has answered all that masking them asks. */
async function seenAmong(
  admin: AdminRequest,
  resource: Resource,
  ids: readonly Id[],
): Promise<readonly PlainObject[]> {
  const { decisions, schema } = admin;
  const rows = ids.length === 0 ? [] : await tableAt(admin, resource).find(ids);
  if (!decisions) return rows;
  await decisions.askDatabase(
    rows.flatMap((row) => [
      [resource.read!, resource.name, row] as const,
      ...checksOfMask(schema, resource, row),
    ]),
  );
  return rows.filter((row) => decisions.sees(resource.name, row));
}

/** The fields that can name a record for people, the best first. */
function labelFieldsOf({ attributes, secret }: Resource): string[] {
  return LABEL_FIELDS.filter((field) => {
    const { type, values, column, list } = attributes.get(field) ?? {};
    return type === "string" && !values && !list && column !== "uuid" && !secret.includes(field);
  });
}

/** Its title or name, if it has one that the caller sees. */
export function nameOfRecord(
  { decisions }: AdminRequest,
  resource: Resource,
  record: PlainObject,
): string | undefined {
  const field = labelFieldsOf(resource).find(
    (it) =>
      record[it] && decisions?.decide(resource.read!, resource.name, record, it).allowed !== false,
  );
  return field && String(record[field]).slice(0, MAX_NAME_SHOWN);
}

/** The same for several records, with a query for each resource. */
export async function namesOfRecords(
  admin: AdminRequest,
  records: readonly { resource: Resource; id: Id }[],
): Promise<(string | undefined)[]> {
  const names = new Map<string, string | undefined>();
  for (const group of groupBy(records, ({ resource }) => resource.name).values()) {
    const { resource } = group[0]!;
    if (labelFieldsOf(resource).length === 0) continue;
    const ids = group.map(({ id }) => id);
    for (const row of await seenAmong(admin, resource, ids))
      names.set(`${resource.name}/${idOf(resource, row)}`, nameOfRecord(admin, resource, row));
  }
  return records.map(({ resource, id }) => names.get(`${resource.name}/${id}`));
}

/** A record that the caller sees. */
export async function recordAt(
  admin: AdminRequest,
  resource: Resource,
  id: string,
): Promise<PlainObject> {
  const typed = typedId(resource, id);
  const [row] = await seenAmong(admin, resource, typed === undefined ? [] : [typed]);
  if (!row) throw notFound();
  return row;
}

/** A few of the records that the user sees, by their title or name, or by their id. */
export async function searchRecords(
  admin: AdminRequest,
  name: string,
  text: string,
): Promise<{ id: string; label: string }[]> {
  const resource = resourceNamed(admin.schema, name);
  const table = tableAt(admin, resource);
  const { permissions } = admin.decisions!;
  const field = labelFieldsOf(resource).find((it) =>
    alwaysSees(permissions, resource, [it], admin.now),
  );
  const seen = new RuleFilters(permissions, admin.now).allowing(resource.read!, resource);
  const typed = typedId(resource, text);
  const rows = [
    ...(await seenAmong(admin, resource, typed === undefined ? [] : [typed])),
    ...(await table.search(seen, field, text, MAX_FOUND)),
  ];
  const labels = new Map(
    rows.map((row) => [String(idOf(resource, row)), field && (row[field] as string | null)]),
  );
  return [...labels].map(([id, label]) => ({ id, label: label || id }));
}
