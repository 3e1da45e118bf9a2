import { newModelFromString, type Enforcer } from "casbin";
import { badRequest, GrantlineError } from "../../../core/errors.ts";
import { assertSigned, type Signature } from "../../changes/commit.ts";
import type { Runtime } from "../../runtime.ts";
import { prepareEnforcer } from "../stock-casbin.ts";
import { PolicyAdapter } from "./adapter.ts";
import type { Call } from "./calls.ts";
import { changeLines, namesIn } from "./memory.ts";
import { SpellingEnforcer } from "./queries.ts";
import type { Spelling } from "./spelling.ts";

export async function writableEnforcer(runtime: Runtime, signature: Signature): Promise<Enforcer> {
  const { author, note } = { ...signature };
  assertSigned({ author, note });
  const adapter = new PolicyAdapter(runtime, { author, note });
  const enforcer = new WritableEnforcer(runtime, adapter);
  const model = newModelFromString(runtime.store.engine.model);
  await enforcer.initWithModelAndAdapter(model, adapter, true);
  await enforcer.buildRoleLinks();
  await enforcer.loadPolicy();
  return prepareEnforcer(enforcer);
}

/**
 * Casbin answers a write from its memory, which may be behind the table, and makes two writes of
 * some calls. So each goes to the adapter whole. All of Casbin's other writes end in these.
 */
class WritableEnforcer extends SpellingEnforcer {
  #lastCall: Promise<unknown> = Promise.resolve();
  #hasUnsaved = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly policyAdapter: PolicyAdapter,
  ) {
    super();
  }

  protected get spelling(): Spelling {
    return this.policyAdapter.spellingBy((key) => namesIn(this.model, key));
  }

  protected now(): number {
    return this.runtime.now();
  }

  override loadPolicy(): Promise<void> {
    return this.#inTurn(async () => {
      await this.policyAdapter.loadPolicy(this.model);
      this.#hasUnsaved = false;
    });
  }

  override async savePolicy(): Promise<boolean> {
    await this.#inTurn(async () => {
      await this.policyAdapter.savePolicy(this.model);
      this.#hasUnsaved = false;
    });
    await this.#notifyWatcher();
    return true;
  }

  /** Casbin would empty the memory first, and a `savePolicy` then the table. */
  override loadFilteredPolicy(): Promise<boolean> {
    return Promise.reject(badRequest("This enforcer holds the whole policy. Call loadPolicy()."));
  }

  override setAdapter(): never {
    throw badRequest("This enforcer writes to Grantline alone. Make another for that adapter.");
  }

  protected override addPolicyInternal(_: string, ptype: string, rule: string[]) {
    return this.#write({ type: "add", ptype, rules: [rule] });
  }

  protected override addPoliciesInternal(_: string, ptype: string, rules: string[][]) {
    return this.#write({ type: "add", ptype, rules });
  }

  protected override addPoliciesInternalEx(_: string, ptype: string, rules: string[][]) {
    return this.#write({ type: "addMissing", ptype, rules });
  }

  protected override updatePolicyInternal(_: string, ptype: string, from: string[], to: string[]) {
    return this.#write({ type: "update", ptype, rules: [from, to] });
  }

  protected override removePolicyInternal(_: string, ptype: string, rule: string[]) {
    return this.#write({ type: "remove", ptype, rules: [rule] });
  }

  protected override removePoliciesInternal(_: string, ptype: string, rules: string[][]) {
    return this.#write({ type: "remove", ptype, rules });
  }

  protected override removeFilteredPolicyInternal(
    _: string,
    ptype: string,
    index: number,
    values: string[],
  ) {
    return this.#write({ type: "removeFiltered", ptype, index, values });
  }

  override deleteUser(name: string): Promise<boolean> {
    return this.#write({ type: "removeAllOf", kind: "user", name });
  }

  /** With its members, whom Casbin would leave for the next role of that name. */
  override deleteRole(name: string): Promise<boolean> {
    return this.#write({ type: "removeAllOf", kind: "role", name });
  }

  override deletePermission(...values: string[]): Promise<boolean> {
    return this.#write({ type: "removePermission", values });
  }

  async #write(call: Call): Promise<boolean> {
    const { autoSave, policyAdapter } = this;
    const hasEffect = await this.#inTurn(async () => {
      if (autoSave && this.#hasUnsaved)
        throw new GrantlineError(
          "CONFLICT",
          "This enforcer has unsaved changes. Call savePolicy() or loadPolicy() first.",
        );
      if (autoSave) return policyAdapter.write(call, this.model);
      const plan = await policyAdapter.planIn(this.model, call);
      if (plan.removed.length + plan.added.length === 0) return false;
      changeLines(this.model, plan);
      return (this.#hasUnsaved = true);
    });
    if (hasEffect && autoSave && this.autoNotifyWatcher) await this.#notifyWatcher();
    return hasEffect;
  }

  /** Grantline's servers need none. One is for the app's other enforcers. */
  async #notifyWatcher(): Promise<void> {
    try {
      await (this.watcherEx?.updateForSavePolicy(this.model) ?? this.watcher?.update());
    } catch (cause) {
      this.runtime.reporter.error(new Error("The enforcer's watcher failed.", { cause }));
    }
  }

  /** Otherwise an earlier call could put its older lines in memory last. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#lastCall.then(work);
    this.#lastCall = result.catch(() => undefined);
    return result;
  }
}
