import type { Attribute } from "./attributes.ts";
import type { Label } from "./labels.ts";
import { actionsOf, canBeNull, fieldsOf } from "./lookup.ts";
import { labelsOnPath, pathLabel } from "./path-labels.ts";
import type { Resource, Schema } from "./types.ts";

/** A value that a condition can read, by its path in the record or its name on the user. */
export interface AttributeDescription
  extends Omit<Attribute, "values" | "column" | "width">, Label {
  path: string;
  values?: string[] | undefined;
}

/** A relation that a condition can ask about. Its label is that of the path's last step. */
export interface RelationDescription extends Label {
  path: string;
  /** The resource at its far end. */
  resource: string;
  isToMany: boolean;
  /** The steps before the last, in words. Empty for a relation of the record itself. */
  through: string;
}

export interface ResourceDescription extends Label {
  name: string;
  singular: string;
  /** Whether its records can be looked up. */
  hasModel: boolean;
  /** Which of its attributes a condition can compare with each other. */
  compares: "none" | "own" | "all";
  attributes: AttributeDescription[];
  relations: RelationDescription[];
  fields: (Label & { name: string })[];
  actions: (Label & { name: string; onRecord: boolean; hasDecider: boolean; fields: string[] })[];
}

/** The catalog as plain JSON, for the console's pickers. */
export interface CatalogDescription {
  hasTenants: boolean;
  userAttributes: AttributeDescription[];
  context: AttributeDescription[];
  tenantFacts: AttributeDescription[];
  resources: ResourceDescription[];
}

export function describeCatalog(
  schema: Schema,
  models: Readonly<Record<string, string | undefined>>,
): CatalogDescription {
  const described = (values: Schema["subject"]): AttributeDescription[] =>
    [...values].map(([path, { column: _, ...attribute }]) => ({
      path,
      label: pathLabel(schema, undefined, path),
      ...attribute,
      values: attribute.values?.slice(),
    }));
  return {
    hasTenants: schema.hasTenants,
    userAttributes: described(schema.subject),
    context: described(schema.context),
    tenantFacts: described(schema.facts),
    resources: [...schema.resources.values()].map((resource) => {
      const { actions, fields, relations: _, ...words } = resource.labels;
      return {
        name: resource.name,
        ...words,
        hasModel: models[resource.name] !== undefined,
        compares: resource.asksDatabase ? "all" : resource.model ? "own" : "none",
        attributes: describeAttributes(schema, resource),
        relations: describeRelations(schema, resource),
        fields: resource.fields.map((name) => ({ name, ...fields.get(name)! })),
        actions: actionsOf(resource).map((name) => ({
          name,
          ...actions.get(name)!,
          onRecord: resource.actions.includes(name),
          hasDecider: !!resource.decided?.includes(name),
          fields: [...fieldsOf(resource, name)],
        })),
      };
    }),
  };
}

function describeAttributes(schema: Schema, resource: Resource): AttributeDescription[] {
  // Every record in reach has the request's tenant, so a condition on it would say nothing.
  return [...resource.attributes]
    .filter(([path]) => path.split(".").at(-1) !== resource.tenant?.split(".").at(-1))
    .map(([path, { column: _, width: _width, ...attribute }]) => ({
      path,
      ...labelsOnPath(schema, resource, path).at(-1),
      label: pathLabel(schema, resource, path),
      ...attribute,
      values: attribute.values?.slice(),
      nullable: canBeNull(resource, path),
    }));
}

function describeRelations(schema: Schema, resource: Resource): RelationDescription[] {
  const { attributes, lists, asksDatabase } = resource;
  const toOne = [...attributes].filter(([, { type }]) => asksDatabase && type === "relation");
  return [...toOne, ...lists].map(([path]) => {
    const steps = path.split(".");
    const target = steps.reduce((at, it) => schema.resources.get(at.relations.get(it)!)!, resource);
    return {
      path,
      ...labelsOnPath(schema, resource, path).at(-1)!,
      resource: target.name,
      isToMany: lists.has(path),
      through: steps.length > 1 ? pathLabel(schema, resource, steps.slice(0, -1).join(".")) : "",
    };
  });
}
