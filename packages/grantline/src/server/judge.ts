import type { Enforcer } from "casbin";
import type { Permissions } from "../compile/permissions.ts";
import { forbidden, notFound, type GrantlineError } from "../errors.ts";
import { SOME_RECORD } from "../snapshot/evaluator.ts";
import type { Decision } from "../snapshot/format.ts";
import { requestValues } from "../store/stock-casbin.ts";
import type { Runtime } from "./runtime.ts";

/** Makes one request's decisions. Everything else on the server asks here. */
export class Judge {
  readonly #consulted = new Map<string, number>();

  constructor(
    readonly runtime: Runtime,
    readonly permissions: Permissions,
    readonly now: number,
    /** Present under `verify`. */
    private readonly enforcer?: Enforcer,
  ) {}

  readonly decide = (
    action: string,
    resource: string,
    record?: unknown,
    field?: string,
  ): Decision => {
    const { permissions, now, enforcer } = this;
    const decision = permissions.evaluate(action, resource, record, field, now);
    if (record === SOME_RECORD) return decision;
    if (decision.code === "bad-record") {
      this.runtime.onError(new Error(`Denied ${action} on ${resource}. ${decision.reason}`));
    } else if (enforcer && permissions.knows(action, resource)) {
      const { schema, principal } = permissions;
      const request = requestValues(schema, principal, { action, resource, record, field, now });
      if (enforcer.enforceSync(...request) !== decision.allowed) {
        const answers = decision.allowed
          ? "allows what Casbin denies"
          : "denies what Casbin allows";
        throw new Error(
          `verify: Grantline ${answers}: ${action} on ${resource} by ${principal.id}.`,
        );
      }
    }
    return decision;
  };

  readonly require = (action: string, resource: string, record?: unknown, field?: string): void => {
    this.consult(action, resource);
    const decision = this.decide(action, resource, record, field);
    if (!decision.allowed) throw this.#refusal(decision, action, resource, record);
  };

  /** Notes that an action was enforced on records, which `guard.some` insists on. */
  consult(action: string, resource: string): void {
    this.#consulted.set(`${resource}.${action}`, this.timesConsulted(action, resource) + 1);
  }

  timesConsulted(action: string, resource: string): number {
    return this.#consulted.get(`${resource}.${action}`) ?? 0;
  }

  sees(resource: string, record: unknown): boolean {
    const read = this.permissions.schema.resources.get(resource)?.read;
    return read !== undefined && this.decide(read, resource, record).allowed;
  }

  #refusal(decision: Decision, action: string, resource: string, record: unknown): GrantlineError {
    const onRecord = this.permissions.schema.resources.get(resource)?.actions.includes(action);
    return onRecord && record && !this.sees(resource, record)
      ? notFound()
      : forbidden(decision.reason!);
  }
}
