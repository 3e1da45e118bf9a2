import { actionsOf, fieldsOf } from "../catalog/lookup.ts";
import type { Resource } from "../catalog/types.ts";
import { groupBy } from "../compile/group-by.ts";
import { Permissions, RECORD_ID } from "../compile/permissions.ts";
import type { Policy } from "../compile/policy.ts";
import type { Principal } from "../compile/request.ts";
import { holdsIn } from "../compile/role-graph.ts";
import { forbidden } from "../errors.ts";
import { ANY, overlapOf, tenantName, userKey } from "../policy/keys.ts";
import {
  and,
  compare,
  deadlineOf,
  FIELD,
  mapTests,
  NOW,
  pathsOf,
  withValue,
} from "../policy/logic.ts";
import type { CheckedEntry, CheckedLink, CheckedRule } from "../policy/types.ts";
import type { Condition } from "../snapshot/format.ts";
import type { Delta } from "./delta.ts";
import { implies } from "./implies.ts";

/** Access that someone may gain: what a rule covers, in one tenant or all, until a time. */
interface Gain {
  rule: CheckedRule;
  tenant: string;
  until: number;
}

/** What a user holds under one policy, and so the most that they may give. */
export class Authority {
  readonly #permissions = new Map<string, Permissions>();
  readonly #unlimited = new Map<string, boolean>();
  #binding: string[] | undefined;

  constructor(
    private readonly policy: Policy,
    private readonly actor: Principal,
    private readonly now: number,
  ) {}

  /** Refuses unless the actor manages the policy of this tenant, given in its stored form. */
  assertManages(tenant: string): void {
    if (this.#in(tenant).evaluate("manage", "policy", undefined, undefined, this.now).allowed)
      return;
    const everywhere = tenant === ANY && this.policy.engine.schema.hasTenants;
    const scope = everywhere ? "for every tenant" : tenant === ANY ? "" : "of this tenant";
    throw forbidden(`You do not have permission to manage the policy ${scope}`.trim() + ".");
  }

  /** Refuses if a change of this policy gives anyone what the actor does not hold. */
  assertNoEscalation({ before, after, added, removed }: Delta): void {
    const gains = [
      ...added.flatMap((it) => ("deny" in it && !it.deny ? [asGain(it)] : [])),
      // Lifting a deny gives what it covered.
      ...removed.flatMap((it) => ("deny" in it && it.deny ? [asGain(it)] : [])),
      ...newLinks(added, before).flatMap((link) => behind(after, link, false)),
      ...newLinks(removed, after).flatMap((link) => behind(before, link, true)),
    ];
    for (const gain of gains) {
      const lacking = this.#lacking(gain);
      if (lacking) throw forbidden(`You cannot grant what you do not hold yourself: ${lacking}.`);
    }
  }

  /** Whether the actor holds all that another user is granted, in every tenant. */
  outranks(userId: string): boolean {
    const member = userKey(userId);
    const own = this.policy.rulesWith(0, member).filter((rule) => !rule.deny);
    const links = this.policy.roles.linksOf(member);
    const gains = [
      ...own.map(asGain),
      ...links.flatMap((link) => behind(this.policy, link, false)),
    ];
    return gains.every((gain) => !this.#lacking(gain));
  }

  #in(tenant: string): Permissions {
    let permissions = this.#permissions.get(tenant);
    if (!permissions) {
      permissions = new Permissions(this.policy, { ...this.actor, tenant: tenantName(tenant) });
      this.#permissions.set(tenant, permissions);
    }
    return permissions;
  }

  /** The first part of a gain that the actor lacks, in words. */
  #lacking(gain: Gain): string | undefined {
    const { rule } = gain;
    for (const tenant of gain.tenant === ANY
      ? (this.#binding ??= this.#bindingTenants())
      : [gain.tenant]) {
      for (const resource of this.policy.engine.schema.resources.values()) {
        if (rule.resource !== ANY && rule.resource !== resource.name) continue;
        for (const action of actionsOf(resource)) {
          if (rule.action !== ANY && rule.action !== action) continue;
          if (this.#holdsAll(tenant, action, resource)) continue;
          const field = [null, ...fieldsOf(resource, action)].find(
            (it) => !this.#holds(gain, this.#in(tenant), action, resource, it),
          );
          if (field !== undefined) return `${action} ${resource.name}${field ? ` (${field})` : ""}`;
        }
      }
    }
    return undefined;
  }

  #holdsAll(tenant: string, action: string, resource: Resource): boolean {
    const key = `${tenant} ${resource.name} ${action}`;
    if (!this.#unlimited.has(key))
      this.#unlimited.set(key, this.#in(tenant).granted(action, resource) === true);
    return this.#unlimited.get(key)!;
  }

  #holds(
    { rule, until }: Gain,
    permissions: Permissions,
    action: string,
    resource: Resource,
    field: string | null,
  ): boolean {
    const needsRecord = rule.record !== undefined || pathsOf(rule.condition).length > 0;
    if (needsRecord && !resource.actions.includes(action)) return true;
    const fromNowOn = (condition: Condition): Condition => {
      const onRecord =
        rule.record === undefined ? condition : withValue(condition, RECORD_ID, rule.record);
      return mapTests(onRecord, (test) => (deadlineOf(test) ?? Infinity) > this.now && test);
    };
    const given = and([rule.condition, until === Infinity || compare("lt", NOW, until)]);
    const held = permissions.grantedOn(action, resource, field);
    return implies(fromNowOn(withValue(given, FIELD, field)), fromNowOn(held));
  }

  /** A grant for every tenant also reaches those where a deny binds the actor. */
  #bindingTenants(): string[] {
    const { inForce, roles } = this.policy;
    const self = userKey(this.actor.id);
    const denies = inForce.filter((rule) => rule.deny);
    const deniesOf = groupBy(denies, (rule) => rule.subject);
    const linked = roles.links.filter((link) => link.member === self || isRole(link.member));
    const tenants = new Set([...denies, ...linked].map((entry) => entry.tenant));
    const binds = (tenant: string): boolean => {
      const held = [ANY, ...roles.rolesOf(self, tenant).keys()];
      return held.some((name) => deniesOf.get(name)?.some((rule) => holdsIn(rule, tenant)));
    };
    return [ANY, ...[...tenants].filter((tenant) => tenant !== ANY && binds(tenant))];
  }
}

