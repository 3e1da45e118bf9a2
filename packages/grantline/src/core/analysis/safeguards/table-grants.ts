// The safeguards on a change of the roles that the app's tables give.
import { MEMBERS } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, isUserKey, tenantKey, userKey } from "../../catalog/keys.ts";
import { isInScopes } from "../../catalog/scopes.ts";
import { Policy } from "../../compile/policy/policy.ts";
import type { Principal } from "../../compile/principal.ts";
import { holdsIn } from "../../compile/policy/role-graph.ts";
import { withTableRoles } from "../../compile/policy/with-table-roles.ts";
import { variablesOf } from "../../conditions/logic.ts";
import { forbidden, GrantlineError } from "../../errors.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import { rowOfTableRole, type TableRole } from "../../rules/table-links.ts";
import type { CheckedLink, CheckedRule } from "../../rules/types.ts";
import { groupBy } from "../../utilities/group-by.ts";
import { atOnce } from "../../utilities/steps.ts";
import { audienceDenies, bindsAlike } from "./audience-denies.ts";
import { Authority } from "./escalation.ts";
import { anyOverlaps, asGain, gainsBehind, type Gain } from "./gains.ts";
import { findingGainsThroughCan } from "./rule-dependencies.ts";

type Roles = readonly TableRole[];

/** A member of the same kind whom no row names, so no membership that they have can excuse a new one. */
function nobodyLike(member: string): string {
  return isUserKey(member) ? "user:" : "service:";
}

/** What one writer may do to such roles. */
export class TableGrants {
  readonly authority: Authority;
  /** The stored policy, with the writer's own table roles. */
  readonly #own: Policy;
  readonly #binding: Gain[];

  constructor(
    private readonly policy: Policy,
    private readonly writer: Principal,
    ownRoles: Roles,
    private readonly now: number,
  ) {
    const own = (this.#own = withTableRoles(policy, ownRoles));
    this.authority = new Authority(own, writer, now);
    const direct = [ANY, writer.key].flatMap((key) => own.rulesWith(SUBJECT_COLUMN, key));
    this.#binding = [
      ...[...direct.filter(({ deny }) => deny), ...audienceDenies(own)]
        .filter(({ subject }) => subject !== MEMBERS)
        .map(asGain),
      ...own.roles.linksOf(writer.key).flatMap((link) => gainsBehind(own, link, "deny")),
    ];
  }

