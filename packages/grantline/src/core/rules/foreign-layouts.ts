import { ANY } from "../catalog/keys.ts";
import { knownActions } from "../catalog/lookup.ts";
import type { Schema } from "../catalog/types.ts";

const PRIORITY = /^-?\d+$/;

/** Whether the columns are where they belong. A short row may have left out the tenant. */
export function isAligned(schema: Schema, [, , object = "", , , effect]: string[]): boolean {
  const resource = object.split("/")[0]!;
  return effect !== "" || resource === ANY || schema.resources.has(resource);
}

/**
 * Whether a row says "deny" and may have its columns in another order than ours: with no tenant,
 * with the tenant last, or with a priority or the effect first.
 */
export function isForeignDeny(schema: Schema, values: string[]): boolean {
  const [first = "", second = "", third = "", , , effect = ""] = values;
  const at = values.findLastIndex((value) => saysDeny(schema, value));
  if (at < 0 || effect.toLowerCase() === "allow") return false;
  if (at < 4 || PRIORITY.test(first) || !isAligned(schema, values)) return true;
  // A tenant may have the name of a resource, but then the object names one too.
  const words = [...schema.resources.keys(), ...knownActions(schema, undefined)];
  const isObjectOrAction = words.some((it) => it.toLowerCase() === second.toLowerCase());
  return isObjectOrAction && resourcesIn(schema, third).length === 0;
}

/** The values of such a row that may be its subject, and the resources that it may be about. */
export function foreignCoverage(
  schema: Schema,
  values: string[],
): { subjects: string[]; resources: string[] } {
  const leading = PRIORITY.test(values[0]!) || saysDeny(schema, values[0]!) ? 2 : 1;
  const marked = values.filter((value) => /^(user|role):/i.test(value));
  const named = values.slice(1).flatMap((value) => resourcesIn(schema, value));
  // After a number, which may be a user's id, what looks like a resource may be the subject.
  const isCertain = values.slice(leading).some((value) => resourcesIn(schema, value).length > 0);
  return {
    subjects: [...values.slice(0, leading), ...marked],
    resources: isCertain ? [...new Set(named)] : [ANY],
  };
}

/** An action of the catalog, such as `reject`, is no effect. */
function saysDeny(schema: Schema, text: string): boolean {
  if (/deny/i.test(text)) return true;
  const isRefusal = /^\W*(denied|forbid(den)?|reject|block|disallow|refuse)\W*$/i.test(text);
  return isRefusal && !knownActions(schema, undefined).has(text);
}

/** The resources that a value names, in a path or a list, or by the start of a pattern. */
function resourcesIn(schema: Schema, text: string): string[] {
  const words = [...text.toLowerCase().matchAll(/([\w-]+)(\.?[*+])?/g)];
  return [...schema.resources.keys()].filter((name) =>
    words.some(([, word, star]) =>
      star ? name.toLowerCase().startsWith(word!) : name.toLowerCase() === word,
    ),
  );
}
