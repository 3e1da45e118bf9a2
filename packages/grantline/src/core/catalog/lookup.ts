import { badRequest } from "../errors.ts";
import { quoted, suggest } from "../utilities/suggest.ts";
import { relationsOnTheWay } from "./attributes.ts";
import type { Resource, Schema } from "./types.ts";

export function resourceNamed(schema: Schema, name: string): Resource {
  const resource = schema.resources.get(name);
  if (resource) return resource;
  throw badRequest(
    `There is no resource ${quoted(name)}. ${suggest(name, schema.resources.keys())}`,
  );
}

export function actionsOf(resource: Resource): string[] {
  return [...resource.collection, ...resource.actions];
}

/** The actions of one resource, or with none given those of all. */
export function knownActions(schema: Schema, resource: Resource | undefined): Set<string> {
  return new Set((resource ? [resource] : [...schema.resources.values()]).flatMap(actionsOf));
}

/** The fields that rules for an action can tell apart. */
export function fieldsOf(resource: Resource, action: string): readonly string[] {
  if (action === resource.read) return resource.hideable;
  return resource.actions.includes(action) ? resource.fields : [];
}

/** The relations on the way to a path that may be absent. */
export function optionalRelations(resource: Resource, path: string): string[] {
  return relationsOnTheWay(path).filter((step) => resource.attributes.get(step)?.nullable);
}

/** Whether a path can be null, by itself or because a relation on the way is absent. */
export function canBeNull(resource: Resource, path: string): boolean {
  return !!resource.attributes.get(path)?.nullable || optionalRelations(resource, path).length > 0;
}
