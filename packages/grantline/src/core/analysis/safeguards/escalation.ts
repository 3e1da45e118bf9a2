import { ANYONE, MEMBERS } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, isUserKey, tenantName, userKey } from "../../catalog/keys.ts";
import { actionsOf, fieldsOf } from "../../catalog/lookup.ts";
import type { Resource } from "../../catalog/types.ts";
import { Permissions } from "../../compile/permissions.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { movedTo, type Principal } from "../../compile/principal.ts";
import { holdsIn } from "../../compile/policy/role-graph.ts";
import { inEachCheck, readsUpdate } from "../../conditions/before-after.ts";
import {
  and,
  compare,
  FIELD,
  mapTests,
  not,
  NOW,
  pathsOf,
  withoutPastDeadlines,
  withValue,
} from "../../conditions/logic.ts";
import { withId } from "../../conditions/on-records.ts";
import { hasCan } from "../../conditions/relations.ts";
import { forbidden } from "../../errors.ts";
import { accessInWords } from "../../rules/sentence.ts";
import type { CheckedEntry, CheckedLink, CheckedRule } from "../../rules/types.ts";
import type { Condition } from "../../snapshot/format.ts";
import { groupBy } from "../../utilities/group-by.ts";
import { atOnce, forEachInSteps, type Steps } from "../../utilities/steps.ts";
import type { Delta } from "../delta.ts";
import { implies } from "../implies.ts";
import { audienceDenies, bindsAlike } from "./audience-denies.ts";
import { anyOverlaps, asGain, gainsBehind, grantsOf, type Gain } from "./gains.ts";
import { checkingHiddenReads } from "./hidden-reads.ts";
import { findingGainsThroughCan } from "./rule-dependencies.ts";

/** What a user holds under one policy, and so the most that they may give. */
export class Authority {
  readonly #permissions = new Map<string, Permissions>();
  readonly #unlimited = new Map<Permissions, Map<string, boolean>>();
  readonly #audienceDenies: readonly CheckedRule[];
  #binding: string[] | undefined;

  constructor(
    private readonly policy: Policy,
    private readonly actor: Principal,
    private readonly now: number,
  ) {
    this.#audienceDenies = audienceDenies(policy);
  }

  /** Whether the actor manages the policy of this tenant, given in its stored form. */
  manages(tenant: string): boolean {
    return this.#in(tenant).evaluate("manage", "policy", undefined, undefined, this.now).allowed;
  }

  assertManages(tenant: string): void {
    if (this.manages(tenant)) return;
    const everywhere = tenant === ANY && this.policy.engine.schema.hasTenants;
    const scope = everywhere ? "for every tenant" : tenant === ANY ? "" : "of this tenant";
    throw forbidden(`You do not have permission to manage the policy ${scope}`.trim() + ".");
  }

  /** Refuses if a change of this policy gives anyone what the actor does not hold. */
  assertNoEscalation(delta: Delta): void {
    atOnce(this.checkingEscalation(delta));
  }

  /** The same, in steps. */
  *checkingEscalation(delta: Delta): Steps {
    const { before, after, added, removed } = delta;
    const check = (gain: Gain): void => refuseIf(this.#lacking(gain));
    yield* forEachInSteps(added, (it) => "deny" in it && !it.deny && check(asGain(it)));
    // Lifting a deny gives what it covered.
    yield* forEachInSteps(removed, (it) => "deny" in it && it.deny && check(asGain(it)));
    for (const link of yield* longestOf(yield* linksOutlasting(added, before)))
      yield* forEachInSteps(gainsBehind(after, link, "allow"), check);

    const ended = yield* linksOutlasting(removed, after);
    yield* this.#checkingNoneUnbound(ended, before, after);
    yield* forEachInSteps(
      ended,
      (it) => it.row.source !== null && this.#assertNotParked(it, after),
    );

    yield* forEachInSteps(yield* findingGainsThroughCan(delta), check);
    yield* checkingHiddenReads(delta, (tenant) => ({
      permissions: this.#in(tenant),
      now: this.now,
      isPlatformWide: this.manages(ANY),
    }));
  }

  /** Leaving a role lifts its denies. */
  *#checkingNoneUnbound(ended: readonly CheckedLink[], before: Policy, after: Policy): Steps {
    for (const links of groupBy(ended, (it) => `${it.role} ${it.tenant} ${it.until}`).values()) {
      for (const lifted of gainsBehind(before, links[0]!, "deny")) {
        yield;
        // What an outsider may do is theirs to have once they have left.
        const lacking = lifted.rule.subject !== MEMBERS && this.#lacking(lifted);
        if (!lacking) continue;
        // Such a deny is there to bind whatever the actor is given next.
        const isPureDeny = !anyOverlaps(gainsBehind(before, links[0]!, "allow"), lifted);
        // Someone who is left with no allow for it gains nothing, and a later allow is checked then.
        // A provider's is not: the roles that it gave come back at the next sign-in.
        const gains = ({ member, role }: CheckedLink): boolean =>
          isRoleKey(member) ||
          (member === this.actor.key && isPureDeny) ||
          anyOverlaps(grantsOf(after, member), lifted) ||
          before.roles
            .linksOf(member)
            .filter((it) => it.row.source !== null && it.role !== role)
            .some((it) => anyOverlaps(gainsBehind(before, it, "allow"), lifted));
        yield* forEachInSteps(links, (link) => gains(link) && refuseIf(lacking));
      }
    }
  }

