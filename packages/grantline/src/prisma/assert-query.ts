import { alwaysSees } from "../analysis/visibility.ts";
import { resourceNamed } from "../catalog/lookup.ts";
import { quoted } from "../catalog/suggest.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import { badRequest, forbidden } from "../errors.ts";
import { pathsRead } from "./query-fields.ts";
import { isPlainObject, type PlainObject } from "./types.ts";

const MAX_INCLUDE_DEPTH = 16;

/** Refuses a Prisma query whose rows, or their order, would tell of something hidden. */
export function assertRevealsNothing(
  permissions: Permissions,
  resource: Resource,
  query: PlainObject,
  now: number,
  depth = 0,
): void {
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
    if (!alwaysSees(permissions, resource, path.split("."), now)) {
      throw forbidden(`You cannot filter or sort by ${quoted(path)}: it is hidden from you.`);
    }
  }
  for (const [relation, target] of resource.relations) {
    for (const chosen of [query.include, query.select]) {
      const inner = (chosen as PlainObject | null | undefined)?.[relation];
      if (!isPlainObject(inner)) continue;
      assertRevealsNothing(permissions, resourceNamed(schema, target), inner, now, depth + 1);
    }
  }
}