  /** Refuses a role that gives what the writer does not hold. `held` is what its new members have now. */
  assertMayGive(given: Roles, held: Roles): void {
    const links = given.map(linkOf);
    this.#assertCovers(links, readsNoAttribute);
    // Their other roles may have rules that ask, with `can`, about what this one gives.
    const after = withTableRoles(this.policy, [...held, ...given]);
    for (const added of byRoleAndTenant(links)) {
      const isOwn = this.#ownGainsBeside(added[0]!, readsNoAttribute);
      const gains = atOnce(findingGainsThroughCan({ before: after, after, added, removed: [] }));
      this.#assertHolds(
        gains.flatMap((it) => (isOwn(it) ? [] : { ...it.rule, tenant: it.tenant })),
      );
    }
  }

  /**
   * Refuses to touch the roles of someone who holds more than the writer in that tenant. `held` is
   * what the tables gave them before. A share of one record puts nobody above anyone.
   */
  assertNoneAbove(touched: Roles, held: Roles): void {
    const { policy, now } = this;
    const placeOf = (user: string, tenant: string | null): string => JSON.stringify([user, tenant]);
    const heldAt = groupBy(held, ({ user, tenant }) => placeOf(user, tenant));
    const places = new Map(touched.map((it) => [placeOf(it.user, it.tenant), it]));
    const holdings = [...places.values()].flatMap(({ user, tenant: name }) => {
      const [key, tenant] = [userKey(user), tenantKey(name)];
      const entries = [
        ...[name, null].flatMap((it) => heldAt.get(placeOf(user, it)) ?? []).map(linkOf),
        ...policy.roles.linksOf(key).filter(({ until }) => now < until),
        ...policy
          .rulesWith(SUBJECT_COLUMN, key)
          .filter((it) => !it.deny && it.record === undefined),
      ];
      return entries.filter((it) => holdsIn(it, tenant)).map((it) => ({ ...it, tenant }));
    });
    try {
      this.#assertCovers(
        holdings.filter((it) => "member" in it),
        () => true,
      );
      this.#assertHolds(holdings.filter((it) => "condition" in it));
    } catch (error) {
      // Its own message would tell what that person holds.
      if (!(error instanceof GrantlineError) || error.code !== "FORBIDDEN") throw error;
      throw forbidden("You cannot change the roles of someone who holds more than you do.");
    }
  }

  /** Refuses to take away a role whose denies keep someone from what the writer does not hold. */
  assertNoneUnbound(lost: Roles, before: Roles, after: Roles): void {
    this.authority.assertNoEscalation({
      before: withTableRoles(this.policy, before),
      after: withTableRoles(this.policy, after),
      added: [],
      // With a source it would pass for a provider's role, which comes back by itself and unchecked.
      removed: lost.map(linkOf).map((link) => ({ ...link, row: { ...link.row, source: null } })),
    });
  }

  #assertCovers(links: readonly CheckedLink[], isAlike: (rule: CheckedRule) => boolean): void {
    const { policy } = this;
    for (const alike of byRoleAndTenant(links)) {
      const longest = alike.reduce((a, b) => (b.until > a.until ? b : a));
      const link = { ...longest, member: nobodyLike(longest.member) };
      const isOwn = this.#ownGainsBeside(link, isAlike);
      const byRow = groupBy(gainsBehind(policy, link, "allow"), ({ rule }) => rule.row);
      const own = [...byRow].flatMap(([row, gains]) => (gains.every(isOwn) ? row : []));
      const rest = policy.after(own, []);
      this.authority.assertNoEscalation({ before: rest, after: rest, added: [link], removed: [] });
    }
  }

  /**
   * A rule such as "edit your own name" gives each member something that no other has, so no proof
   * covers it. It passes if the writer has that very rule by a role, under no deny but the link's own.
   */
  #ownGainsBeside(
    link: CheckedLink,
    isAlike: (rule: CheckedRule) => boolean,
  ): (gain: Gain) => boolean {
    const denies = gainsBehind(this.policy, link, "deny").filter(({ rule }) => isAlike(rule));
    const comesAlong = (deny: Gain, gain: Gain): boolean =>
      bindsAlike(deny.rule, { ...gain, link }) ||
      denies.some(
        (it) => it.rule === deny.rule && (holdsIn(it, gain.tenant) || it.tenant === deny.tenant),
      );
    const { scopes = ["*"], confinedTo } = this.writer;
    return (gain) =>
      (isRoleKey(gain.rule.subject) || gain.rule.subject === MEMBERS) &&
      isInScopes(scopes, gain.rule.action, gain.rule.resource) &&
      (confinedTo === undefined || tenantKey(confinedTo) === gain.tenant) &&
      gain.rule.record === undefined &&
      isAlike(gain.rule) &&
      this.#own.roles.rolesOf(this.writer.key, gain.tenant).get(gain.rule.subject) === Infinity &&
      this.#binding.every((deny) => !anyOverlaps([deny], gain) || comesAlong(deny, gain));
  }

  /** To lift a deny takes all that it covers, and nothing else, so that is how the question is put. */
  #assertHolds(rules: readonly CheckedRule[]): void {
    const empty = Policy.of(this.policy.engine, []);
    const removed = rules.map((rule) => ({ ...rule, deny: true }));
    this.authority.assertNoEscalation({ before: empty, after: empty, added: [], removed });
  }
}

function byRoleAndTenant(links: readonly CheckedLink[]): Iterable<CheckedLink[]> {
  return groupBy(links, (it) => `${it.role} ${it.tenant} ${isUserKey(it.member)}`).values();
}

function linkOf(role: TableRole): CheckedLink {
  const row = rowOfTableRole(role);
  const [member, name, tenant] = row.values as [string, string, string];
  return { row, member, role: name, tenant, until: Infinity };
}

/** A rule that reads a department gives another member what the writer's own department does not. */
function readsNoAttribute({ condition }: CheckedRule): boolean {
  return variablesOf(condition).every((it) => it[0] !== "user" || it[1] === "id");
}