  /** Without their provider's role for a while, someone could be unbound in a second change. */
  #assertNotParked(link: CheckedLink, after: Policy): void {
    const returning = gainsBehind(this.policy, link, "allow");
    const binding = after.roles
      .linksOf(link.member)
      .flatMap((it) => gainsBehind(after, it, "deny"));
    const lacking = binding
      .filter(
        (deny) => anyOverlaps(returning, deny) && !anyOverlaps(grantsOf(after, link.member), deny),
      )
      .map((deny) => this.#lacking(deny))
      .find(Boolean);
    if (!lacking) return;
    throw forbidden(
      `Take this role back at the identity provider. Without it, a deny could be lifted that covers what you do not hold yourself: ${lacking}.`,
    );
  }

  /** Whether the actor holds all that another user is granted, in every tenant. */
  outranks(userId: string): boolean {
    // What a visitor has, the actor can have by signing out.
    const isPublic = ({ rule }: Gain): boolean =>
      rule.subject === ANYONE && !hasCan(rule.condition);
    return grantsOf(this.policy, userKey(userId)).every((it) => isPublic(it) || !this.#lacking(it));
  }

  #in(tenant: string): Permissions {
    if (!this.#permissions.has(tenant))
      this.#permissions.set(
        tenant,
        new Permissions(this.policy, movedTo(this.actor, tenantName(tenant))),
      );
    return this.#permissions.get(tenant)!;
  }

