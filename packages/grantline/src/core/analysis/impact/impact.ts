import { createHash } from "node:crypto";
import { ANY, isServiceKey, isUserKey, tenantName, userIdIn } from "../../catalog/keys.ts";
import { Permissions } from "../../compile/permissions.ts";
import {
  anyoneAs,
  principalOf,
  principalWithoutUser,
  type Principal,
} from "../../compile/principal.ts";
import {
  fromNowOn,
  NOW,
  substitute,
  testsOf,
  variablesOf,
  withValue,
} from "../../conditions/logic.ts";
import { hasCan, nameOfAction } from "../../conditions/relations.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { Condition } from "../../snapshot/format.ts";
import { batchesOf } from "../../utilities/batches.ts";
import type { ReportProgress } from "../../utilities/progress.ts";
import { periodicYield } from "../../utilities/yielding.ts";
import type { Delta } from "../delta.ts";
import { asKnownInTenant } from "../membership.ts";
import { isPossible } from "../possible.ts";
import type { FindUsers } from "../safeguards/lock-out.ts";
import { AffectedUsers, type UserInTenant } from "./affected-users.ts";
import { withoutMarks } from "./earlier-can.ts";
import { askedBehind, effectsOn, type Effect, type Sides } from "./effects.ts";

const USERS_PER_QUERY = 1_000;
/** Comparisons of one action for one set of entries. Past it, people are counted as unexamined. */
const MAX_COMPARISONS = 100_000;
const MAX_CONDITIONS = 200;
/** Counting each of these can take two recursive queries. */
const MAX_CONDITIONS_WITH_CAN = 20;

/** The records on which one person's access differs now. */
export interface Difference {
  when: Condition;
  /** Present if it has a `can`: whose permissions answer that. */
  sides?: Sides;
}

/** An effect that several people share, though each on records of their own. */
export interface SharedEffect extends Omit<Effect, "when" | "restsOn"> {
  /** Nothing differs yet: an end date has moved. */
  isLater: boolean;
  /** The records on which it differs now, for the first of the people. */
  conditions: Map<string, Difference>;
  hasAllConditions: boolean;
}

/** The people of one tenant who gain and lose the same. */
export interface ImpactGroup {
  tenant: string;
  people: string[];
  effects: SharedEffect[];
}

export interface Impact {
  /** The largest comes first. */
  groups: ImpactGroup[];
  unexamined: number;
}

/** Who gains and who loses what by a change, among service accounts and the users who may sign in. */
export async function impactOf(
  delta: Delta,
  {
    findUsers,
    now,
    veilsOutsiders,
    report,
  }: { findUsers: FindUsers; now: number; veilsOutsiders: boolean; report: ReportProgress },
): Promise<Impact> {
  const { schema } = delta.before.engine;
  const affected = await AffectedUsers.of(delta);
  const finder = new EffectFinder(delta, now);
  const groups = new Map<string, ImpactGroup>();
  const pause = periodicYield();
  let [unexamined, seen] = [0, 0];

  for (const keys of batchesOf(affected.users, USERS_PER_QUERY)) {
    const users = await findUsers(keys.filter(isUserKey).map((key) => userIdIn(key)!));
    const principals = [
      ...users.map((user) => principalOf(schema, user, null)),
      ...keys.filter(isServiceKey).map((key) => principalWithoutUser(userIdIn(key)!, null)),
    ];
    for (const principal of principals.sort((a, b) => (a.id < b.id ? -1 : 1))) {
      report("Working out who is affected", seen++ / affected.users.length);
      let everywhere: string | undefined;
      for (const place of affected.tenantsOf(principal.key)) {
        const inTenant = { ...principal, tenant: tenantName(place.tenant) };
        const known = veilsOutsiders ? asKnownInTenant(delta.before, inTenant, now) : inTenant;
        const effects = finder.effectsFor(known, place);
        const waiting = pause();
        if (waiting) await waiting;
        if (!effects) {
          unexamined++;
          break;
        }
        const summary = effects.map((it) => `${it.summary} ${it.isLater}`).join();
        if (place.tenant === ANY) everywhere = summary;
        else if (summary === everywhere) continue;
        if (effects.length > 0)
          join(groups, `${place.tenant} ${summary}`, place, principal.id, effects);
      }
    }
  }
  return {
    groups: [...groups.values()].sort((a, b) => b.people.length - a.people.length),
    unexamined,
  };
}

/** An effect for one user. */
interface OwnEffect extends Omit<Effect, "when"> {
  isLater: boolean;
  summary: string;
  /** When the action's own rules make a difference, as against those behind its `can`. */
  byOwnRules: "now" | "later" | "never";
  /** The records on which it differs now. Most of a large group is never asked. */
  present: () => Difference;
}

