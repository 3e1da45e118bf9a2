import { actionsOf } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Question } from "../../core/snapshot/format.ts";
import type { Session } from "../../data/caller.ts";
import { enforcingClient } from "../../data/client/enforcing-client.ts";
import { decisionsOf, sessionOf } from "../access/internals.ts";
import { assertUncachedQuery } from "../access/next-cache.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import type { Access } from "../types.ts";
import { followingAccess } from "./following-access.ts";
import { KeptDecisions, readRulesDiffer } from "./kept-decisions.ts";

type Note = (kept: KeptDecisions, decisions: RequestDecisions, ...args: never[]) => void;

const check: Note = (
  kept,
  decisions,
  action: string,
  name: string,
  record: unknown,
  field?: string,
) => kept.decided(decisions, action, name, record, [field]);

/** A query can reach every related resource. */
const query: Note = (kept, decisions, name: string) => {
  const { resources } = decisions.permissions.schema;
  const reached = new Set([name]);
  for (const each of reached) {
    const resource = resources.get(each);
    if (resource?.read !== undefined) kept.filtered(decisions, resource.read, each);
    for (const target of resource?.relations.values() ?? []) reached.add(target);
  }
};

/** What the answer of each method rests on. A new method that reads the policy belongs here. */
const NOTES: Partial<Record<keyof Access, Note>> = {
  can: check,
  decide: check,
  check,
  require: check,
  canSome: (kept, decisions, action: string, name: string) => kept.decided(decisions, action, name),
  where: (kept, decisions, action: string, name: string) => kept.filtered(decisions, action, name),
  sql: (kept, decisions, action: string, name: string) => kept.filtered(decisions, action, name),
  query,
  alwaysSees: query,
  mask: (kept, decisions, name: string, row: unknown) => kept.masked(decisions, name, row),
  answer(kept, decisions, questions: readonly Question[]) {
    for (const { action, resource } of questions) kept.filtered(decisions, action, resource);
  },
  shares: (kept, decisions, name: string) => kept.filtered(decisions, "share", name),
  snapshot(kept, decisions) {
    for (const resource of decisions.permissions.schema.resources.values())
      for (const action of actionsOf(resource)) kept.decided(decisions, action, resource.name);
  },
  acrossTenants: (kept, { now, runtime }) => kept.endsAt(now + runtime.limits.recheckMs),
  listPolicy: (kept, decisions) => kept.decided(decisions, "view", "policy"),
  managesAllTenants: (kept, decisions) => kept.decided(decisions, "manage", "policy"),
};

const WRITES = new Set<keyof Access>([
  "create",
  "update",
  "delete",
  "move",
  "share",
  "unshare",
  "change",
]);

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
    this.access = this.#following((access) => access);
  }

  /** An access whose every call goes to the latest one, as `derive` adapts it. */
  #following(derive: (latest: Access) => Access): Access {
    let made = { from: this.#current, access: derive(this.#current) };
    const latest = (): Access => {
      if (made.from !== this.#current)
        made = { from: this.#current, access: derive(this.#current) };
      return made.access;
    };
    let db: object | undefined;
    const within = (tx: object): Access => this.#following((access) => access.within(tx as never));
    return followingAccess({
      latest,
      db: () => (db ??= this.#clientOf(latest)),
      method: (name) => (name === "within" ? within : this.#method(name, latest)),
    });
  }

  #clientOf(latest: () => Access): object {
    const current = (): Session => sessionOf(latest());
    const open = ({ name }: Resource): Session => {
      if (this.#failure) throw this.#failure;
      const decisions = decisionsOf(latest());
      query(this.#kept, decisions, name as never);
      const decide: Session["decide"] = (action, resource, record, field) => {
        this.#kept.decided(decisions, action, resource, record, [field]);
        return decisions.decide(action, resource, record, field);
      };
      return { ...current(), decide };
    };
    return enforcingClient(
      { current, open, assertMayCall: assertUncachedQuery },
      current().connection,
    );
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
    const [earlier, decisions] = [decisionsOf(this.#current), decisionsOf(latest)];
    const holds =
      decisions.permissions.principal.tenant === earlier.permissions.principal.tenant &&
      !(isSubscription && readRulesDiffer(earlier, decisions)) &&
      (await this.#kept.holdFor(decisions, isSubscription));
    if (!holds) throw askAgain("What you may see has changed.", isSubscription);
    decisions.continueFrom(earlier, { keepDeciderAnswers: !isSubscription });
    this.#current = latest;
  }

  #method(key: keyof Access, latest: () => Access): (...args: never[]) => unknown {
    const note = NOTES[key];
    const isWrite = WRITES.has(key);
    return (...args) => {
      // A generator runs on to its next `yield` after its stream has ended.
      if (isWrite && this.#failure) return Promise.reject(this.#failure);
      const current = latest();
      const result = (current[key] as (...args: never[]) => unknown)(...args);
      note?.(this.#kept, decisionsOf(current), ...args);
      return result;
    };
  }
}
