import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import { typedId } from "../../core/catalog/keys.ts";
import type { Table } from "../../data/prisma/table.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { whereOf } from "../../data/reads/where.ts";
import type { Desk } from "../admin-request.ts";

const LABEL_FIELDS = ["title", "name", "label", "subject", "email"];
const MAX_FOUND = 20;

function tableAt({ runtime }: Desk, resource: Resource): Table {
  if (runtime.models[resource.name] === undefined)
    throw badRequest(
      `The records of ${resource.name} cannot be looked up: it has no entry in "models".`,
    );
  return runtime.table(runtime.store.db, resource.name);
}

/** A record that the desk's user sees. */
export async function recordAt(desk: Desk, resource: Resource, id: string): Promise<PlainObject> {
  const typed = typedId(resource, id);
  const [row] = typed === undefined ? [] : await tableAt(desk, resource).find([typed]);
  if (!row || desk.judge?.sees(resource.name, row) === false) throw notFound();
  return row;
}

/** A few of the records that the user sees, by their title or name, or by their id. */
export async function searchRecords(
  desk: Desk,
  name: string,
  text: string,
): Promise<{ id: string; label: string }[]> {
  const resource = resourceNamed(desk.schema, name);
  const table = tableAt(desk, resource);
  const { permissions } = desk.judge!;
  const field = LABEL_FIELDS.find((it) => {
    const { type, values, column } = resource.attributes.get(it) ?? {};
    return (
      type === "string" &&
      !values &&
      column !== "uuid" &&
      alwaysSees(permissions, resource, [it], desk.now)
    );
  });
  const seen = whereOf(permissions, resource.read!, resource, desk.now);
  const typed = typedId(resource, text);
  const exact = typed === undefined ? [] : await table.find([typed]);
  // Prisma passes `%` and `_` on to LIKE as wildcards.
  const contains = { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
  const named = text === "" ? {} : field && { [field]: contains };
  const rows = [
    ...exact.filter((row) => desk.judge!.sees(name, row)),
    ...(named ? await table.first(MAX_FOUND, { AND: [seen, named] }) : []),
  ];
  const labels = new Map(
    rows.map((row) => [String(row.id), field && (row[field] as string | null)]),
  );
  return [...labels].map(([id, label]) => ({ id, label: label || id }));
}
