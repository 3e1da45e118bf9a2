import type { Enforcer } from "casbin";
import { idIn } from "../../core/catalog/record-id.ts";
import { tenantOfRecord } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { Update } from "../../core/compile/update-decider.ts";
import { forbidden, notFound, type GrantlineError } from "../../core/errors.ts";
import { ANSWERS } from "../../core/snapshot/carried-answers.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import type { Asking } from "../../data/caller.ts";
import { RelatedAnswers, type ComingCheck } from "../../data/sql/conditions/related-answers.ts";
import type { AuditEntry } from "../audit/types.ts";
import { assertCasbinAgrees, type Decided } from "../enforcer/comparison.ts";
import type { Runtime } from "../runtime.ts";
import type { Head } from "../store/tables.ts";
import { answersFor } from "./carried-answers.ts";
import { askDecider, UNANSWERED } from "./deciders.ts";
import type { RequestScope } from "./request-scope.ts";

/** Who asks, when, where and on which revision. */
export interface RequestFacts {
  /** Null for a visitor or a service account. */
  user: { id: string } | null;
  /** The key, the agent or the service account that asks. */
  via: string | undefined;
  now: number;
  head: Head;
  request: RequestScope;
  /** As the request named it, member or not. */
  tenant: string | null;
  /** The same caller's access in another tenant, or in none. */
  accessIn(tenant: string | null): Promise<object | null>;
}

/** A decision, or a refusal that no rule made. */
export interface Outcome {
  allowed: boolean;
  code: AuditEntry["code"] | Decision["code"];
  rule?: number;
}

const DECIDERS_AT_ONCE = 25;
const ELSEWHERE: Decision = {
  allowed: false,
  code: "denied",
  reason: "This belongs to another tenant.",
};
const UNASKED: Decision = {
  allowed: false,
  code: "pending",
  reason: "Access cannot be checked here.",
};
const UNCONFIRMED: Decision = {
  allowed: false,
  code: "decider",
  reason: "Access cannot be checked here.",
};

/** Makes and records one request's decisions. Everything else on the server asks here. */
export class RequestDecisions {
  /** What the caller is doing, where it knows: the audit log keeps every write. */
  purpose: "read" | "write" | "recheck" | undefined;
  readonly now: number;
  related: RelatedAnswers;
  #consulted = new Set<string>();
  /** For each action that has a decider, and each record: its denial, or nothing if it allowed. */
  #deciderAnswers = new Map<string, Map<unknown, Decision | undefined>>();
  readonly #recorded = new Set<string>();

  constructor(
    readonly runtime: Runtime,
    readonly permissions: Permissions,
    readonly facts: RequestFacts,
    /** Present under `verify`. */
    private readonly enforcer?: Enforcer,
  ) {
    this.now = facts.now;
    this.related = new RelatedAnswers(permissions, facts.now);
  }

  /** Whether the policy alone decides, with no decider to ask and nothing to verify. */
  get isPlain(): boolean {
    return !this.enforcer && this.runtime.deciders.size === 0;
  }

  /** The record behind one that a guard loaded and masked. Any other stands for itself. */
  whole(record: unknown): unknown {
    return this.runtime.wholeRecords.get(record as object) ?? record;
  }

