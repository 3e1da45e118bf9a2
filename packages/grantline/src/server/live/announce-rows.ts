import { rulesOnContext, type RowChange } from "../../core/analysis/related-reads.ts";
import { ANY, tenantKey } from "../../core/catalog/keys.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource, Schema } from "../../core/catalog/types.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { hasRelationTest } from "../../core/conditions/relations.ts";
import { OBJECT_COLUMN } from "../../core/rules/columns.ts";
import { reachable } from "../../core/utilities/reachable.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { AfterCommit, RowsWritten } from "../../data/writes/policy-effects.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import { wakingOnCommit } from "./on-commit.ts";
import type { RowNews } from "./row-news.ts";

/** A notification holds 8,000 bytes. */
const MAX_NAMED_FIELDS = 50;

/** Tells every server which rows a write has changed, if a rule could read them as related rows. */
export async function announceRows(
  { runtime, permissions }: RequestDecisions,
  tx: Queryable,
  written: readonly RowsWritten[],
): Promise<AfterCommit | undefined> {
  const { schema, policy, principal } = permissions;
  const news = new Map<string, RowNews>();
  for (const [name, fields] of written.flatMap((it) => changesOf(schema, it))) {
    const resource = resourceNamed(schema, name);
    const holdsLinks = rulesOnContext(policy).some((it) => it.resource === name);
    if (!holdsLinks && !isFollowed(schema, resource)) continue;
    // Any tenant's rules may read a shared record, or a person.
    const isShared = !resource.tenant || name === schema.userResource;
    if (!isShared && !holdsLinks && !readsRelatedRows(policy)) continue;
    const named = fields && fields.length <= MAX_NAMED_FIELDS ? fields : undefined;
    const tenant = isShared ? ANY : tenantKey(principal.tenant);
    const item: RowNews = { tenant, change: named ? [name, named] : [name] };
    news.set(JSON.stringify(item), item);
  }
  if (news.size === 0) return undefined;
  await runtime.store.tables.announceRows(tx, [...news.keys()]);
  const { watchers } = runtime;
  // With LISTEN this server hears its own word, and twice would make each page reload twice.
  return wakingOnCommit(runtime, tx, () => {
    if (!watchers.status.listening) for (const item of news.values()) watchers.rowsChanged(item);
  });
}

function changesOf(schema: Schema, { resource, sets, deletes }: RowsWritten): RowChange[] {
  const joined = sets?.find((it) => resource.relations.has(it));
  if (joined) return [[resource.name], [resource.relations.get(joined)!]];
  if (!deletes) return [sets ? [resource.name, sets] : [resource.name]];
  // A delete can reach every row that refers to the record.
  const referring = (name: string): string[] =>
    [...resourceNamed(schema, name).links.values()].flatMap(({ from, target }) =>
      from.length === 0 && target ? [target] : [],
    );
  return [...reachable([resource.name], referring)].map((name) => [name]);
}

const followed = new WeakMap<Schema, Set<string>>();

function isFollowed(schema: Schema, { name }: Resource): boolean {
  if (!followed.has(schema)) {
    const all = [...schema.resources.values()].filter((it) => it.asksDatabase);
    const reached = (start: Resource, path: string): string | undefined =>
      path
        .split(".")
        .reduce<string | undefined>(
          (at, step) => schema.resources.get(at ?? "")?.relations.get(step),
          start.name,
        );
    const targets = all.flatMap((it) =>
      [...it.attributes.keys(), ...it.lists.keys()].flatMap((path) => reached(it, path) ?? []),
    );
    followed.set(schema, new Set(targets));
  }
  return followed.get(schema)!.has(name);
}

function readsRelatedRows(policy: Policy): boolean {
  return [...policy.engine.schema.resources.keys()].some((name) =>
    policy.rulesWith(OBJECT_COLUMN, name).some(({ condition }) => hasRelationTest(condition)),
  );
}
