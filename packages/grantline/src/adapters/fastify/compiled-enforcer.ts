import { readFile } from "node:fs/promises";
import {
  casbinJsGetPermissionForUser,
  Enforcer,
  FileAdapter,
  type Model as CasbinModel,
  type Adapter,
  type MatchingFunc,
  type MatchingFunction,
  type Watcher,
} from "casbin";
import {
  compilePolicy,
  type CompiledPolicy,
  type CompileOptions,
  type ModelDecision,
} from "../../casbin/compile-policy.ts";
import { parsePolicy } from "../../casbin/parse-policy.ts";
import { builtIns } from "../../casbin/patterns/built-ins.ts";
import { parseModel, type Model } from "../../core/model/model.ts";
import { decodeText } from "../../files/decode-text.ts";
import {
  builtInName,
  casbinModelOf,
  CheckedFile,
  decisionOf,
  giveCasbinFiles,
  isContext,
  rowsIn,
  modelTextOf,
  withOwnContext,
} from "./casbin-model.ts";
import type { ServerLog } from "./server-log.ts";

export interface EnforcerSource extends Pick<
  CompileOptions,
  "functions" | "roleMatchers" | "domainMatchers" | "acceptJsonRequest"
> {
  /** The path of a model.conf, or a Casbin model. */
  model: string | CasbinModel;
  /** The path of a policy file, or a Casbin adapter. */
  adapter?: string | Adapter;
  watcher?: Watcher;
}

const MUTATORS = [
  "addPolicy",
  "addPolicies",
  "updatePolicy",
  "removePolicy",
  "removePolicies",
  "removeFilteredPolicy",
  "clearPolicy",
] as const;
/** Each lets an app decide by something that the compiler cannot see. */
const OUT_OF_SIGHT = [
  "setModel",
  "loadModel",
  "setRoleManager",
  "setNamedRoleManager",
  "getRoleManager",
  "getNamedRoleManager",
  "setEffector",
  "enableEnforce",
  "enableAutoBuildRoleLinks",
  "loadFilteredPolicy",
  "loadIncrementalFilteredPolicy",
] as const;

