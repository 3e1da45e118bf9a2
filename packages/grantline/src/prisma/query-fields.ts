import { resourceNamed } from "../catalog/lookup.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { badRequest } from "../errors.ts";
import { isPlainObject } from "./types.ts";

const MAX_DEPTH = 64;

const COMBINERS = ["AND", "OR", "NOT"];
const RELATION_FILTERS = ["is", "isNot", "some", "every", "none"];

/** The paths that a Prisma `where` or `orderBy` reads, known to the catalog or not. */
export function pathsRead(schema: Schema, resource: Resource, argument: unknown): string[][] {
  const paths: string[][] = [];

  function visit(value: unknown, of: Resource, prefix: string[], depth: number): void {
    if (depth > MAX_DEPTH) throw badRequest(`A filter can nest ${MAX_DEPTH} levels.`);
    if (Array.isArray(value)) return value.forEach((item) => visit(item, of, prefix, depth + 1));
    if (typeof value !== "object" || value === null) return;
    for (const key in value) {
      const inner = (value as Record<string, unknown>)[key];
      const isOperator =
        COMBINERS.includes(key) || (prefix.length > 0 && RELATION_FILTERS.includes(key));
      const target = of.relations.get(key);
      if (inner === undefined) continue;
      if (isOperator && !of.fields.includes(key)) {
        visit(inner, of, prefix, depth + 1);
      } else if (target !== undefined) {
        paths.push([...prefix, key]);
        visit(inner, resourceNamed(schema, target), [...prefix, key], depth + 1);
      } else {
        for (const field of [key, ...referencedFields(inner, depth)])
          paths.push([...prefix, field]);
      }
    }
  }

  visit(argument, resource, [], 0);
  return paths;
}

/** A filter can compare with another column: `{ gt: db.post.fields.hit }`, or the same as JSON. */
function referencedFields(filter: unknown, depth: number): string[] {
  if (depth > MAX_DEPTH) throw badRequest(`A filter can nest ${MAX_DEPTH} levels.`);
  if (typeof filter !== "object" || filter === null) return [];
  const { modelName, name, _ref } = filter as Record<string, unknown>;
  if (_ref !== undefined || modelName !== undefined) return [String(_ref ?? name)];
  const children = Array.isArray(filter) || isPlainObject(filter) ? Object.values(filter) : [];
  return children.flatMap((child) => referencedFields(child, depth + 1));
}
