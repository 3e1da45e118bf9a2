import { alwaysSees } from "../analysis/visibility.ts";
import { resourceNamed } from "../catalog/lookup.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { badRequest } from "../errors.ts";
import { pathsRead } from "./query-fields.ts";
import { isPlainObject, type PlainObject } from "./types.ts";

const MAX_INCLUDE_DEPTH = 16;

/** A hidden field that a Prisma query's rows, or their order, would tell of. */
export function hiddenPathIn(
  permissions: Permissions,
  resource: Resource,
  query: PlainObject,
  now: number,
  depth = 0,
): string | undefined {
  const { schema } = permissions;
  if (depth > MAX_INCLUDE_DEPTH) throw badRequest(`Includes can nest ${MAX_INCLUDE_DEPTH} levels.`);
  // Prisma looks up the cursor's row without the filter, and so shows where a hidden row sorts.
  if (query.cursor !== undefined) {
    throw badRequest("Prisma's cursor can reveal a hidden record. Page with skip, or with where.");
  }
  const paths = [
    ...pathsRead(schema, resource, [query.where, query.orderBy]),
    ...[query.distinct ?? []].flat().map((field: unknown) => [String(field)]),
  ];
  for (const path of new Set(paths.map((steps) => steps.join(".")))) {
    if (!alwaysSees(permissions, resource, path.split("."), now)) return path;
  }
  for (const [relation, target] of resource.relations) {
    for (const chosen of [query.include, query.select]) {
      const inner = (chosen as PlainObject | null | undefined)?.[relation];
      if (!isPlainObject(inner)) continue;
      const hidden = hiddenPathIn(
        permissions,
        resourceNamed(schema, target),
        inner,
        now,
        depth + 1,
      );
      if (hidden !== undefined) return hidden;
    }
  }
  return undefined;
}
