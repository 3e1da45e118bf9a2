import { safeParse } from "zod/v4/core";
import { shapeOf } from "../../../core/catalog/attributes.ts";
import { isStorable } from "../../../core/catalog/keys.ts";
import type { AnyCatalog } from "../../../core/catalog/types.ts";
import { valuesOf, type Values } from "../../../core/compile/principal.ts";
import { badRequest, type GrantlineError } from "../../../core/errors.ts";
import { quoted, suggest } from "../../../core/utilities/suggest.ts";

const MAX_CONTEXT_TEXT = 2_000;
const MAX_CONTEXT_ITEMS = 100;

const NONE: Values = new Map();

/** Checks a request's context against the catalog. No message repeats a value, which may be a secret. */
export function readContext({ definition, schema }: AnyCatalog, given: unknown): Values {
  if (given === undefined || given === null) return NONE;
  if (typeof given !== "object" || Array.isArray(given)) throw refusal("it must be an object.");
  const present: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(given)) {
    if (!schema.context.has(name))
      throw refusal(
        `${quoted(name)} is not in the catalog. ${suggest(name, schema.context.keys())}`,
      );
    if (value === undefined || value === null) continue;
    assertWithinLimits(name, value);
    const { data, error } = safeParse(shapeOf(definition.context!)[name]!, value);
    if (error) throw refusal(`${quoted(name)} is not what the catalog declares.`);
    if (data !== undefined && data !== null) present[name] = data;
  }
  const declared = [...schema.context].filter(([name]) => Object.hasOwn(present, name));
  return valuesOf(declared, present, "context");
}

function assertWithinLimits(name: string, value: unknown): void {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (items.length > MAX_CONTEXT_ITEMS)
    throw refusal(`${quoted(name)} can have ${MAX_CONTEXT_ITEMS} items.`);
  for (const item of items.filter((it) => typeof it === "string")) {
    if (item.length > MAX_CONTEXT_TEXT)
      throw refusal(`${quoted(name)} can have ${MAX_CONTEXT_TEXT} characters.`);
    if (!isStorable(item)) throw refusal(`${quoted(name)} is not valid text.`);
  }
}

function refusal(problem: string): GrantlineError {
  return badRequest(`The request's context is not valid: ${problem}`.trim());
}
