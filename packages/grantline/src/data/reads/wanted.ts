import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import { entriesOf } from "../prisma/arguments.ts";
import { describeModel } from "../prisma/data-model.ts";
import { computedFieldsOf, isOmittedByClient } from "../prisma/extensions.ts";
import type { PlainObject } from "../prisma/types.ts";
import { assertInCatalog } from "./checked-filters.ts";
import type { Reader } from "./reader.ts";

/** What `select`, `include` and `omit` ask for at one level. */
export interface Wanted {
  /** Each stored or computed field, with the stored fields that it gives away. */
  fields: Map<string, readonly string[]>;
  relations: Map<string, unknown>;
  counts: unknown;
}

export function wantedOf(reader: Reader, resource: Resource, args: PlainObject): Wanted {
  const { select, include, omit } = args;
  if (select && (include ?? omit))
    throw badRequest("A query with select cannot have include or omit.");
  const { client, models } = reader.caller.runtime;
  const model = models[resource.name] ?? "";
  const columns = describeModel(client.db, model)?.columns;
  const computed = computedFieldsOf(client.db, model);
  const stored = resource.fields.filter((field) => columns?.has(field) ?? true);
  const names = [...new Set([...stored, ...computed.keys()])];
  const assertKnown = (name: string, known: readonly string[]): void => {
    assertInCatalog(reader, resource, name);
    if (known.includes(name)) return;
    throw badRequest(`${quoted(name)} is not a field of ${resource.name}. ${suggest(name, known)}`);
  };

  const chosen = new Map(entriesOf(select ?? include).filter(([, wanted]) => wanted));
  const relations = [...resource.relations.keys()];
  for (const name of chosen.keys())
    assertKnown(name, [...(select ? names : []), ...relations, "_count"]);
  const omitted = new Map(entriesOf(omit));
  for (const name of omitted.keys()) assertKnown(name, [...names, ...(columns?.keys() ?? [])]);
  const isWanted = (name: string): boolean =>
    select ? chosen.has(name) : !(omitted.get(name) ?? isOmittedByClient(client.db, model, name));
  const sourcesOf = (name: string): string[] => [
    ...(resource.fields.includes(name) ? [name] : []),
    ...(computed.get(name) ?? []),
  ];
  return {
    fields: new Map(names.filter(isWanted).map((name) => [name, sourcesOf(name)])),
    relations: new Map([...chosen].filter(([name]) => resource.relations.has(name))),
    counts: chosen.get("_count"),
  };
}
