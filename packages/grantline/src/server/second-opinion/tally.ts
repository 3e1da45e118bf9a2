import { LRUCache } from "lru-cache";
import type { NoSay } from "../enforcer/comparison.ts";
import type { Head } from "../store/head.ts";
import type { DisputedDecision } from "./disagreement.ts";

/** Why a sampled decision was not compared. */
export type SkipReason = NoSay | "revisionMoved" | "tooLarge" | "failed";

export type Outcome = "agreed" | "disagreed" | SkipReason;

export type Counts = Record<Outcome, number>;

const MAX_TENANTS = 5_000;
const MAX_DISPUTED = 50;
const MAX_DATABASES = 16;

export function noCounts(): Counts {
  return {
    agreed: 0,
    disagreed: 0,
    relatedRows: 0,
    outsideRules: 0,
    revisionMoved: 0,
    tooLarge: 0,
    failed: 0,
  };
}

/** What the second opinions on one database have found in this process. */
class Tally {
  readonly total = noCounts();
  /** The latest comes first. */
  readonly disputed: DisputedDecision[] = [];
  readonly #byTenant = new LRUCache<string, Counts>({ max: MAX_TENANTS, memoMethod: noCounts });

  /** The tenant is in its stored form. */
  of(tenant: string): Counts {
    return this.#byTenant.memo(tenant);
  }

  count(tenant: string, outcome: Outcome): void {
    this.total[outcome]++;
    this.of(tenant)[outcome]++;
  }

  /** Gives false if the same check was disputed lately, on the same revision. */
  noteNew(decision: DisputedDecision): boolean {
    const keyOf = (it: DisputedDecision): string => JSON.stringify({ ...it, at: 0, requestId: 0 });
    if (this.disputed.some((it) => keyOf(it) === keyOf(decision))) return false;
    this.disputed.unshift(decision);
    this.disputed.splice(MAX_DISPUTED);
    return true;
  }
}

// On `globalThis`, since Next.js may make one instance for pages and another for route handlers.
const TALLIES = Symbol.for("grantline.second-opinions");
const shared = globalThis as { [TALLIES]?: LRUCache<string, Tally> };

export function tallyOf({ salt }: Head): Tally {
  shared[TALLIES] ??= new LRUCache({ max: MAX_DATABASES, memoMethod: () => new Tally() });
  return shared[TALLIES].memo(salt);
}