function isRole(key: string): boolean {
  return key.startsWith("role:");
}

function asGain(rule: CheckedRule): Gain {
  return { rule, tenant: rule.tenant, until: Infinity };
}

/** The links that outlast their like in another policy. Of many to one role, the longest stands for all. */
function newLinks(entries: readonly CheckedEntry[], other: Policy): CheckedLink[] {
  const longest = new Map<string, CheckedLink>();
  for (const link of entries.filter((it) => "member" in it)) {
    const lastsAsLong = (it: CheckedLink | undefined): boolean =>
      it?.role === link.role && it.tenant === link.tenant && it.until >= link.until;
    const key = `${link.role} ${link.tenant}`;
    if (!lastsAsLong(longest.get(key)) && !other.roles.linksOf(link.member).some(lastsAsLong))
      longest.set(key, link);
  }
  return [...longest.values()];
}

/** The allow rules, or the deny rules, that a membership leads to. */
function behind(policy: Policy, link: CheckedLink, deny: boolean): Gain[] {
  const gains: Gain[] = [];
  const visited = new Set<string>();
  const visit = (role: string, tenant: string): void => {
    if (visited.has(`${role} ${tenant}`)) return;
    visited.add(`${role} ${tenant}`);
    for (const rule of policy.rulesWith(0, role)) {
      const where = overlapOf(tenant, rule.tenant);
      if (where && rule.deny === deny) gains.push({ rule, tenant: where, until: link.until });
    }
    for (const next of policy.roles.linksOf(role)) {
      const where = overlapOf(tenant, next.tenant);
      if (where) visit(next.role, where);
    }
  };
  visit(link.role, link.tenant);
  return gains;
}
