import type { Schema } from "../catalog/types.ts";
import { readMatcher } from "../model/stored-model.ts";
import { gapsIn, namesCallers, type MatcherGaps } from "./matcher/matcher-needs.ts";
import { compileMatcher, type Matcher } from "./matcher/matcher.ts";
import { matcherPaths } from "./matcher/request.ts";
import { staysInTenant } from "./stays-in-tenant.ts";

/** A catalog and a compiled model: all that does not change while the server runs. */
export interface Engine {
  schema: Schema;
  model: string;
  matcher: Matcher;
  /** Whether a tenant's own rows, with those for every tenant, are all that can decide in it. */
  splitsByTenant: boolean;
  /** Whether the matcher can tell apart two callers who have the same roles and attributes. */
  namesCallers: boolean;
  gaps: MatcherGaps;
}

export function createEngine(schema: Schema, model: string): Engine {
  const { syntax, line } = readMatcher(model);
  const matcher = compileMatcher(syntax, matcherPaths(schema));
  const splitsByTenant = schema.hasTenants && staysInTenant(syntax);
  return {
    schema,
    model,
    matcher,
    splitsByTenant,
    namesCallers: namesCallers(syntax),
    gaps: gapsIn(syntax, line),
  };
}
