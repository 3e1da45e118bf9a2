import { resourceNamed } from "../catalog/lookup.ts";
import { fieldsTying } from "../catalog/relations.ts";
import type { Resource } from "../catalog/types.ts";
import type { Permissions } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy/policy.ts";
import { isRelationTest, pathsOf, testsOf, variablesOf } from "../conditions/logic.ts";
import {
  dependenciesOf,
  isRowVariable,
  itemIndex,
  startOf,
  testsWithin,
} from "../conditions/relations.ts";
import { readsKind } from "../conditions/unknown-values.ts";
import { OBJECT_COLUMN } from "../rules/columns.ts";
import type { CheckedRule } from "../rules/types.ts";

/** Rows of one resource were made or deleted, or with `fields` were changed in those. */
export type RowChange = readonly [resource: string, fields?: readonly string[]];

/** The fields of related rows that a caller's rules leave to the database, by resource. */
export type RelatedReads = ReadonlyMap<string, ReadonlySet<string>>;

/** Whether a change of rows can alter what the database answers. */
export function bearsOn(reads: RelatedReads, [resource, fields]: RowChange): boolean {
  const read = reads.get(resource);
  return read !== undefined && (fields?.some((field) => read.has(field)) ?? true);
}

export function relatedReadsOf({ unscoped: permissions }: Permissions): RelatedReads {
  const { schema, policy, principal } = permissions;
  const reads = new Map<string, Set<string>>();
  const note = ({ name }: Resource, fields: readonly string[]): void =>
    void reads.set(name, new Set([...(reads.get(name) ?? []), ...fields]));

  function along(start: Resource, path: string, isRelated: boolean): void {
    const [step = "", ...rest] = path.split(".");
    const link = start.links.get(step);
    if (isRelated) note(start, link ? fieldsTying(schema, start, step) : [step]);
    if (!link) return;
    const target = resourceNamed(schema, link.target!);
    note(target, link.back ? fieldsTying(schema, target, link.back) : target.key);
    along(target, rest.join("."), true);
  }

  for (const resource of schema.resources.values()) {
    const scope = { schema, resource, fields: [] };
    for (const action of resource.asksDatabase ? resource.actions : []) {
      for (const open of testsOf(permissions.granted(action, resource)).filter(isRelationTest)) {
        for (const [test, within] of testsWithin(open, scope))
          for (const it of (isRelationTest(test) ? [test[1]] : variablesOf(test)).filter(
            isRowVariable,
          ))
            along(startOf(it, within)!, it[1], itemIndex(it) >= 0);
        for (const asked of dependenciesOf(open, scope))
          for (const [path] of permissions.rules(asked.action, asked.resource).reads ?? [])
            along(asked.resource, path, true);
      }
    }
  }
  // A link can be revoked in the record itself: in its token, or in what is read beside that.
  for (const { resource: name, condition } of principal.context?.size ? rulesOnContext(policy) : [])
    for (const path of pathsOf(condition)) along(resourceNamed(schema, name), path, true);
  return reads;
}

/** The rules that compare a request's context with rows. */
export function rulesOnContext(policy: Policy): CheckedRule[] {
  const { context, resources } = policy.engine.schema;
  return (context.size === 0 ? [] : [...resources.keys()])
    .flatMap((name) => policy.rulesWith(OBJECT_COLUMN, name))
    .filter(({ condition }) => readsKind(condition, "context") && pathsOf(condition).length > 0);
}
