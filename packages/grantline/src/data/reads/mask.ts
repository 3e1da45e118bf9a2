import { resourceNamed } from "../../core/catalog/lookup.ts";
import { hideableKeysBack } from "../../core/catalog/relations.ts";
import type { Resource, Schema } from "../../core/catalog/types.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { ComingCheck } from "../sql/conditions/related-answers.ts";

export type Decide = (
  action: string,
  resource: string,
  record: unknown,
  field?: string,
) => Decision;

/** One key of a masked row. */
export interface Shown {
  name: string;
  /** The hideable fields that it gives away, and that must be seen on this row. */
  reveals: readonly string[];
  /** For a relation. */
  mask?: Mask;
}

/** What to copy from the rows at one level of a query. */
export interface Mask {
  resource: Resource;
  /** What each row must be seen to have: the record itself, or a field. None if a filter saw to it. */
  checks: readonly (string | undefined)[];
  shown: readonly Shown[];
  /** What stands for a hidden to-one relation. */
  whenHidden: null | undefined;
  /** Whether a row meets a filter that could not be put in the query. */
  matches?: (row: PlainObject) => boolean;
  /** Hears of each copy, and of the row behind it. */
  finish?: (masked: PlainObject, row: PlainObject) => void;
}

/** A copy of a row with only what the caller may see, or nothing if they may not see the row. */
export function applyMask(decide: Decide, mask: Mask, row: PlainObject): PlainObject | undefined {
  const { read, name: resource } = mask.resource;
  const sees = (field: string | undefined): boolean => decide(read!, resource, row, field).allowed;
  if (!mask.checks.every(sees) || mask.matches?.(row) === false) return undefined;

  const masked: PlainObject = {};
  for (const { name, reveals, mask: inner } of mask.shown) {
    if (!(name in row)) continue;
    const isSeen = reveals.every(sees);
    if (!inner) {
      if (isSeen) masked[name] = row[name];
      continue;
    }
    const related = isSeen ? maskRelated(decide, inner, row[name]) : undefined;
    if (related !== undefined || mask.whenHidden === null) masked[name] = related ?? null;
  }
  mask.finish?.(masked, row);
  return masked;
}

function maskRelated(decide: Decide, mask: Mask, value: unknown): unknown {
  if (!Array.isArray(value)) return value && applyMask(decide, mask, value as PlainObject);
  return value.flatMap((row: PlainObject) => applyMask(decide, mask, row) ?? []);
}

/**
 * Masks a row that the app loaded, with whatever relations it has. Keys that the catalog does not
 * know are left out.
 */
export function maskRow(
  schema: Schema,
  decide: Decide,
  resource: Resource,
  row: PlainObject,
): PlainObject | undefined {
  return applyMask(decide, wholeMask(schema, resource, []), row);
}

/** The checks that `maskRow` makes of the records nested in a row. */
export function checksOfMask(schema: Schema, resource: Resource, row: PlainObject): ComingCheck[] {
  return [...resource.relations].flatMap(([relation, name]) => {
    const target = resourceNamed(schema, name);
    return ([row[relation] ?? []].flat() as PlainObject[]).flatMap((related): ComingCheck[] => [
      [target.read!, name, related],
      ...checksOfMask(schema, target, related),
    ]);
  });
}

const shownOf = new WeakMap<Resource, Shown[]>();

function wholeMask(schema: Schema, resource: Resource, keysBack: readonly string[]): Mask {
  const hideable = (field: string | undefined): string[] =>
    resource.hideable.filter((it) => it === field);
  let shown = shownOf.get(resource);
  if (!shown) {
    const fields = resource.fields.filter((field) => !resource.secret.includes(field));
    // Noted first, since relations lead back here.
    shownOf.set(resource, (shown = fields.map((name) => ({ name, reveals: hideable(name) }))));
    for (const [name, other] of resource.relations) {
      const target = resourceNamed(schema, other);
      // A relation gives away its key, whichever end holds that.
      const mask = wholeMask(schema, target, hideableKeysBack(resource, name, target));
      shown.push({ name, reveals: hideable(resource.foreignKeys.get(name)), mask });
    }
  }
  return { resource, checks: [undefined, ...keysBack], shown, whenHidden: undefined };
}