  /**
   * What the actor holds for giving this. The tenant's facts stay open, since they change. A deny
   * for an audience does not count if it binds those who gain too, or the actor could lift it.
   */
  #toGive(gain: Gain, tenant: string): Permissions {
    const idle = this.#audienceDenies
      .filter((it) => holdsIn(it, tenant) && (bindsAlike(it, gain) || this.manages(it.tenant)))
      .map(({ row }) => row);
    const key = `${tenant} giving ${idle.map(({ id }) => id).join()}`;
    if (!this.#permissions.has(key)) {
      const policy = idle.length === 0 ? this.policy : this.policy.after(idle, []);
      const actor = movedTo(this.actor, tenantName(tenant));
      this.#permissions.set(
        key,
        new Permissions(policy, { ...actor, facts: undefined, isGranting: true }),
      );
    }
    return this.#permissions.get(key)!;
  }

  /** The first part of a gain that the actor lacks, in words. */
  #lacking(gain: Gain): string | undefined {
    const { rule } = gain;
    const tenants =
      gain.tenant === ANY ? (this.#binding ??= this.#bindingTenants()) : [gain.tenant];
    for (const tenant of tenants) {
      const held = this.#toGive(gain, tenant);
      for (const resource of this.policy.engine.schema.resources.values()) {
        if (rule.resource !== ANY && rule.resource !== resource.name) continue;
        for (const action of actionsOf(resource)) {
          if (rule.action !== ANY && rule.action !== action) continue;
          if (rule.action === ANY && action === resource.move && !rule.deny) continue;
          if (this.#holdsAll(held, action, resource)) continue;
          const field = [null, ...fieldsOf(resource, action)].find(
            (it) => !this.#holds(gain, held, action, resource, it),
          );
          if (field === undefined) continue;
          return accessInWords(resource, action, field ? [field] : []);
        }
      }
    }
    return undefined;
  }

  #holdsAll(held: Permissions, action: string, resource: Resource): boolean {
    const known = this.#unlimited.get(held) ?? new Map<string, boolean>();
    const key = `${resource.name} ${action}`;
    if (!known.has(key))
      this.#unlimited.set(held, known.set(key, held.granted(action, resource) === true));
    return known.get(key)!;
  }

  #holds(
    { rule, until, unless }: Gain,
    permissions: Permissions,
    action: string,
    resource: Resource,
    field: string | null,
  ): boolean {
    const needsRecord = rule.record !== undefined || pathsOf(rule.condition).length > 0;
    if (needsRecord && !resource.actions.includes(action)) return true;
    const narrowed = (condition: Condition): Condition => {
      const onRecord =
        rule.record === undefined ? condition : withId(condition, resource, rule.record);
      return withoutPastDeadlines(onRecord, this.now);
    };
    const denied = unless
      .filter(
        (deny) =>
          [ANY, resource.name].includes(deny.resource) && [ANY, action].includes(deny.action),
      )
      .filter(
        (deny) =>
          deny.record === undefined &&
          (resource.actions.includes(action) || pathsOf(deny.condition).length === 0),
      )
      .map((deny) => not(deny.condition));
    const given = and([rule.condition, until === Infinity || compare("lt", NOW, until), ...denied]);
    const wanted = narrowed(withValue(given, FIELD, field));
    if (!readsUpdate(wanted) && !permissions.updateDecider(action, resource.name))
      return implies(wanted, narrowed(asOwn(permissions.grantedOn(action, resource, field))));
    const granted = withValue(asOwn(permissions.granted(action, resource)), FIELD, field);
    const held = inEachCheck(narrowed(granted));
    return inEachCheck(wanted).every((it, index) => implies(it, held[index]!));
  }

  /** A grant for every tenant also reaches those where a deny binds the actor. */
  #bindingTenants(): string[] {
    const { inForce, roles } = this.policy;
    const self = userKey(this.actor.id);
    const denies = inForce.filter((rule) => rule.deny);
    const deniesOf = groupBy(denies, (rule) => rule.subject);
    const linked = roles.links.filter((link) => link.member === self || isRoleKey(link.member));
    const tenants = new Set([...denies, ...linked].map((entry) => entry.tenant));
    const binds = (tenant: string): boolean => {
      const held = [ANY, ...roles.rolesOf(self, tenant).keys()];
      return held.some((name) => deniesOf.get(name)?.some((rule) => holdsIn(rule, tenant)));
    };
    return [ANY, ...[...tenants].filter((tenant) => tenant !== ANY && binds(tenant))];
  }
}

/** The actor's `can` is about the actor, and so proves nothing of someone else's. */
function asOwn(condition: Condition): Condition {
  return mapTests(condition, (test) => {
    if (test[0] === "some") return ["some", test[1], asOwn(test[2])];
    return test[0] === "can" ? ["can", test[1], `own ${test[2]}`] : test;
  });
}

function refuseIf(lacking: string | undefined): void {
  if (lacking) throw forbidden(`You cannot grant what you do not hold yourself: ${lacking}.`);
}

/** The links that outlast their like in another policy. A provider can end its own at any time. */
function* linksOutlasting(entries: readonly CheckedEntry[], other: Policy): Steps<CheckedLink[]> {
  const lastsAsLong = (link: CheckedLink) => (it: CheckedLink) =>
    it.role === link.role &&
    it.tenant === link.tenant &&
    it.until >= link.until &&
    [null, link.row.source].includes(it.row.source);
  const links: CheckedLink[] = [];
  yield* forEachInSteps(entries, (it) => {
    if ("member" in it && !other.roles.linksOf(it.member).some(lastsAsLong(it))) links.push(it);
  });
  return links;
}

/** Of many links to one role, the one that lasts longest stands for all. */
function* longestOf(links: readonly CheckedLink[]): Steps<CheckedLink[]> {
  const longest = new Map<string, CheckedLink>();
  yield* forEachInSteps(links, (it) => {
    const kind = `${it.role} ${it.tenant} ${isUserKey(it.member)} ${isRoleKey(it.member)}`;
    if (it.until > (longest.get(kind)?.until ?? -Infinity)) longest.set(kind, it);
  });
  return [...longest.values()];
}
