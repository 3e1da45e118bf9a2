import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { idOf, typedId } from "../../core/catalog/record-id.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import type { Table } from "../../data/prisma/table.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { RuleFilters } from "../../data/reads/rule-filters.ts";
import type { AdminRequest } from "../admin-request.ts";

const LABEL_FIELDS = ["title", "name", "label", "subject", "email"];
const MAX_FOUND = 20;

function tableAt({ runtime }: AdminRequest, resource: Resource): Table {
  if (runtime.models[resource.name] === undefined)
    throw badRequest(
      `The records of ${resource.name} cannot be looked up: it has no entry in "models".`,
    );
  return runtime.table(runtime.store.db, resource.name);
}

/** A record that the caller sees. */
export async function recordAt(
  admin: AdminRequest,
  resource: Resource,
  id: string,
): Promise<PlainObject> {
  const typed = typedId(resource, id);
  const [row] = typed === undefined ? [] : await tableAt(admin, resource).find([typed]);
  if (!row || admin.decisions?.sees(resource.name, row) === false) throw notFound();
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
  const field = LABEL_FIELDS.find((it) => {
    const { type, values, column, list } = resource.attributes.get(it) ?? {};
    return (
      type === "string" &&
      !values &&
      !list &&
      column !== "uuid" &&
      alwaysSees(permissions, resource, [it], admin.now)
    );
  });
  const seen = new RuleFilters(permissions, admin.now).allowing(resource.read!, resource);
  const typed = typedId(resource, text);
  const exact = typed === undefined ? [] : await table.find([typed]);
  const rows = [
    ...exact.filter((row) => admin.decisions!.sees(name, row)),
    ...(await table.search(seen, field, text, MAX_FOUND)),
  ];
  const labels = new Map(
    rows.map((row) => [String(idOf(resource, row)), field && (row[field] as string | null)]),
  );
  return [...labels].map(([id, label]) => ({ id, label: label || id }));
}
