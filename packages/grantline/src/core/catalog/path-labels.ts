import { fieldInWords, type Label } from "./labels.ts";
import type { Resource, Schema } from "./types.ts";

/** The label of each step of a path, from the resource that the step belongs to. */
export function labelsOnPath(
  schema: Schema,
  resource: Resource | undefined,
  path: string,
): Label[] {
  let owner = resource;
  let inside: string[] = [];
  return path.split(".").map((step) => {
    const name = [...inside, step].join(".");
    const label = owner?.labels.relations.get(name) ?? owner?.labels.fields.get(name);
    const target = owner?.relations.get(name);
    inside = target === undefined ? [...inside, step] : [];
    if (target !== undefined) owner = schema.resources.get(target);
    return label ?? { label: fieldInWords(step) };
  });
}

/** "category’s owner" for `category.ownerId`. */
export function pathLabel(schema: Schema, resource: Resource | undefined, path: string): string {
  return labelsOnPath(schema, resource, path)
    .map(({ label }) => label)
    .join("’s ");
}

export function fieldLabel(resource: Resource | undefined, field: string): string {
  return resource?.labels.fields.get(field)?.label ?? field;
}
