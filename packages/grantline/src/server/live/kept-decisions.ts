import type { Resource } from "../../core/catalog/types.ts";
import { and, not, NOW, withValue } from "../../core/conditions/logic.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { readAttribute } from "../../core/snapshot/read-attribute.ts";
import type { PlainObject } from "../../data/prisma/types.ts";
import { RuleFilters } from "../../data/reads/rule-filters.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import { atSomeTime, rulesInForce, timeTestsOf } from "./time-in-rules.ts";

interface Use {
  action: string;
  resource: Resource;
  /** The rules and the time under which the answers were last known to hold. */
  decisions: RequestDecisions;
  /** The record's attributes that the rules compare with the time. */
  timePaths: string[];
  /** When filters were made, if they have the time in them. */
  filtered?: { first: number; last: number };
}

/**
 * What a procedure has asked of its access. It may have kept any answer, as a filter in a variable
 * or a row in a buffer, so its stream can go on only while all of them hold.
 */
export class KeptDecisions {
  readonly #uses = new Map<string, Map<string, Use>>();
  /** When the first allow on a single record runs out. */
  #expiry = Infinity;

  /** Notes an answer that rests on an action's rules, and with a record on that record's times. */
  decided(
    decisions: RequestDecisions,
    action: string,
    name: string,
    given?: unknown,
    fields?: readonly (string | undefined)[],
  ): void {
    const use = this.#use(decisions, action, name);
    const record = decisions.whole(given);
    if (!use || !record) return;
    const { permissions, now } = decisions;
    for (const path of use.timePaths) {
      const time = readAttribute(record, path.split("."), "date");
      if (typeof time !== "number") continue;
      // `now < due` ends at that time, and `now <= due` a millisecond later.
      for (const moment of [time, time + 1]) {
        if (moment <= now || moment >= this.#expiry) continue;
        // What the database decides could go either way.
        const mayEnd = (field: string | undefined): boolean => {
          const at = (time: number): Decision =>
            permissions.evaluate(action, name, record, field, time);
          return (at(now).allowed || at(now).code === "pending") && !at(moment).allowed;
        };
        if (fields?.some(mayEnd)) this.#expiry = moment;
      }
    }
  }

  /** Notes an answer that cannot be checked again. */
  endsAt(time: number): void {
    this.#expiry = Math.min(this.#expiry, time);
  }

  filtered(decisions: RequestDecisions, action: string, name: string): void {
    const use = this.#use(decisions, action, name);
    if (use?.timePaths.length)
      use.filtered = { first: use.filtered?.first ?? decisions.now, last: decisions.now };
  }

  masked(decisions: RequestDecisions, name: string, row: unknown): void {
    const resource = decisions.permissions.schema.resources.get(name);
    if (resource?.read === undefined || !row) return;
    this.decided(decisions, resource.read, name, row, [undefined, ...resource.hideable]);
    for (const [relation, target] of resource.relations) {
      for (const related of [(row as PlainObject)[relation] ?? []].flat())
        this.masked(decisions, target, related);
    }
  }

  /** Whether every answer holds for `latest`. Unless `isExact`, more access is no change. */
  async holdFor(latest: RequestDecisions, isExact: boolean): Promise<boolean> {
    if (latest.now >= this.#expiry) return false;
    for (const use of [...this.#uses.values()].flatMap((uses) => [...uses.values()])) {
      if (!rulesHold(use, latest, isExact) || (await admitsExpiredRows(use, latest))) return false;
      use.decisions = latest;
      use.timePaths = timeTestsOf(
        latest.permissions.unscoped.rules(use.action, use.resource),
      ).paths;
    }
    return true;
  }

  #use(decisions: RequestDecisions, action: string, name: string): Use | undefined {
    const known = this.#uses.get(name)?.get(action);
    const { permissions } = decisions;
    if (known || !permissions.knows(action, name)) return known;
    const resource = permissions.schema.resources.get(name)!;
    const timePaths = timeTestsOf(permissions.unscoped.rules(action, resource)).paths;
    const use = { action, resource, decisions, timePaths };
    this.#uses.set(name, (this.#uses.get(name) ?? new Map<string, Use>()).set(action, use));
    for (const it of permissions.dependenciesOf(action, resource))
      this.filtered(decisions, it.action, it.resource.name);
    return use;
  }
}

/** Whether the rules for seeing any resource differ. Time that has passed does not count. */
export function readRulesDiffer(earlier: RequestDecisions, latest: RequestDecisions): boolean {
  return [...latest.permissions.schema.resources.values()].some(
    (resource) =>
      resource.read !== undefined &&
      !rulesHold({ action: resource.read, resource, decisions: earlier }, latest, true, latest.now),
  );
}

function rulesHold(
  { action, resource, decisions }: Pick<Use, "action" | "resource" | "decisions">,
  latest: RequestDecisions,
  isExact: boolean,
  then = decisions.now,
): boolean {
  const [was, is] = [decisions.permissions, latest.permissions];
  if (was.principal.scopes?.join() !== is.principal.scopes?.join()) return false;
  // An action outside the scopes can still bear on one inside them, through `can`.
  const before = was.unscoped.rules(action, resource);
  const after = is.unscoped.rules(action, resource);
  const isUntouched =
    before === after &&
    timeTestsOf(before).fixed.every(
      (test) => withValue(test, NOW, then) === withValue(test, NOW, latest.now),
    );
  if (isUntouched) return true;
  return [false, true].every((isDeny) => {
    const old = rulesInForce(before, then, isDeny);
    const current = rulesInForce(after, latest.now, isDeny);
    const [fewer, more] = isDeny ? [current, old] : [old, current];
    return [...fewer].every((rule) => more.has(rule)) && (!isExact || fewer.size === more.size);
  });
}

/**
 * A filter such as `due > now` is out of date a millisecond after it is made. Ending its stream for
 * that would let no item through, so the table says whether the difference has come to a row.
 */
async function admitsExpiredRows(
  { action, resource, filtered }: Use,
  { permissions, now, runtime }: RequestDecisions,
): Promise<boolean> {
  if (!filtered || filtered.first === now) return false;
  if (runtime.models[resource.name] === undefined)
    return now - filtered.first >= runtime.limits.recheckMs;
  const granted = permissions.unscoped.grantedOn(action, resource, null);
  const expired = and([
    permissions.boundary(action, resource),
    atSomeTime(granted, filtered.first, filtered.last),
    not(withValue(granted, NOW, now)),
  ]);
  const table = runtime.table(runtime.store.db, resource.name);
  return runtime.orUnavailable(
    table.hasAny(new RuleFilters(permissions, now).matching(expired, resource)),
  );
}