function join(
  groups: Map<string, ImpactGroup>,
  key: string,
  { tenant }: UserInTenant,
  userId: string,
  effects: readonly OwnEffect[],
): void {
  const group: ImpactGroup = groups.get(key) ?? {
    tenant,
    people: [],
    effects: effects.map(({ isGain, isLater, resource, action, field }) => ({
      isGain,
      isLater,
      resource,
      action,
      field,
      conditions: new Map(),
      hasAllConditions: true,
    })),
  };
  groups.set(key, group);
  group.people.push(userId);
  group.effects.forEach((shared, index) => {
    if (!shared.hasAllConditions) return;
    const difference = effects[index]!.present();
    const { when, sides } = difference;
    // The same `can` means something else for someone with other rules behind it.
    const behind = sides?.map((side) =>
      askedBehind(sides, shared).map((it) => side.grantedOn(it.action, it.resource, null)),
    );
    const text = JSON.stringify(behind ? [when, behind] : when);
    if (shared.conditions.size < (sides ? MAX_CONDITIONS_WITH_CAN : MAX_CONDITIONS))
      shared.conditions.set(text, difference);
    else shared.hasAllConditions = shared.conditions.has(text);
  });
}

/** An effect for anyone with the same entries, and what is known of it for each set of the user's attributes. */
interface OpenEffect extends Effect {
  attributes: string[];
  /** The values that the condition names. */
  named: Set<unknown>;
  outcomes: Map<string, Omit<OwnEffect, "present"> | null>;
}

const FEW_KEYS = 2_000;

/** A long key's digest. No digest starts with "=". */
function shortened(key: string): string {
  return key.length < 200 ? `=${key}` : createHash("sha256").update(key).digest("base64");
}

/** Compares once for all users whose entries say the same, and then fills in each user. */
class EffectFinder {
  /** Where keys are many, most are one user's alone, so effects are then kept only from their second use. */
  readonly #byEntries = new Map<string, OpenEffect[] | undefined>();
  #comparisonsLeft = MAX_COMPARISONS;

  constructor(
    private readonly delta: Delta,
    private readonly now: number,
  ) {}

  effectsFor(principal: Principal, place: UserInTenant): OwnEffect[] | undefined {
    const key = shortened(place.entriesKey);
    const isRepeated = this.#byEntries.has(key);
    if (!isRepeated && (this.#comparisonsLeft -= place.targets.length) < 0) return undefined;
    const open = this.#byEntries.get(key) ?? this.#compare(principal.key, place);
    const isKept = isRepeated || this.#byEntries.size < FEW_KEYS;
    this.#byEntries.set(key, isKept ? open : undefined);
    return withoutBaseless(open.flatMap((effect) => this.#fillIn(effect, principal)));
  }

  #sidesOf(principal: Principal): Sides {
    const { before, after } = this.delta;
    return [new Permissions(before, principal), new Permissions(after, principal)];
  }

  #compare(key: string, { tenant, targets }: UserInTenant): OpenEffect[] {
    return effectsOn(this.#sidesOf(anyoneAs(key, tenantName(tenant))), targets, this.now).map(
      (effect) => ({
        ...effect,
        attributes: variablesOf(effect.when).flatMap((it) => (it[0] === "user" ? [it[1]] : [])),
        named: new Set((testsOf(effect.when) as unknown[]).flat(Infinity)),
        outcomes: new Map(),
      }),
    );
  }

  #fillIn(open: OpenEffect, principal: Principal): OwnEffect[] {
    const { attributes, named, outcomes, when, isGain, resource, action, field, restsOn } = open;
    const own = (): Condition =>
      substitute(when, (it) => (it[0] === "user" ? principal.attributes.get(it[1]) : undefined));
    const present = (): Condition => withValue(own(), NOW, this.now);
    const others = attributes.filter((it) => it !== "id").map((it) => principal.attributes.get(it));
    // An id that nothing else mentions behaves as any other id does.
    const isSpecial = named.has(principal.id) || others.flat().includes(principal.id);
    const key = JSON.stringify([others, principal.attributes.size, isSpecial && principal.id]);
    if (!outcomes.has(key)) {
      const scope = scopeOf(this.delta.before.engine.schema, resource.name, action);
      const timeOf = (it: Condition): OwnEffect["byOwnRules"] => {
        if (isPossible(withValue(it, NOW, this.now), scope)) return "now";
        return isPossible(fromNowOn(it, this.now), scope) ? "later" : "never";
      };
      const time = timeOf(own());
      const [isLater, isNever] = [time !== "now", time === "never"];
      const byOwnRules = restsOn.length === 0 ? time : timeOf(withoutMarks(own()));
      // One who gains every record does not belong beside one who gains a few.
      const summary = [isGain, present() === true, resource.name, action, field].join(" ");
      outcomes.set(
        key,
        isNever ? null : { isGain, isLater, resource, action, field, restsOn, byOwnRules, summary },
      );
    }
    const outcome = outcomes.get(key);
    const difference = (): Difference => {
      const when = present();
      return hasCan(when) ? { when, sides: this.#sidesOf(principal) } : { when };
    };
    return outcome ? [{ ...outcome, present: difference }] : [];
  }
}

/** An effect through `can` needs one on an action behind it, for this very user, and comes no sooner. */
function withoutBaseless(effects: readonly OwnEffect[]): OwnEffect[] {
  return effects.flatMap((effect) => {
    if (effect.restsOn.length === 0) return effect;
    const causes = effects.filter(
      (it) => it === effect || effect.restsOn.includes(nameOfAction(it)),
    );
    const times = causes.map((it) => it.byOwnRules);
    if (times.includes("now")) return effect;
    return times.includes("later") ? { ...effect, isLater: true } : [];
  });
}
