import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { forbidden } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { keyText, pick } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Written } from "../sql/rows-as-json.ts";

const earlierRows = new WeakMap<Written, Map<string, PlainObject | undefined>>();

/** A written row whose nested records, where the same statement wrote them, are as they were. */
export function withEarlierRelated(
  permissions: Permissions,
  action: string,
  row: PlainObject,
  written: Written,
): PlainObject {
  const { resource, rows, before } = written;
  if (!resource.asksDatabase) return row;
  const { reads = [] } = permissions.rules(action, resource);
  if (!earlierRows.has(written))
    earlierRows.set(written, new Map(rows.map((it, at) => [keyText(resource, it), before?.[at]])));
  const earlier = earlierRows.get(written)!;

  function restored(at: Resource, record: PlainObject, prefix: string): PlainObject {
    let copy = record;
    for (const [relation, name] of at.relations) {
      const path = `${prefix}${relation}.`;
      const nested = record[relation] as PlainObject | null | undefined;
      if (!nested || !reads.some(([it]) => it.startsWith(path))) continue;
      const target = resourceNamed(permissions.schema, name);
      let related = restored(target, nested, path);
      const key = keyText(target, nested);
      if (target === resource && earlier.has(key)) {
        const old = earlier.get(key);
        if (!old)
          throw forbidden(
            `The rules read ${quoted(relation)}, so it must be made before this record.`,
          );
        related = { ...related, ...pick(old, resource.fields) };
      }
      if (related !== nested) copy = { ...copy, [relation]: related };
    }
    return copy;
  }
  return restored(resource, row, "");
}
