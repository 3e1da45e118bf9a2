import { quoted, suggest } from "../utilities/suggest.ts";
import { attributesOf, keyFieldsFor, nestedObject, shapeOf, type Attribute } from "./attributes.ts";
import type { Catalog, CatalogDefinition, Resource, ResourceDefinition } from "./types.ts";

/** The form of a resource's or an action's name. */
export const CATALOG_NAME = /^[A-Za-z][\w-]*$/;

const POLICY_RESOURCE: ResourceDefinition = { collection: ["view", "manage"] };

/** Declares an app's resources and actions. A mistake in the declaration throws here, at start. */
export function defineCatalog<const D extends CatalogDefinition>(definition: D): Catalog<D> {
  if ("policy" in definition.resources) refuse("policy", "this resource is built in.");
  const declared = Object.entries({ ...definition.resources, policy: POLICY_RESOURCE });
  const hasTenants = declared.some(([, resource]) => typeof resource.tenant === "string");
  const resources = declared.map(([name, resource]) => {
    // Forgetting the tenant on one resource would show its records to every tenant.
    if (hasTenants && resource.record && resource.tenant === undefined) {
      refuse(name, "name its tenant field, or write `tenant: null` if all tenants share it.");
    }
    checkRelations(name, resource, definition);
    return readResource(name, resource);
  });

  return {
    definition,
    resources: resources.map(({ name }) => name),
    actions: Object.fromEntries(
      resources.map((it) => [it.name, [...it.collection, ...it.actions]]),
    ),
    schema: {
      subject: readSubject(definition),
      resources: new Map(resources.map((resource) => [resource.name, resource])),
      hasTenants,
    },
  } as unknown as Catalog<D>;
}

function refuse(where: string, problem: string): never {
  throw new Error(`Catalog, ${where}: ${problem}`);
}

function readSubject({ subject }: CatalogDefinition): Map<string, Attribute> {
  const attributes = attributesOf(subject);
  const id = attributes.get("id");
  if (id?.type !== "string" || id.nullable || id.list) refuse("subject", "it needs a string `id`.");
  if (attributes.has("key")) refuse("subject", "`key` is reserved for the model.");
  for (const [name, { type }] of attributes) {
    if (type === "relation") refuse("subject", `${quoted(name)} is nested. Flatten it.`);
  }
  return attributes;
}

function readResource(name: string, definition: ResourceDefinition): Resource {
  const { record, collection = [], actions = [], hideable = [] } = definition;
  const names = [...collection, ...actions];
  for (const word of [name, ...names]) {
    if (!CATALOG_NAME.test(word)) {
      refuse(name, `${quoted(word)} must be a letter, then letters, digits, "-" or "_".`);
    }
  }
  if (new Set(names).size < names.length) refuse(name, "an action is listed twice.");
  if (!record && actions.length > 0) refuse(name, "actions on records need a `record` schema.");

  const relations = new Map(Object.entries(definition.relations ?? {}));
  const fields = Object.keys(record ? shapeOf(record) : {}).filter((key) => !relations.has(key));
  const attributes = new Map(
    [...(record ? attributesOf(record) : [])].filter(([, it]) => !it.list),
  );
  const read = record && (definition.read ?? "show");
  const tenant = definition.tenant ?? undefined;

  if (read !== undefined && !actions.includes(read)) {
    refuse(name, `add ${quoted(read)} to \`actions\`, or name the action for seeing in \`read\`.`);
  }
  const keys = [record && "id", tenant].filter((key) => key !== undefined);
  for (const key of keys) {
    const { type, nullable } = attributes.get(key) ?? {};
    if ((type !== "string" && type !== "integer") || nullable || !fields.includes(key)) {
      refuse(name, `the record needs ${quoted(key)}, as z.string() or z.int(), never null.`);
    }
  }
  const canHide = fields.filter((field) => !keys.includes(field));
  for (const field of hideable.filter((it) => !canHide.includes(it))) {
    refuse(name, `${quoted(field)} cannot be hidden. ${suggest(field, canHide)}`);
  }
  const foreignKeys = readForeignKeys(name, definition, fields);
  return {
    name,
    collection,
    actions,
    read,
    tenant,
    fields,
    hideable,
    relations,
    foreignKeys,
    attributes,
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
  { resources }: CatalogDefinition,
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
