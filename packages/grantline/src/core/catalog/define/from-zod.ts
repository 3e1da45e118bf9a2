import { quoted, suggest } from "../../utilities/suggest.ts";
import { attributesOf, keyFieldsFor, nestedObject, shapeOf } from "../attributes.ts";
import { refuse, type RecordShape } from "./record-shape.ts";
import type { AnyDefinition, Link, ResourceDefinition } from "../types.ts";

/** It also serves a resource with no records, whose shape is empty. */
export function shapeFromZod(
  name: string,
  definition: ResourceDefinition,
  catalog: AnyDefinition,
): RecordShape {
  const { record } = definition;
  if (definition.follows) refuse(name, "`follows` needs a `model`. In zod, nest the object.");
  if (definition.json) refuse(name, "`json` needs a `model`.");
  checkRelations(name, definition, catalog);
  const relations = new Map(Object.entries(definition.relations ?? {}));
  const fields = Object.keys(record ? shapeOf(record) : {}).filter((key) => !relations.has(key));
  const attributes = new Map(record ? attributesOf(record) : []);
  const foreignKeys = readForeignKeys(name, definition, fields);
  const links = [...relations].map(([relation, target]): [string, Link] => {
    const key = foreignKeys.get(relation);
    const [from, to] = key === undefined ? [[], []] : [[key], ["id"]];
    const list = key === undefined && !attributes.has(relation);
    const optional = attributes.get(key ?? relation)?.nullable ?? false;
    return [relation, { target, from, to, back: undefined, list, optional }];
  });
  const key = record ? ["id"] : [];
  return {
    model: undefined,
    key,
    fields,
    relations,
    foreignKeys,
    links: new Map(links),
    attributes,
    lists: new Map(),
    asksDatabase: false,
  };
}

function readForeignKeys(
  name: string,
  { relations = {}, foreignKeys = {} }: ResourceDefinition,
  fields: string[],
): Map<string, string> {
  const names = Object.keys(relations);
  for (const [relation, key] of Object.entries(foreignKeys)) {
    if (!names.includes(relation))
      refuse(name, `${quoted(relation)} is not in \`relations\`. ${suggest(relation, names)}`);
    if (!fields.includes(key))
      refuse(name, `the foreign key ${quoted(key)} is not a field. ${suggest(key, fields)}`);
  }
  const usual = names.flatMap((relation) =>
    keyFieldsFor(relation)
      .filter((key) => fields.includes(key))
      .map((key) => [relation, key] as const),
  );
  return new Map([...usual, ...Object.entries(foreignKeys)]);
}

function checkRelations(
  name: string,
  { record, relations = {} }: ResourceDefinition,
  { resources }: AnyDefinition,
): void {
  for (const [relation, target] of Object.entries(relations)) {
    if (!resources[target]?.record) {
      const hint = suggest(target, Object.keys(resources));
      refuse(name, `the relation ${quoted(relation)} leads to no resource with records. ${hint}`);
    }
  }
  for (const [field, schema] of Object.entries(record ? shapeOf(record) : {})) {
    const nested = nestedObject(schema);
    const target = relations[field];
    if (nested && (target === undefined || resources[target]?.record !== nested)) {
      refuse(name, `${quoted(field)} must be in \`relations\`, and use that resource's schema.`);
    }
  }
}