  /** An action with a decider is denied until `confirm` has asked about this very record. */
  readonly decide = (
    action: string,
    resource: string,
    given?: unknown,
    field?: string,
  ): Decision => {
    const record = this.whole(given);
    return this.#confirmed(
      this.#byPolicy(action, resource, record, field),
      action,
      resource,
      record,
    );
  };

  /** The check after an update. The old row must have passed `decide` before it. */
  decideChange(
    action: string,
    resource: string,
    before: unknown,
    after: unknown,
    field?: string,
  ): Decision {
    const decision = this.#changeByPolicy(action, resource, { before, after }, field);
    return this.#confirmed(decision, action, resource, after);
  }

  /** Whether `decideChange` needs the old row. If not, it is `decide` on the new one. */
  readsBefore(action: string, resource: string): boolean {
    return this.permissions.updateDecider(action, resource) !== undefined;
  }

  #confirmed(decision: Decision, action: string, resource: string, record: unknown): Decision {
    const { deciders } = this.runtime;
    if (!decision.allowed || deciders.size === 0 || record === SOME_RECORD) return decision;
    const key = `${resource}.${action}`;
    if (!deciders.has(key)) return decision;
    const answers = this.#deciderAnswers.get(key);
    if (answers?.has(record)) return answers.get(record) ?? decision;
    this.runtime.reporter.error(
      new Error(`Denied ${action} on ${resource}. It has a decider, so await access.check().`),
    );
    return UNCONFIRMED;
  }

  /** Asks all that these checks need, so that `decide` can answer them. */
  async confirm(checks: readonly ComingCheck[], asking?: Asking): Promise<void> {
    await this.askDatabase(checks, asking);
    await this.askDeciders(checks);
  }

  /** Asks what the rules leave to the database. A refusal depends on whether the record is seen, so that is asked too. */
  async askDatabase(
    checks: readonly ComingCheck[],
    { db, locks }: Asking = { db: this.runtime.store.db },
  ): Promise<void> {
    const all = checks.flatMap(([action, name, given, before]): ComingCheck[] => {
      const resource = this.permissions.schema.resources.get(name);
      if (!resource?.asksDatabase) return [];
      const record = this.whole(given);
      const own = [action, name, record, before] as const;
      return action === resource.read ? [own] : [own, [resource.read!, name, record]];
    });
    if (!this.related.areNeededFor(all)) return;
    await this.runtime.client.read(db, (primary) => this.related.fetch(primary, all, { locks }));
  }

  carry(resource: Resource, masked: object, row: object): void {
    this.runtime.wholeRecords.set(masked, row);
    const answers = answersFor(this, resource, row);
    if (answers) Object.assign(masked, { [ANSWERS]: answers });
  }

  /** Asks the deciders, a few at a time, about what the policy allows. */
  async askDeciders(checks: readonly ComingCheck[]): Promise<void> {
    const { deciders, limits, reporter } = this.runtime;
    if (deciders.size === 0) return;
    const waiting = checks.values();
    const work = async (): Promise<void> => {
      for (const [action, resource, given, before] of waiting) {
        const record = this.whole(given);
        const key = `${resource}.${action}`;
        if (!deciders.has(key)) continue;
        const { allowed } = before
          ? this.#changeByPolicy(action, resource, { before, after: record })
          : this.#byPolicy(action, resource, record);
        if (!allowed) continue;
        const answers = this.#deciderAnswers.get(key) ?? new Map<unknown, Decision | undefined>();
        const { tenant } = this.permissions.principal;
        const question = { user: this.facts.user, tenant, action, resource, record };
        this.#deciderAnswers.set(key, answers);
        // A decider that is down must not cost its whole time-out for each of a thousand records.
        const timeLeft = deadline - Date.now();
        answers.set(
          record,
          timeLeft > 0
            ? await askDecider(deciders.get(key)!, question, timeLeft, reporter.error)
            : UNANSWERED,
        );
      }
    };
    const deadline = Date.now() + limits.deciderTimeoutMs;
    await Promise.all(Array.from({ length: Math.min(checks.length, DECIDERS_AT_ONCE) }, work));
  }

  #changeByPolicy(action: string, resource: string, update: Update, field?: string): Decision {
    // A record that has moved is out of this tenant. The other one decides on it there.
    const isMove = action === this.permissions.schema.resources.get(resource)?.move;
    if (!this.readsBefore(action, resource))
      return this.#byPolicy(action, resource, isMove ? update.before : update.after, field);
    // Without this, a transition could admit the old row, and any other rule the new one.
    const onOldRow = this.#byPolicy(action, resource, update.before, field, update);
    return onOldRow.allowed && !isMove
      ? this.#byPolicy(action, resource, update.after, field, update)
      : onOldRow;
  }

  #byPolicy(
    action: string,
    resource: string,
    record?: unknown,
    field?: string,
    update?: Update,
  ): Decision {
    const { permissions, now } = this;
    let decision = update
      ? permissions.updateDecider(action, resource)!(record, update, field, now)
      : permissions.evaluate(action, resource, record, field, now);
    if (record === SOME_RECORD) return decision;
    const isOpen = decision.code === "pending";
    if (isOpen) decision = this.related.decide(action, resource, record, field, update);
    if (decision.code === "pending") {
      const advice = "await access.check(), or use a guard or access.db";
      this.runtime.reporter.error(
        new Error(`Denied ${action} on ${resource}. Its rules read related rows, so ${advice}.`),
      );
      return UNASKED;
    }
    if (decision.allowed && record && this.#isOutOfTenant(action, resource, record))
      return ELSEWHERE;
    if (decision.code === "bad-record") {
      this.runtime.reporter.error(new Error(`Denied ${action} on ${resource}. ${decision.reason}`));
    } else if (this.enforcer || this.runtime.secondOpinion.isSampling) {
      const { allowed } = decision;
      this.#compare({ action, resource, record, field, update, allowed, askedDatabase: isOpen });
    }
    return decision;
  }

  /** Lets stock Casbin decide too: at once under `verify`, and later if it is sampled. */
  #compare(decided: Decided): void {
    const { enforcer, permissions, facts, now, runtime } = this;
    if (runtime.secondOpinion.isDue()) runtime.secondOpinion.sample(permissions, facts, decided);
    if (enforcer) assertCasbinAgrees(enforcer, permissions, { ...decided, now });
  }

  /** The rules for an action that needs no record never look at one, and so know no boundary. */
  #isOutOfTenant(action: string, name: string, record: object): boolean {
    const { schema, principal } = this.permissions;
    const resource = schema.resources.get(name)!;
    if (!resource.tenant || resource.actions.includes(action)) return false;
    return tenantOfRecord(resource, record) !== principal.tenant;
  }

  readonly require = (action: string, resource: string, record?: unknown, field?: string): void => {
    this.consult(action, resource);
    const decision = this.decide(action, resource, record, field);
    this.record(decision, action, resource, record, field);
    if (!decision.allowed) throw this.#refusal(decision, resource, record);
  };

  /** Reports a decision that took effect. A guard and the write behind it count as one. */
  record(
    { allowed, code, rule }: Outcome,
    action: string,
    resource: string,
    record?: unknown,
    field?: string,
    isWrite = false,
  ): void {
    if (allowed && this.purpose === "recheck") return;
    const known = this.permissions.schema.resources.get(resource);
    const id = (known && idIn(known, record))?.toString() ?? null;
    const isRead = !isWrite && this.#isRead(action, resource);
    const key = JSON.stringify([code, action, resource, id, field, isRead]);
    if (this.#recorded.has(key)) return;
    this.#recorded.add(key);

    const { head, request, tenant, user, via } = this.facts;
    const entry: AuditEntry = {
      at: new Date(this.now),
      user: user?.id ?? "",
      ...(via !== undefined && { via }),
      tenant,
      action,
      resource,
      record: id,
      field: field ?? null,
      allowed,
      code: code as AuditEntry["code"],
      rule: rule ?? null,
      revision: head.revision,
      requestId: request.id,
    };
    this.runtime.reporter.decision(entry, isRead);
  }

  /** Notes that an action was enforced on records, which `guard.some` insists on. */
  consult(action: string, resource: string): void {
    this.#consulted.add(`${resource}.${action}`);
  }

  /** Takes over a streaming call from the decisions that it had before. */
  continueFrom(
    earlier: RequestDecisions,
    { keepDeciderAnswers }: { keepDeciderAnswers: boolean },
  ): void {
    this.purpose = earlier.purpose;
    this.#consulted = earlier.#consulted;
    if (!keepDeciderAnswers) return;
    this.#deciderAnswers = earlier.#deciderAnswers;
    if (earlier.permissions === this.permissions) this.related = earlier.related;
  }

  wasConsulted(action: string, resource: string): boolean {
    return this.#consulted.has(`${resource}.${action}`);
  }

  sees(resource: string, record: unknown): boolean {
    const read = this.permissions.schema.resources.get(resource)?.read;
    return read !== undefined && this.decide(read, resource, record).allowed;
  }

  #isRead(action: string, resource: string): boolean {
    if (this.purpose) return this.purpose !== "write";
    return ["list", "view", this.permissions.schema.resources.get(resource)?.read].includes(action);
  }

  #refusal(decision: Decision, resource: string, record: unknown): GrantlineError {
    const hasRecords = this.permissions.schema.resources.get(resource)?.read !== undefined;
    return hasRecords && record && !this.sees(resource, record)
      ? notFound()
      : forbidden(decision.reason!, decision);
  }
}
