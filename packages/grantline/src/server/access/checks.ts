import { browserSnapshot } from "../../core/analysis/browser-snapshot.ts";
import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { notFound } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { laterFiltersIn, NEEDS_SQL } from "../../data/prisma/later-filter.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { checkedQuery } from "../../data/reads/checked-query.ts";
import { keptFilter } from "../../data/reads/kept-filters.ts";
import { maskRow } from "../../data/reads/mask.ts";
import { RuleFilters } from "../../data/reads/rule-filters.ts";
import { fragmentOf, type SqlFragment } from "../../data/sql/conditions/fragment.ts";
import type { Connection } from "../../data/sql/connection/connection.ts";
import type { ListQuery } from "../types.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/** The implementation of `Checks`, with plain strings for the catalog's types. */
export function checksOf(decisions: RequestDecisions, connection: Connection) {
  const { permissions, now, decide } = decisions;
  const { schema } = permissions;
  const { deciders, secondOpinion } = decisions.runtime;

  function withRecords(name: string): Resource & { read: string } {
    const resource = resourceNamed(schema, name);
    if (resource.read === undefined) throw new Error(`${quoted(name)} has no records.`);
    return resource as Resource & { read: string };
  }

  function toFilter(action: string, name: string): Resource {
    const resource = withRecords(name);
    if (!resource.actions.includes(action)) {
      throw new Error(`${quoted(action)} is not an action on the records of ${name}.`);
    }
    if (deciders.has(`${name}.${action}`))
      throw new Error(`${quoted(action)} has a decider, which a query cannot ask.`);
    decisions.consult(action, name);
    return resource;
  }

  function where(action: string, name: string): { AND: PlainObject[] } {
    const resource = toFilter(action, name);
    return keptFilter(permissions, { action, resource, now }, () =>
      whole(new RuleFilters(permissions, now).allowing(action, resource)),
    );
  }

  /** The app runs these queries, so nothing can be filled in later. */
  function whole<T>(args: T): T {
    if (laterFiltersIn(args).length > 0) throw new Error(NEEDS_SQL);
    return args;
  }

  function canQuickly(action: string, resource: string, record?: unknown, field?: string): boolean {
    const prepared = permissions.prepared(action, resource);
    let allowed = prepared.fixed;
    if (allowed === undefined || record) {
      if (!prepared.readsRecord) return decide(action, resource, record, field).allowed;
      const decision = prepared.decide(record, field, now);
      // The slower path has the database's answers, and reports a programmer's error.
      if (decision.code === "bad-record" || decision.code === "pending")
        return decide(action, resource, record, field).allowed;
      allowed = decision.allowed;
    }
    if (secondOpinion.isDue())
      secondOpinion.sample(permissions, decisions.facts, {
        action,
        resource,
        record,
        field,
        allowed,
      });
    return allowed;
  }

  return {
    decide,
    where,
    sql: (action: string, name: string, { alias }: { alias?: string } = {}): SqlFragment =>
      fragmentOf(permissions, action, toFilter(action, name), now, alias),
    require: decisions.require,
    async check(
      action: string,
      resource: string,
      record?: unknown,
      field?: string,
    ): Promise<Decision> {
      const checks = [[action, resource, record] as const];
      await connection.read((db) => decisions.askDatabase(checks, { db }));
      await decisions.askDeciders(checks);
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
      const checked = whole(checkedQuery(decisions, resource, query));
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
