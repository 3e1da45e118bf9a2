import type { $ZodObject } from "zod/v4/core";
import { quoted } from "../../utilities/suggest.ts";
import { attributesOf, shapeOf, type Attribute } from "../attributes.ts";
import { refuse } from "./record-shape.ts";
import type { RequestDefinition, Schema } from "../types.ts";

/** The catalog's `context` and `tenantFacts`. */
export function readRequestValues(
  { context, tenantFacts }: RequestDefinition,
  hasTenants: boolean,
): Pick<Schema, "context" | "facts"> {
  if (tenantFacts && !hasTenants) refuse("tenantFacts", "no resource in the catalog has a tenant.");
  // A null in the context is a value that the request lacks.
  const given = [...plainValuesOf("context", context)].map(
    ([name, attribute]) => [name, { ...attribute, nullable: false }] as const,
  );
  return { context: new Map(given), facts: plainValuesOf("tenantFacts", tenantFacts) };
}

function plainValuesOf(option: string, object: $ZodObject | undefined): Map<string, Attribute> {
  if (!object) return new Map();
  const attributes = attributesOf(object);
  for (const name of Object.keys(shapeOf(object))) {
    if ((attributes.get(name)?.type ?? "relation") !== "relation") continue;
    refuse(
      option,
      `${quoted(name)} must be text, a number, a boolean, a date, or a list of those.`,
    );
  }
  return attributes;
}
