import { pathsFrom, type Check } from "../analysis/trace.ts";
import { ANY, userKey } from "../policy/keys.ts";
import type { Desk, Person } from "./desk.ts";
import { describerFor, userIdIn, type Entry } from "./entries.ts";
import { decide, pathInWords, permissionsAt, type ExplainedRule } from "./explain.ts";
import { PAGE_SIZE } from "./paging.ts";
import type { CheckedRule } from "../policy/types.ts";

const USERS_PER_QUERY = 500;
/** One call looks at this many people, and then hands back what it has. */
const MAX_EXAMINED = 10_000;

export interface Holder extends Person {
  path: ExplainedRule["path"];
  rule: Entry;
}

/** The active users whom a guard would allow, in the order of their ids. */
export async function whoCan(
  desk: Desk,
  check: Check,
  after: string | undefined,
): Promise<{ items: Holder[]; next: string | null }> {
  const {
    runtime,
    view: { policy },
  } = desk;
  const granting = policy.rules.filter(
    (rule) =>
      !rule.deny &&
      desk.shows(rule) &&
      [ANY, check.resource.name].includes(rule.resource) &&
      [ANY, check.action].includes(rule.action) &&
      (rule.record === undefined || !check.record || rule.record === check.record.id),
  );
  const holders = policy.roles.holdersOf(
    granting.map(({ subject }) => subject),
    desk.tenant,
  );
  const start = after === undefined ? "" : userKey(after);
  const candidates = [...holders].filter((key) => key.startsWith("user:") && key > start).sort();

  const found: { id: string; rule: CheckedRule; path: Holder["path"] }[] = [];
  let examined = 0;
  while (examined < Math.min(candidates.length, MAX_EXAMINED) && found.length <= PAGE_SIZE) {
    const ids = candidates.slice(examined, examined + USERS_PER_QUERY).map((key) => userIdIn(key)!);
    const users = new Map(
      (await runtime.usersIn(runtime.store.db)(ids)).map((user) => [user.id, user]),
    );
    for (const id of ids) {
      const user = found.length <= PAGE_SIZE && users.get(id);
      const permissions = user && permissionsAt(desk, user);
      const decision = permissions && decide(permissions, check);
      if (!decision || !decision.allowed) continue;
      const rule = policy.withId(decision.rule!) as CheckedRule;
      found.push({
        id,
        rule,
        path: pathInWords(pathsFrom(permissions, desk.now).get(rule.subject) ?? [], desk.now),
      });
    }
    examined += ids.length;
  }

  const page = found.slice(0, PAGE_SIZE);
  const nameOf = await desk.namesOf(page.map(({ id }) => id));
  const describe = await describerFor(
    desk,
    page.map(({ rule }) => rule),
  );
  const lastExamined = examined < candidates.length ? userIdIn(candidates[examined - 1])! : null;
  return {
    items: page.map(({ id, rule, path }) => ({ id, name: nameOf(id), rule: describe(rule), path })),
    next: found.length > PAGE_SIZE ? page.at(-1)!.id : lastExamined,
  };
}
