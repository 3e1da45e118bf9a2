import { audienceIn } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, isServiceKey, isUserKey } from "../../catalog/keys.ts";
import { actionsOf } from "../../catalog/lookup.ts";
import { holdsIn } from "../../compile/policy/role-graph.ts";
import { nameOfAction, type RecordAction } from "../../conditions/relations.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import type { CheckedEntry, CheckedRule } from "../../rules/types.ts";
import { reachable } from "../../utilities/reachable.ts";
import { forEachYielding } from "../../utilities/yielding.ts";
import { changedIn, type Delta } from "../delta.ts";
import { covers, dependenciesOfRule } from "../safeguards/rule-dependencies.ts";

const isCallerKey = (key: string): boolean => isUserKey(key) || isServiceKey(key);

/** A user in a tenant, whom a change may reach. */
export interface UserInTenant {
  tenant: string;
  targets: readonly RecordAction[];
  /** Equal for two users whose entries say the same. */
  entriesKey: string;
}

/** What the changed entries name. `named` has the resource and action of each rule. */
type Changed = Record<"named" | "tenants" | "members" | "subjects", Set<string>>;

/** Narrows a change down to the users, tenants and actions that it can bear on. */
export class AffectedUsers {
  /** In their stored form, sorted. Service accounts are among them. */
  readonly users: string[];
  /** The roles whose members it reaches, in their stored form. Nothing if it reaches everyone. */
  readonly roles: string[] | undefined;
  readonly #everyTarget: RecordAction[];
  readonly #ruleTargets: RecordAction[];
  readonly #relinked: Set<string>;
  readonly changedTenants: ReadonlySet<string>;
  #tenantsOfRoles: string[] | undefined;

  static async of(delta: Delta): Promise<AffectedUsers> {
    const changed: Changed = {
      named: new Set(),
      tenants: new Set(),
      members: new Set(),
      subjects: new Set(),
    };
    await forEachYielding(changedIn(delta), (entry) => {
      changed.tenants.add(entry.tenant);
      if ("member" in entry) return void changed.members.add(entry.member);
      changed.subjects.add(entry.subject);
      changed.named.add(`${entry.resource} ${entry.action}`);
    });
    const relinked = await holdersOf(delta, changed.members);
    return new AffectedUsers(delta, changed, relinked, await holdersOf(delta, changed.subjects));
  }

  private constructor(
    private readonly delta: Delta,
    { named, tenants }: Changed,
    relinked: Set<string>,
    holders: Set<string>,
  ) {
    this.#everyTarget = [...delta.before.engine.schema.resources.values()].flatMap((resource) =>
      actionsOf(resource).map((action) => ({ action, resource })),
    );
    const ofRules = this.#everyTarget.filter(({ action, resource: { name } }) =>
      [name, ANY].some((it) => named.has(`${it} ${action}`) || named.has(`${it} ${ANY}`)),
    );
    this.#ruleTargets = this.#withLinkedByCan(ofRules);
    this.changedTenants = tenants;
    this.#relinked = relinked;
    const reached = [...new Set([...holders, ...this.#relinked])];
    this.users = reached.filter(isCallerKey).sort();
    this.roles = reached.includes(ANY) ? undefined : reached.filter(isRoleKey);
  }

  /** The one for every tenant, if the user has it, comes first. */
  tenantsOf(user: string): UserInTenant[] {
    const targets = this.#relinked.has(user) ? this.#everyTarget : this.#ruleTargets;
    const bears = (rule: CheckedRule): boolean => targets.some((it) => covers(rule, it));
    const sides = [this.delta.before, this.delta.after].map((policy): CheckedEntry[] => [
      ...policy.roles.linksOf(user),
      ...policy.rulesWith(SUBJECT_COLUMN, user).filter(bears),
    ]);
    const own = new Set(sides.flat().map(({ tenant }) => tenant));
    const reach = own.has(ANY)
      ? new Set([ANY, ...own, ...this.changedTenants, ...this.#whereRolesDiffer()])
      : own;
    return [...reach]
      .filter((tenant) => this.changedTenants.has(tenant) || this.changedTenants.has(ANY))
      .map((tenant) => {
        const entries = sides.map((side) =>
          side
            .filter((it) => holdsIn(it, tenant))
            .map(({ row }) => row.values.slice(1).join(" "))
            .sort(),
        );
        // A service account is in fewer audiences than a user with the same roles.
        const entriesKey = JSON.stringify([tenant, targets.length, entries, isUserKey(user)]);
        return { tenant, targets, entriesKey };
      });
  }

  /** These actions, those that ask about them, and all that any of them asks about. */
  #withLinkedByCan(changed: RecordAction[]): RecordAction[] {
    const { before, after } = this.delta;
    if (!this.#everyTarget.some(({ resource }) => resource.asksDatabase)) return changed;
    const linked = new Map<string, Set<string>>();
    const link = (from: string, to: string): void =>
      void linked.set(from, (linked.get(from) ?? new Set<string>()).add(to));
    for (const rule of new Set([before, after].flatMap((it) => it.rulesWithCan))) {
      const asked = dependenciesOfRule(before.engine.schema, rule).map(nameOfAction);
      for (const own of this.#everyTarget.filter((it) => covers(rule, it)).map(nameOfAction)) {
        for (const other of asked) {
          link(own, other);
          link(other, own);
        }
      }
    }
    const names = reachable(changed.map(nameOfAction), (name) => [...(linked.get(name) ?? [])]);
    return this.#everyTarget.filter((it) => names.has(nameOfAction(it)));
  }

  /** The tenants in which a role may mean something else than it does in all others. */
  #whereRolesDiffer(): string[] {
    const { before, after } = this.delta;
    if (!this.changedTenants.has(ANY)) return [];
    return (this.#tenantsOfRoles ??= [
      ...new Set(
        [before, after]
          .flatMap((policy) => [policy.inForce, policy.roles.links])
          .flatMap((entries: readonly CheckedEntry[]) =>
            entries.filter(({ row }) => !isCallerKey(row.values[0]!)),
          )
          .map(({ tenant }) => tenant),
      ),
    ]);
  }
}

/** These names, and everyone who reaches one of them before the change or after it. */
async function holdersOf({ before, after }: Delta, names: Set<string>): Promise<Set<string>> {
  const holders = new Set(names);
  if (holders.has(ANY) || [...names].some(audienceIn)) {
    holders.add(ANY);
    for (const { rules, roles } of [before, after])
      for (const entries of [rules, roles.links])
        await forEachYielding<CheckedEntry>(entries, ({ row }) => holders.add(row.values[0]!));
  }
  // The loop also comes to those whom it adds.
  await forEachYielding(holders, (name) => {
    if (isCallerKey(name)) return;
    for (const { roles } of [before, after])
      for (const { member } of roles.linksTo(name)) holders.add(member);
  });
  return holders;
}
