import { quoted, suggest } from "../../utilities/suggest.ts";
import { attributesOf, type Attribute } from "../attributes.ts";
import type { DataModel } from "../data-model.ts";
import type { KnownJsonPaths, NoMistakes, SchemaDefinition } from "./definition-types.ts";
import { shapeFromSchema, subjectFromSchema } from "./from-schema.ts";
import { shapeFromZod } from "./from-zod.ts";
import { readLabels } from "../labels.ts";
import { refuse } from "./record-shape.ts";
import { readRequestValues } from "./request-values.ts";
import type { NoRoleMistakes } from "./role-source-types.ts";
import { readRoleSources } from "./role-sources.ts";
import { isTenantItself } from "../tenancy.ts";
import type {
  AnyDefinition,
  Catalog,
  CatalogDefinition,
  Resource,
  ResourceDefinition,
} from "../types.ts";

/** The form of a resource's or an action's name. */
export const CATALOG_NAME = /^[A-Za-z][\w-]*$/;

const POLICY_RESOURCE: ResourceDefinition = { collection: ["view", "manage"] };

/** Declares an app's resources and actions on its Prisma schema. A mistake throws here, at start. */
export function defineCatalog<Types, const D extends SchemaDefinition<Types> & AnyDefinition>(
  definition: D & {
    schema: DataModel<Types>;
    resources: NoInfer<KnownJsonPaths<Types, D["resources"]> & NoMistakes<Types, D["resources"]>>;
  } & NoInfer<NoRoleMistakes<Types, D>>,
): Catalog<D>;
/** Declares them with a zod object for each record. */
export function defineCatalog<const D extends CatalogDefinition>(definition: D): Catalog<D>;
export function defineCatalog(definition: AnyDefinition): Catalog<AnyDefinition> {
  if ("policy" in definition.resources) refuse("policy", "this resource is built in.");
  const declared = Object.entries({ ...definition.resources, policy: POLICY_RESOURCE });
  const hasTenants = declared.some(([, resource]) => typeof resource.tenant === "string");
  const resources = declared.map(([name, resource]) => {
    // Forgetting the tenant on one resource would show its records to every tenant.
    if (hasTenants && (resource.record ?? resource.model) && resource.tenant === undefined) {
      refuse(name, "name its tenant field, or write `tenant: null` if all tenants share it.");
    }
    return readResource(name, resource, definition);
  });

  for (const resource of resources) checkTenant(resource, resources);

  return {
    definition,
    resources: resources.map(({ name }) => name),
    actions: Object.fromEntries(
      resources.map((it) => [it.name, [...it.collection, ...it.actions]]),
    ),
    schema: {
      subject: readSubject(definition),
      ...readRequestValues(definition, hasTenants),
      resources: new Map(resources.map((resource) => [resource.name, resource])),
      hasTenants,
      roleSources: readRoleSources(definition, hasTenants),
    },
  } as unknown as Catalog<AnyDefinition>;
}

function readSubject(definition: AnyDefinition): Map<string, Attribute> {
  const { subject } = definition;
  const attributes =
    "_zod" in subject ? attributesOf(subject) : subjectFromSchema(definition, subject);
  const id = attributes.get("id");
  if (id?.type !== "string" || id.nullable || id.list) refuse("subject", "it needs a string `id`.");
  if (attributes.has("key")) refuse("subject", "`key` is reserved for the model.");
  for (const [name, { type }] of attributes) {
    if (type === "relation") refuse("subject", `${quoted(name)} is nested. Flatten it.`);
  }
  return attributes;
}

function readResource(
  name: string,
  definition: ResourceDefinition,
  catalog: AnyDefinition,
): Resource {
  const { collection = [], actions = [], hideable = [], secret = [] } = definition;
  const names = [...collection, ...actions];
  for (const word of [name, ...names]) {
    if (!CATALOG_NAME.test(word)) {
      refuse(name, `${quoted(word)} must be a letter, then letters, digits, "-" or "_".`);
    }
  }
  if (new Set(names).size < names.length) refuse(name, "an action is listed twice.");
  const shape = (definition.model ? shapeFromSchema : shapeFromZod)(name, definition, catalog);
  const hasRecords = shape.key.length > 0;
  if (!hasRecords && actions.length > 0)
    refuse(name, "actions on records need a `record` schema, or a `model`.");

  // zod does not tell a list column from a Json one, and their filters differ.
  const attributes = new Map([...shape.attributes].filter(([, it]) => !it.list || shape.model));
  const read = hasRecords ? (definition.read ?? "show") : undefined;
  if (read !== undefined && !actions.includes(read)) {
    refuse(name, `add ${quoted(read)} to \`actions\`, or name the action for seeing in \`read\`.`);
  }
  const tenant = definition.tenant ?? undefined;
  const resource = {
    ...shape,
    name,
    labels: readLabels(name, definition, { ...shape, actions: names }),
    collection,
    actions,
    read,
    tenant,
    move: definition.move,
    hideable,
    secret,
    attributes,
  };
  checkKeys(resource);
  checkHidden(resource);
  return resource;
}

function checkKeys(resource: Resource): void {
  const { name, key, tenant, attributes, fields, model } = resource;
  for (const path of [...key, tenant ?? []].flat()) {
    const { type, nullable, list, json } = attributes.get(path) ?? {};
    const fits = (type === "string" || type === "integer" || type === "bigint") && !list && !json;
    const isKey = key.includes(path);
    if (fits && !(isKey && nullable) && (fields.includes(path) || (model && !isKey))) continue;
    const types = model ? "String, Int or BigInt" : "z.string() or z.int()";
    refuse(name, `the record needs ${quoted(path)}, as ${types}${isKey ? ", never null" : ""}.`);
  }
}

function checkTenant(resource: Resource, all: readonly Resource[]): void {
  const { name, tenant = "", links, move, actions, read } = resource;
  const [step = "", ...rest] = tenant.split(".");
  if (rest.length > 0) {
    const { from, target } = links.get(step)!;
    if (from.length === 0)
      refuse(name, `${quoted(step)} is no parent: its key is at the other end.`);
    // Otherwise a record and its parent could be in two tenants.
    const parent = all.find((it) => it.name === target)!;
    if (parent.tenant !== rest.join("."))
      refuse(name, `its tenant must be that of ${parent.name}, which is ${quoted(parent.tenant)}.`);
  }
  if (move === undefined) return;
  if (!actions.includes(move) || [read, "create", "edit", "delete"].includes(move))
    refuse(name, `\`move\` must name an action of its own in \`actions\`.`);
  if (
    !resource.model ||
    !resource.tenant ||
    isTenantItself(resource) ||
    !actions.includes("create")
  )
    refuse(name, "a move needs a `model`, a tenant apart from its key, and the action `create`.");
}

function checkHidden({ name, key, tenant, fields, hideable, secret, links }: Resource): void {
  const foreign = [...links.values()].flatMap(({ target, from }) => (target ? [from] : []));
  // A relation gives its key away. It can be hidden with that key only if the key is one field.
  const fixed = [...key, tenant, ...foreign.filter((from) => from.length > 1).flat()];
  const canHide = fields.filter((field) => !fixed.includes(field));
  for (const field of [...hideable, ...secret].filter((it) => !canHide.includes(it)))
    refuse(name, `${quoted(field)} cannot be hidden. ${suggest(field, canHide)}`);
  for (const field of secret) {
    if (hideable.includes(field))
      refuse(name, `${quoted(field)} is secret, so it is not hideable.`);
    if (foreign.flat().includes(field))
      refuse(name, `${quoted(field)} cannot be secret: its relation would give it away.`);
  }
}
