import { pathsFrom, type Check } from "../../core/analysis/trace.ts";
import { ANY, isUserKey, tenantName, userIdIn, userKey } from "../../core/catalog/keys.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import { anyoneAs } from "../../core/compile/request.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import type { CheckedRule } from "../../core/rules/types.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { AdminRequest, Person } from "../admin-request.ts";
import { describerFor, type Entry } from "../entries.ts";
import { PAGE_SIZE } from "../paging.ts";
import { decide, decideFully, permissionsAt } from "./access-question.ts";
import { pathInWords, type ExplainedRule } from "./explain.ts";

const USERS_PER_QUERY = 500;
/** A decider is asked about each person in turn. */
const WITH_DECIDER = 25;
/** One call decides for this many people, and then hands back what it has. */
const MAX_LOADED = 5_000;

export interface Holder extends Person {
  path: ExplainedRule["path"];
  rule: Entry;
}

/** The active users whom a guard would allow, in the order of their ids. */
export async function whoCan(
  admin: AdminRequest,
  check: Check,
  after: string | undefined,
): Promise<{ items: Holder[]; next: string | null }> {
  const {
    runtime,
    view: { policy },
  } = admin;
  const granting = policy.rules.filter(
    (rule) =>
      !rule.deny &&
      admin.shows(rule) &&
      [ANY, check.resource.name].includes(rule.resource) &&
      [ANY, check.action].includes(rule.action) &&
      (rule.record === undefined ||
        !check.record ||
        rule.record === idIn(check.resource, check.record)),
  );
  const holders = policy.roles.holdersOf(
    granting.map(({ subject }) => subject),
    admin.tenant,
  );
  const start = after === undefined ? "" : userKey(after);
  const candidates = [...holders].filter((key) => isUserKey(key) && key > start).sort();
  const mightBeAllowed = screenFor(admin, check);

  const found: { id: string; rule: CheckedRule; path: Holder["path"] }[] = [];
  let examined = 0;
  let loaded = 0;
  const hasDecider = runtime.deciders.has(`${check.resource.name}.${check.action}`);
  const [step, maxLoaded] = hasDecider
    ? [WITH_DECIDER, WITH_DECIDER]
    : [USERS_PER_QUERY, MAX_LOADED];
  while (examined < candidates.length && loaded < maxLoaded && found.length <= PAGE_SIZE) {
    const keys = candidates.slice(examined, (examined += step));
    const ids: string[] = [];
    await forEachYielding(keys, (key) => mightBeAllowed(key) && ids.push(userIdIn(key)!));
    if (ids.length === 0) continue;
    loaded += ids.length;
    const users = new Map(
      (await runtime.usersIn(runtime.store.db)(ids)).map((user) => [user.id, user]),
    );
    for (const id of ids) {
      const user = users.get(id);
      if (!user || found.length > PAGE_SIZE) continue;
      const permissions = permissionsAt(admin, user);
      const decision = await decideFully(admin, user, permissions, check);
      if (!decision.allowed) continue;
      const rule = policy.withId(decision.rule!) as CheckedRule;
      found.push({
        id,
        rule,
        path: pathInWords(pathsFrom(permissions, admin.now).get(rule.subject) ?? [], admin),
      });
    }
  }

  const page = found.slice(0, PAGE_SIZE);
  const nameOf = await admin.namesOf(page.map(({ id }) => id));
  const describe = await describerFor(
    admin,
    page.map(({ rule }) => rule),
  );
  const lastExamined = examined < candidates.length ? userIdIn(candidates[examined - 1])! : null;
  return {
    items: page.map(({ id, rule, path }) => ({ id, name: nameOf(id), rule: describe(rule), path })),
    next: found.length > PAGE_SIZE ? page.at(-1)!.id : lastExamined,
  };
}

/** Rules people out by their roles alone, once for all who have the same. */
function screenFor(
  { view: { policy }, tenant }: AdminRequest,
  check: Check,
): (user: string) => boolean {
  const byRoles = new Map<string, boolean>();
  return (user) => {
    if (policy.rulesWith(SUBJECT_COLUMN, user).length > 0) return true;
    const roles = policy.roles
      .linksOf(user)
      .map(({ row }) => `${row.values[1]} ${row.values[2]}`)
      .join();
    if (!byRoles.has(roles)) {
      // With the user's attributes left open, whatever depends on them is pending.
      const { allowed, code } = decide(
        new Permissions(policy, anyoneAs(user, tenantName(tenant))),
        check,
      );
      byRoles.set(roles, allowed || code === "pending");
    }
    return byRoles.get(roles)!;
  };
}
