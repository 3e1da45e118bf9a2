import { actionsOf } from "../../core/catalog/lookup.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Question } from "../../core/snapshot/format.ts";
import { judgeOf } from "../access/access.ts";
import type { Judge } from "../access/request-decisions.ts";
import { KeptDecisions, readRulesDiffer } from "./kept-decisions.ts";
import type { Access } from "../types.ts";

type Note = (kept: KeptDecisions, judge: Judge, ...args: never[]) => void;

const check: Note = (kept, judge, action: string, name: string, record: unknown, field?: string) =>
  kept.decided(judge, action, name, record, [field]);

/** A query can reach every related resource. */
const query: Note = (kept, judge, name: string) => {
  const { resources } = judge.permissions.schema;
  const reached = new Set([name]);
  for (const each of reached) {
    const resource = resources.get(each);
    if (resource?.read !== undefined) kept.filtered(judge, resource.read, each);
    for (const target of resource?.relations.values() ?? []) reached.add(target);
  }
};

/** What the answer of each method rests on. A new method that reads the policy belongs here. */
const NOTES: Partial<Record<keyof Access, Note>> = {
  can: check,
  decide: check,
  check,
  require: check,
  canSome: (kept, judge, action: string, name: string) => kept.decided(judge, action, name),
  where: (kept, judge, action: string, name: string) => kept.filtered(judge, action, name),
  query,
  alwaysSees: query,
  mask: (kept, judge, name: string, row: unknown) => kept.masked(judge, name, row),
  answer(kept, judge, questions: readonly Question[]) {
    for (const { action, resource } of questions) kept.filtered(judge, action, resource);
  },
  shares: (kept, judge, name: string) => kept.filtered(judge, "share", name),
  snapshot(kept, judge) {
    for (const resource of judge.permissions.schema.resources.values())
      for (const action of actionsOf(resource)) kept.decided(judge, action, resource.name);
  },
  listPolicy: (kept, judge) => kept.decided(judge, "view", "policy"),
  managesAllTenants: (kept, judge) => kept.decided(judge, "manage", "policy"),
};

const WRITES = new Set<keyof Access>(["create", "update", "delete", "share", "unshare", "change"]);

/** tRPC's SSE client connects again by itself on this code. */
export function askAgain(why: string, isSubscription = true): GrantlineError {
  const advice = isSubscription ? "Subscribe again." : "Ask again.";
  return new GrantlineError("SERVICE_UNAVAILABLE", `${why} ${advice}`);
}

/** The access of a call whose answer may turn out to be a stream, and so outlast its first check. */
export class RenewableAccess {
  /** For the procedure. Each of its methods goes to the latest access. */
  readonly access: Access;
  readonly #kept = new KeptDecisions();
  #current: Access;
  #renewal: Promise<void> = Promise.resolve();
  #failure: Error | undefined;

  constructor(
    first: Access,
    /** Runs the guard again, on the latest session and policy. */
    private readonly recheck: () => Promise<Access>,
    private readonly isSubscription: boolean,
  ) {
    this.#current = first;
    const access: Record<PropertyKey, unknown> = {};
    for (const key of Reflect.ownKeys(first) as (keyof Access)[]) {
      if (typeof first[key] === "function") access[key] = this.#method(key);
      else {
        const enumerable = typeof key === "string";
        Object.defineProperty(access, key, { enumerable, get: () => this.#current[key] });
      }
    }
    this.access = access as unknown as Access;
  }

  /** Resolves after a check that began after this call. Once one has failed, all do. */
  renew(): Promise<void> {
    return (this.#renewal = this.#renewal.then(() =>
      this.#renew().catch((error: unknown) => {
        throw (this.#failure = error as Error);
      }),
    ));
  }

  async #renew(): Promise<void> {
    const { isSubscription } = this;
    const latest = await this.recheck();
    const [earlier, judge] = [judgeOf(this.#current), judgeOf(latest)];
    const holds =
      latest.tenant === this.#current.tenant &&
      !(isSubscription && readRulesDiffer(earlier, judge)) &&
      (await this.#kept.holdFor(judge, isSubscription));
    if (!holds) throw askAgain("What you may see has changed.", isSubscription);
    judge.continueFrom(earlier, { keepVerdicts: !isSubscription });
    this.#current = latest;
  }

  #method(key: keyof Access): (...args: never[]) => unknown {
    const note = NOTES[key];
    const isWrite = WRITES.has(key);
    return (...args) => {
      // A generator runs on to its next `yield` after its stream has ended.
      if (isWrite && this.#failure) return Promise.reject(this.#failure);
      const current = this.#current;
      const result = (current[key] as (...args: never[]) => unknown)(...args);
      note?.(this.#kept, judgeOf(current), ...args);
      return result;
    };
  }
}
