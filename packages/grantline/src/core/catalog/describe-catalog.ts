import type { Attribute } from "./attributes.ts";
import { actionsOf, canBeNull, fieldsOf } from "./lookup.ts";
import type { Schema } from "./types.ts";

/** A value that a condition can read, by its path in the record or its name on the user. */
export interface AttributeDescription extends Omit<Attribute, "values" | "column" | "width"> {
  path: string;
  values?: string[] | undefined;
}

/** The catalog as plain JSON, for the console's pickers. */
export interface CatalogDescription {
  hasTenants: boolean;
  userAttributes: AttributeDescription[];
  resources: {
    name: string;
    /** Whether its records can be looked up. */
    hasModel: boolean;
    attributes: AttributeDescription[];
    actions: { name: string; onRecord: boolean; fields: string[] }[];
  }[];
}

export function describeCatalog(
  schema: Schema,
  models: Readonly<Record<string, string | undefined>>,
): CatalogDescription {
  return {
    hasTenants: schema.hasTenants,
    userAttributes: [...schema.subject].map(([path, { column: _, ...attribute }]) => ({
      path,
      ...attribute,
      values: attribute.values?.slice(),
    })),
    resources: [...schema.resources.values()].map((resource) => ({
      name: resource.name,
      hasModel: models[resource.name] !== undefined,
      // Every record in reach has the request's tenant, so a condition on it would say nothing.
      attributes: [...resource.attributes]
        .filter(([path]) => path.split(".").at(-1) !== resource.tenant)
        .map(([path, { column: _, width: _width, ...attribute }]) => ({
          path,
          ...attribute,
          values: attribute.values?.slice(),
          nullable: canBeNull(resource, path),
        })),
      actions: actionsOf(resource).map((name) => ({
        name,
        onRecord: resource.actions.includes(name),
        fields: [...fieldsOf(resource, name)],
      })),
    })),
  };
}
