import { ANY } from "../catalog/keys.ts";
import { fieldsOf, knownActions, resourceNamed } from "../catalog/lookup.ts";
import { idsInWords, storedId, typedId, type GivenId } from "../catalog/record-id.ts";
import type { Schema } from "../catalog/types.ts";
import type { Scope } from "../conditions/check/operands.ts";
import { badRequest } from "../errors.ts";
import { quoted, suggest } from "../utilities/suggest.ts";

const scopes = new WeakMap<Schema, Map<string, Map<string, Scope>>>();

/** Checks a rule's resource and action against the catalog, and gives what it may read. */
export function scopeOf(schema: Schema, resourceName: string, action: string): Scope {
  let scope = scopes.get(schema)?.get(resourceName)?.get(action);
  if (!scope) {
    scope = checkedScope(schema, resourceName, action);
    const byResource = scopes.get(schema) ?? new Map<string, Map<string, Scope>>();
    const byAction = byResource.get(resourceName) ?? new Map<string, Scope>();
    scopes.set(schema, byResource.set(resourceName, byAction.set(action, scope)));
  }
  return scope;
}

function checkedScope(schema: Schema, resourceName: string, action: string): Scope {
  const resource = resourceName === ANY ? undefined : resourceNamed(schema, resourceName);
  const known = knownActions(schema, resource);
  if (action !== ANY && !known.has(action)) {
    const owner = resource ? resource.name : "any resource";
    throw badRequest(`${quoted(action)} is not an action of ${owner}. ${suggest(action, known)}`);
  }
  const onRecords = resource?.actions.some((it) => action === ANY || action === it);
  return {
    schema,
    resource: onRecords ? resource : undefined,
    fields: resource ? fieldsOf(resource, action) : [],
    canUpdate: !!onRecords && ![ANY, "create", resource?.read].includes(action),
  };
}

/** Checks the id of a rule's one record, and gives its stored spelling. */
export function recordIdIn({ resource }: Scope, id: string): string | number {
  if (!resource) throw badRequest("A rule for one record needs a resource and a record action.");
  const typed = typedId(resource, id);
  if (typed !== undefined) return typed;
  const kind = idsInWords(resource);
  throw badRequest(`The ids of ${resource.name} are ${kind}, and ${quoted(id)} is not one.`);
}

/** The id of a rule's one record as text, however it was given. */
export function recordText({ resource }: Scope, given: GivenId): string {
  const id = typeof given === "object" ? resource && storedId(resource, given) : given;
  // A number this large may have lost digits, and would name another BigInt.
  const isRounded = typeof id === "number" && Math.abs(id) >= 2 ** 53 && !!resource?.model;
  if (id !== undefined && !isRounded) return String(id);
  throw badRequest("The record's id must have each field of its key, exactly and of its type.");
}

/** Keeps Casbin from reading the record under a `*` action when the action has none. */
export const HAS_RECORD = "r.obj.attrs != null";
