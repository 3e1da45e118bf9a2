import type { Resource, Schema } from "./types.ts";

/** Whether checked writes keep this to-one relation from being pointed at another tenant's record. */
export function isKeptInTenant(
  resource: Resource,
  relation: string,
  target: Resource,
  userResource: string | undefined,
): boolean {
  if (!target.tenant) return false;
  // A person can work in several tenants, whichever their own row names.
  const hasKey = resource.foreignKeys.has(relation) && target.name !== userResource;
  return hasKey || resource.attributes.has(relation);
}

export function isToOne(resource: Resource, relation: string): boolean {
  return !resource.links.get(relation)!.list;
}

/** The relations of `target` that may be the other end of one whose key `resource` does not hold. */
export function waysBack(resource: Resource, relation: string, target: Resource): string[] {
  const { from, back } = resource.links.get(relation)!;
  if (from.length > 0) return [];
  if (back !== undefined) return target.foreignKeys.has(back) ? [back] : [];
  return [...target.foreignKeys.keys()].filter((it) => target.relations.get(it) === resource.name);
}

/** The hideable fields of `target` whose values such a relation gives away. */
export function hideableKeysBack(resource: Resource, relation: string, target: Resource): string[] {
  return waysBack(resource, relation, target)
    .map((it) => target.foreignKeys.get(it)!)
    .filter((key) => target.hideable.includes(key));
}

/** The path of the key that leads to the relation at a path, if the catalog knows it. */
export function keyPathOf(schema: Schema, resource: Resource, path: string): string | undefined {
  const [step = "", ...rest] = path.split(".");
  if (rest.length === 0) return resource.foreignKeys.get(step);
  const target = schema.resources.get(resource.relations.get(step) ?? "");
  const key = target && keyPathOf(schema, target, rest.join("."));
  return key && `${step}.${key}`;
}

/** The fields of a record by which the database finds the rows of one of its relations. */
export function fieldsTying(
  schema: Schema,
  resource: Resource,
  relation: string,
): readonly string[] {
  const { from, target, back } = resource.links.get(relation)!;
  if (from.length > 0) return from;
  const { to } = schema.resources.get(target!)!.links.get(back!)!;
  return to.length > 0 ? to : resource.key;
}
