import { pathsFrom, type Check } from "../../core/analysis/trace.ts";
import { admitsOutsiders, audienceIn } from "../../core/catalog/audiences.ts";
import {
  ANY,
  isRoleKey,
  isServiceKey,
  isUserKey,
  serviceIn,
  tenantName,
  userIdIn,
  userKey,
} from "../../core/catalog/keys.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { anyoneAs } from "../../core/compile/principal.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { CheckedRule } from "../../core/rules/types.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { AdminRequest, Person } from "../admin-request.ts";
import { describerFor, type Entry } from "../entries.ts";
import { PAGE_SIZE } from "../paging.ts";
import { tableRolesAt, withRolesOfUsers } from "../table-roles.ts";
import { decide, decideFully } from "./access-question.ts";
import { permissionsAt, requestValuesAt, type RequestValues } from "./asked-caller.ts";
import { pathInWords, type ExplainedRule } from "./explain.ts";
import { RelatedTests } from "./related-tests.ts";

const USERS_PER_QUERY = 500;
/** A decider is asked about each person in turn. */
const WITH_DECIDER = 25;
/** One call decides for this many people, and then hands back what it has. */
const MAX_LOADED = 5_000;
/** Of those, the ones whose rules read related rows. Each takes a statement. */
const MAX_ASKED_OF_DATABASE = 250;

export interface Holder extends Person {
  path: ExplainedRule["path"];
  /** Null, and the path empty, where it would tell of related rows that are hidden from the asker. */
  rule: Entry | null;
}

export interface Holders {
  items: Holder[];
  next: string | null;
  /** On the first page, if any is allowed or some were too many to examine. */
  services?: { items: Holder[]; hasMore: boolean };
  /** The rules that let in callers from outside. */
  openTo?: Entry[];
}

interface Found {
  id: string;
  rule: CheckedRule | null;
  path: Holder["path"];
}

/** The active users whom a guard would allow, in the order of their ids, and the service accounts. */
export async function whoCan(
  admin: AdminRequest,
  check: Check,
  after: string | undefined,
): Promise<Holders> {
  const { runtime } = admin;
  const start = after === undefined ? "" : userKey(after);
  const reached = (await candidatesFor(admin, check)).sort();
  const candidates = reached.filter((key) => isUserKey(key) && key > start);
  const values = await requestValuesAt(admin);
  const mightBeAllowed = screenFor(admin, check);

  const found: Found[] = [];
  let examined = 0;
  let loaded = 0;
  let asked = 0;
  const hasDecider = runtime.deciders.has(`${check.resource.name}.${check.action}`);
  const [step, maxLoaded] = hasDecider
    ? [WITH_DECIDER, WITH_DECIDER]
    : [USERS_PER_QUERY, MAX_LOADED];
  const isFull = (): boolean => found.length > PAGE_SIZE || asked >= MAX_ASKED_OF_DATABASE;
  while (examined < candidates.length && loaded < maxLoaded && !isFull()) {
    const batch = candidates.slice(examined, examined + step).map((key) => userIdIn(key)!);
    const withRoles = await withRolesOfUsers(admin, batch);
    const { policy } = withRoles.view;
    const ids: string[] = [];
    await forEachYielding(batch, (id) => mightBeAllowed(policy, userKey(id)) && ids.push(id));
    loaded += ids.length;
    const active = ids.length === 0 ? [] : await runtime.usersIn(runtime.store.db)(ids);
    const users = new Map(active.map((user) => [user.id, user]));
    for (const id of batch) {
      if (isFull()) break;
      examined++;
      const user = users.get(id);
      if (!user) continue;
      const permissions = permissionsAt(withRoles, user, values);
      const open = check.record && permissions.openTests(check.action, check.resource.name);
      if (open && decide(permissions, check).code === "pending") asked++;
      found.push(...(await ifAllowed(admin, user, permissions, check)));
    }
  }

  const serviceKeys = after === undefined ? reached.filter(isServiceKey) : [];
  const serviceIds = serviceKeys
    .slice(0, hasDecider ? WITH_DECIDER : MAX_ASKED_OF_DATABASE)
    .map((key) => userIdIn(key)!);
  const services = await allowedServices(admin, serviceIds, values, check);
  const hasMore = serviceIds.length < serviceKeys.length;

  const page = found.slice(0, PAGE_SIZE);
  const nameOf = await admin.namesOf(page.map(({ id }) => id));
  const describe = await describerFor(
    admin,
    page.flatMap(({ rule }) => rule ?? []),
  );
  const holderOf = ({ id, rule, path }: Found): Holder => ({
    id: serviceIn(id) ?? id,
    name: nameOf(id),
    rule: rule && describe(rule),
    path,
  });
  const lastExamined = examined < candidates.length ? userIdIn(candidates[examined - 1])! : null;
  // Those whom these let in are not all known.
  const open = rulesGranting(admin, check).filter(({ subject }) => admitsOutsiders(subject));
  return {
    ...(open.length > 0 && { openTo: open.slice(0, PAGE_SIZE).map(describe) }),
    ...((services.length > 0 || hasMore) && {
      services: { items: services.map(holderOf), hasMore },
    }),
    items: page.map(holderOf),
    next: found.length > PAGE_SIZE ? page.at(-1)!.id : lastExamined,
  };
}

