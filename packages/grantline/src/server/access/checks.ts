import { browserSnapshot } from "../../core/analysis/browser-snapshot.ts";
import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { notFound } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { checkedQuery } from "../../data/reads/checked-query.ts";
import { maskRow } from "../../data/reads/mask.ts";
import { whereOf } from "../../data/reads/where.ts";
import type { ListQuery } from "../types.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/** The implementation of `Checks`, with plain strings for the catalog's types. */
export function checksOf(decisions: RequestDecisions) {
  const { permissions, now, decide } = decisions;
  const { schema } = permissions;
  const { deciders } = decisions.runtime;

  function withRecords(name: string): Resource & { read: string } {
    const resource = resourceNamed(schema, name);
    if (resource.read === undefined) throw new Error(`${quoted(name)} has no records.`);
    return resource as Resource & { read: string };
  }

  function where(action: string, name: string): { AND: PlainObject[] } {
    const resource = withRecords(name);
    if (!resource.actions.includes(action)) {
      throw new Error(`${quoted(action)} is not an action on the records of ${name}.`);
    }
    if (deciders.has(`${name}.${action}`))
      throw new Error(`${quoted(action)} has a decider, which a query cannot ask.`);
    decisions.consult(action, name);
    return whereOf(permissions, action, resource, now);
  }

  function canQuickly(action: string, resource: string, record?: unknown, field?: string): boolean {
    const prepared = permissions.prepared(action, resource);
    if (prepared.fixed !== undefined && !record) return prepared.fixed;
    if (!prepared.readsRecord) return decide(action, resource, record, field).allowed;
    const { allowed, code } = prepared.decide(record, field, now);
    // The slower path reports a programmer's error.
    return code === "bad-record" ? decide(action, resource, record, field).allowed : allowed;
  }

  return {
    decide,
    where,
    require: decisions.require,
    async check(
      action: string,
      resource: string,
      record?: unknown,
      field?: string,
    ): Promise<Decision> {
      await decisions.confirm([[action, resource, record]]);
      return decide(action, resource, record, field);
    },
    can: decisions.isPlain
      ? canQuickly
      : (action: string, resource: string, record?: unknown, field?: string): boolean =>
          decide(action, resource, record, field).allowed,
    canSome: (action: string, resource: string, field?: string): boolean =>
      decide(action, resource, SOME_RECORD, field).allowed,
    alwaysSees: (name: string, field: string): boolean =>
      alwaysSees(permissions, withRecords(name), [field], now),

    query(name: string, query: ListQuery): ListQuery {
      const resource = withRecords(name);
      const checked = checkedQuery(decisions, resource, query);
      return { ...checked, where: { AND: [where(resource.read, name), checked.where ?? {}] } };
    },

    mask(name: string, row: PlainObject): PlainObject {
      const resource = withRecords(name);
      decisions.consult(resource.read, name);
      const masked = maskRow(schema, decide, resource, row);
      if (masked) return masked;
      const decision = decide(resource.read, name, row);
      decisions.record(decision, resource.read, name, row);
      // The row may well be visible, so a 404 would mislead.
      if (decision.code === "bad-record")
        throw new Error(
          `A row of ${name} cannot be masked. ${decision.reason} Select it, or use access.db.`,
        );
      throw notFound();
    },

    snapshot: () => browserSnapshot(permissions, decisions.facts.head, deciders),
  };
}
