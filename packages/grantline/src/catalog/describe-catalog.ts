import { actionsOf, fieldsOf } from "./lookup.ts";
import type { Schema } from "./types.ts";

/** The catalog as plain JSON, for an admin page's pickers. */
export interface CatalogDescription {
  hasTenants: boolean;
  userAttributes: string[];
  resources: {
    name: string;
    attributes: string[];
    actions: { name: string; onRecord: boolean; fields: string[] }[];
  }[];
}

export function describeCatalog(schema: Schema): CatalogDescription {
  return {
    hasTenants: schema.hasTenants,
    userAttributes: [...schema.subject.keys()],
    resources: [...schema.resources.values()].map((resource) => ({
      name: resource.name,
      attributes: [...resource.attributes.keys()],
      actions: actionsOf(resource).map((name) => ({
        name,
        onRecord: resource.actions.includes(name),
        fields: [...fieldsOf(resource, name)],
      })),
    })),
  };
}