async function allowedServices(
  admin: AdminRequest,
  ids: string[],
  values: RequestValues,
  check: Check,
): Promise<Found[]> {
  if (ids.length === 0) return [];
  const withRoles = await withRolesOfUsers(admin, ids);
  const found: Found[] = [];
  for (const id of ids)
    found.push(...(await ifAllowed(admin, null, permissionsAt(withRoles, id, values), check)));
  return found;
}

/** The caller with the rule that allows them, or an empty list. */
async function ifAllowed(
  admin: AdminRequest,
  user: { id: string } | null,
  permissions: Permissions,
  check: Check,
): Promise<Found[]> {
  const { id } = permissions.principal;
  const decision = await decideFully(admin, user, permissions, check);
  if (!decision.allowed) return [];
  const open = check.record && permissions.openTests(check.action, check.resource.name);
  const related = open && new RelatedTests(admin, permissions, check);
  if (related && open.tests.some((test) => related.isVeiled(test)))
    return [{ id, rule: null, path: [] }];
  const rule = permissions.policy.withId(decision.rule!) as CheckedRule;
  const path = pathsFrom(permissions, admin.now).get(rule.subject) ?? [];
  return [{ id, rule, path: pathInWords(path, admin) }];
}

function rulesGranting(admin: AdminRequest, check: Check): CheckedRule[] {
  return admin.view.policy.rules.filter(
    (rule) =>
      !rule.deny &&
      admin.shows(rule) &&
      [ANY, check.resource.name].includes(rule.resource) &&
      [ANY, check.action].includes(rule.action) &&
      (rule.record === undefined ||
        !check.record ||
        rule.record === idIn(check.resource, check.record)),
  );
}

/** Everyone known here whom an allow rule for the action reaches, in their stored form. */
async function candidatesFor(admin: AdminRequest, check: Check): Promise<string[]> {
  const subjects = rulesGranting(admin, check).map(({ subject }) => subject);
  const holders = admin.view.policy.roles.holdersOf(subjects, admin.tenant);
  const roles = subjects.some(audienceIn)
    ? undefined
    : [...holders].filter(isRoleKey).map(roleName);
  for (const { user } of await tableRolesAt(admin, { roles })) holders.add(userKey(user));
  return [...holders].filter((key) => isUserKey(key) || isServiceKey(key));
}

/** Rules people out by their roles alone, once for all who have the same. */
function screenFor(
  { tenant }: AdminRequest,
  check: Check,
): (policy: Policy, user: string) => boolean {
  const byRoles = new Map<string, boolean>();
  return (policy, user) => {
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