/** Casbin's enforcer, with all its management calls. Its checks run on the compiled engine. */
export class CompiledEnforcer extends Enforcer {
  #compiled: CompiledPolicy | undefined;
  /** Before the first check, the app may still be adding the functions that compiling needs. */
  #isInUse = false;
  /** Set once stock Casbin must decide. */
  #isStock = false;
  /** Whether the rows still lack the order that stock Casbin needs under subject priority. */
  #isUnsorted = false;
  #hasWarnedOfPayload = false;
  #ownModel: CasbinModel | undefined;
  #acceptsJson: boolean | undefined;
  #loading: Promise<void> = Promise.resolve();
  readonly #options: {
    [Key in "functions" | "roleMatchers" | "domainMatchers"]: Record<string, never>;
  } = { functions: {}, roleMatchers: {}, domainMatchers: {} };

  private constructor(
    private readonly parsed: Model,
    private readonly log: ServerLog,
  ) {
    super();
  }

  static async from(source: EnforcerSource, log: ServerLog): Promise<CompiledEnforcer> {
    const { model, adapter, watcher } = source;
    const warn = (message: string): void => log.warn(message);
    const parsed = parseModel(
      typeof model === "string" ? decodeText(await readFile(model), warn) : modelTextOf(model),
      warn,
    );
    const enforcer = new CompiledEnforcer(parsed, log);
    giveCasbinFiles();
    enforcer.#ownModel = casbinModelOf(parsed);
    await enforcer.initWithModelAndAdapter(enforcer.#ownModel, undefined, true);
    if (typeof model === "string") {
      // As `newEnforcer` leaves them, for `loadModel`, `loadPolicy` and `savePolicy`.
      enforcer.modelPath = model;
      enforcer.setAdapter(new FileAdapter(""));
    }
    const inUse = (): Model | undefined =>
      enforcer.model === enforcer.#ownModel ? parsed : undefined;
    if (adapter)
      enforcer.setAdapter(
        typeof adapter === "string" ? new CheckedFile(adapter, inUse, warn) : adapter,
      );
    enforcer.#watchOwnCalls();
    if (source.acceptJsonRequest !== undefined)
      enforcer.enableAcceptJsonRequest(source.acceptJsonRequest);
    for (const [name, custom] of Object.entries(source.functions ?? {}))
      await enforcer.addFunction(name, custom as MatchingFunction);
    const matcherOf = (given: string | MatchingFunc): MatchingFunc =>
      typeof given === "string"
        ? Object.assign(builtIns().get(given) as MatchingFunc, { builtIn: given })
        : given;
    for (const [key, given] of Object.entries(source.roleMatchers ?? {}))
      await enforcer.addNamedMatchingFunc(key, matcherOf(given));
    for (const [key, given] of Object.entries(source.domainMatchers ?? {}))
      await enforcer.addNamedDomainMatchingFunc(key, matcherOf(given));
    await (adapter
      ? enforcer.loadPolicy()
      : enforcer.#adopt(typeof model === "string" ? [] : rowsIn(model)));
    if (watcher) {
      enforcer.setWatcher(watcher);
      watcher.setUpdateCallback(
        () => void enforcer.loadPolicy().catch((error: Error) => log.error(error)),
      );
    }
    return enforcer;
  }

  /** Throws what cannot be compiled. */
  compile(): Promise<void> {
    return Promise.resolve().then(() => void (this.#isStock || this.#policy()));
  }

  async decide(request: unknown[]): Promise<ModelDecision> {
    if (this.#isOwn(request)) return this.#decideCompiled(request);
    return decisionOf(...(await super.enforceEx(...withOwnContext(request))));
  }

  override async enforce(...request: unknown[]): Promise<boolean> {
    return (await this.decide(request)).allowed;
  }

  override async enforceEx(...request: unknown[]): Promise<[boolean, string[]]> {
    const { allowed, rule } = await this.decide(request);
    return [allowed, [...(rule?.values ?? [])]];
  }

  override enforceSync(...request: unknown[]): boolean {
    return this.#isOwn(request)
      ? this.#policy().enforce(...request)
      : super.enforceSync(...withOwnContext(request));
  }

  override enforceExSync(...request: unknown[]): [boolean, string[]] {
    if (!this.#isOwn(request)) return super.enforceExSync(...withOwnContext(request));
    const { allowed, rule } = this.#decideCompiled(request);
    return [allowed, [...(rule?.values ?? [])]];
  }

  override enforceWithMatcher(matcher: string, ...request: unknown[]): Promise<boolean> {
    return super.enforceWithMatcher(matcher, ...withOwnContext(request));
  }

  override enforceExWithMatcher(
    matcher: string,
    ...request: unknown[]
  ): Promise<[boolean, string[]]> {
    return super.enforceExWithMatcher(matcher, ...withOwnContext(request));
  }

  override async batchEnforce(requests: unknown[][]): Promise<boolean[]> {
    return Promise.all(requests.map((request) => this.enforce(...request)));
  }

  /** One subject's share of the policy. It takes the place of `casbinJsGetPermissionForUser`. */
  readonly snapshotFor: CompiledPolicy["snapshotFor"] = (subject, known) => {
    if (this.#isStock)
      throw new Error("Stock Casbin decides for this enforcer, so it has no snapshot.");
    return this.#policy().snapshotFor(subject, known);
  };

  readonly casbinJsGetPermissionForUser = (user: string): Promise<string> => {
    if (!this.#hasWarnedOfPayload)
      this.log.warn("casbinJsGetPermissionForUser gives everyone's rules. Prefer snapshotFor.");
    this.#hasWarnedOfPayload = true;
    return casbinJsGetPermissionForUser(this, user);
  };

  override enableAcceptJsonRequest(enable: boolean): void {
    super.enableAcceptJsonRequest(enable);
    [this.#acceptsJson, this.#compiled] = [enable, undefined];
  }

  /** Casbin clears the policy and then waits for the adapter. This loads aside, checks, and swaps. */
  override loadPolicy(): Promise<void> {
    const load = async (): Promise<void> => {
      // The app has put in another model, whose rows may have other columns.
      if (this.model !== this.#ownModel) return super.loadPolicy();
      const aside = casbinModelOf(this.parsed);
      await this.adapter.loadPolicy(aside);
      await this.#adopt(rowsIn(aside));
    };
    return (this.#loading = this.#loading.then(load, load));
  }

  override async addFunction(name: string, custom: MatchingFunction): Promise<void> {
    // As in Casbin, the first function of a name stays.
    if (!builtIns().has(name) && !Object.hasOwn(this.#options.functions, name))
      this.#configure("functions", name, custom);
    if (custom.constructor.name === "AsyncFunction")
      this.#leaveToCasbin(`the async function ${name}`);
    await super.addFunction(name, custom);
  }

  override async addNamedMatchingFunc(key: string, matches: MatchingFunc): Promise<void> {
    this.#configure("roleMatchers", key, builtInName(matches) ?? matches);
    await super.addNamedMatchingFunc(key, matches);
  }

  override async addNamedDomainMatchingFunc(key: string, matches: MatchingFunc): Promise<void> {
    this.#configure("domainMatchers", key, builtInName(matches) ?? matches);
    await super.addNamedDomainMatchingFunc(key, matches);
  }

  #configure(
    kind: "functions" | "roleMatchers" | "domainMatchers",
    name: string,
    value: unknown,
  ): void {
    this.#options[kind][name] = value as never;
    this.#compiled = undefined;
  }

  #isOwn(request: unknown[]): boolean {
    return !this.#isStock && !isContext(request[0]);
  }

  #decideCompiled(request: unknown[]): ModelDecision {
    const decision = this.#policy().decide(...request);
    if (decision.error) this.log.error(decision.error);
    return decision;
  }

  #policy(): CompiledPolicy {
    this.#compiled ??= this.#compile(rowsIn(this.model));
    this.#isInUse = true;
    return this.#compiled;
  }

  #compile(rows: string[][]): CompiledPolicy {
    const { log } = this;
    return compilePolicy(this.parsed, rows, {
      ...this.#options,
      acceptJsonRequest: this.#acceptsJson,
      onWarning: (message) => log.warn(message),
      onError: (error) => log.error(error),
    });
  }

  async #adopt(given: string[][]): Promise<void> {
    const rows = parsePolicy(this.parsed, given, (message) => this.log.warn(message));
    const compiled = this.#isInUse && !this.#isStock ? this.#compile(given) : undefined;
    this.model.clearPolicy();
    for (const { ptype, values } of rows)
      this.model.model.get(ptype[0]!)!.get(ptype)!.policy.push(values);
    this.sortPolicies();
    [this.#compiled, this.#isUnsorted] = [compiled, true];
    await this.buildRoleLinks();
  }

  #admit(ptype: unknown, rows: unknown[]): void {
    const typed = rows.map((values) => [ptype, ...(values as string[])] as string[]);
    if (this.#isStock) return;
    if (this.#isInUse) this.#compile(typed);
    else parsePolicy(this.parsed, typed);
  }

  #leaveToCasbin(cause: string): void {
    if (!this.#isStock)
      this.log.warn(`Because of ${cause}, stock Casbin decides for this enforcer from now on.`);
    this.#isStock = true;
  }

  #watchOwnCalls(): void {
    const before = (target: object, name: string, notice: (...args: unknown[]) => void): void => {
      const original = (target as Record<string, ((...args: unknown[]) => unknown) | undefined>)[
        name
      ];
      if (original)
        Object.assign(target, {
          [name]: (...args: unknown[]) => (notice(...args), original.apply(target, args)),
        });
    };
    // A row that could not be compiled would fail every check, so it is refused before it is saved.
    before(this, "addPolicyInternal", (_, ptype, row) => this.#admit(ptype, [row]));
    for (const name of ["addPoliciesInternal", "addPoliciesInternalEx"])
      before(this, name, (_, ptype, rows) => this.#admit(ptype, rows as unknown[]));
    before(this, "updatePolicyInternal", (_, ptype, __, row) => this.#admit(ptype, [row]));
    // Every stock check goes through this. The compiler sorts for itself, from the order as loaded.
    before(this, "privateEnforce", () => {
      if (this.#isUnsorted) this.model.sortPoliciesBySubjectHierarchy();
      this.#isUnsorted = false;
    });
    for (const name of MUTATORS) before(this.model, name, () => (this.#compiled = undefined));
    for (const name of OUT_OF_SIGHT) before(this, name, () => this.#leaveToCasbin(`${name}()`));
  }
}
