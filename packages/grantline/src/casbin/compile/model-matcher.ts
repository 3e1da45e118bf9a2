import {
  applying,
  compilerFor,
  failure,
  Open,
  termOf,
  type Call,
  type Fold,
} from "../../core/compile/matcher/fold.ts";
import { narrowing, namesRuleIn, type Narrow } from "../../core/compile/matcher/narrow.ts";
import { textOf, type Operation } from "../../core/compile/matcher/operations.ts";
import { parseMatcher } from "../../core/syntax/matcher-syntax.ts";
import { childrenOf, ExpressionError, type Syntax } from "../../core/syntax/syntax.ts";
import { suggest } from "../../core/utilities/suggest.ts";
import { matcherName, type FunctionOptions } from "../evaluate/functions.ts";
import { compilePattern, isPatternFunction, type PatternFunction } from "../patterns/built-ins.ts";
import { openLink } from "./open-links.ts";
import { NO_DOMAIN, type RoleLinks } from "./role-links.ts";
import { UNFILED, type PatternIndex } from "./rule-index.ts";

/** A request, with an `Open` for each value that is not known yet. */
export interface Evaluation {
  request: readonly unknown[];
  /** `kept` is used again later, so the app's functions wait. `sent` leaves the server, without the links. */
  purpose: "once" | "kept" | "sent";
  /** Domains that an open value of the request is known not to be. */
  outside?: { place: number; domains: ReadonlySet<string> };
}

type Row = { values: readonly string[] };
type ModelFold = Fold<Evaluation, Row>;
type Warn = (message: string) => void;
/** Throws if a rule holds what cannot be compiled. */
type Check = (row: Row, warn: Warn) => void;

/** In the message of a matcher that lacks only a function. */
export const NO_FUNCTION = "there is no function";

export interface Definitions {
  request: readonly [key: string, names: readonly string[]];
  policy: readonly [key: string, names: readonly string[]];
  links: ReadonlyMap<string, RoleLinks>;
  functions: ReadonlyMap<string, Operation>;
  options: FunctionOptions;
}

/** Any model's matcher, bound to its request, its rules, its roles and its functions. */
export class ModelMatcher {
  readonly fold: ModelFold;
  readonly narrow: Narrow<Evaluation, PatternIndex | number>;
  readonly namesRule: boolean;
  /** For each role function on a value of the request: the places of that value and of its domain. */
  readonly domainPlaces = new Map<number, number>();
  /** The places of the request's values whose attributes the matcher or a rule reads. */
  readonly attributePlaces = new Set<number>();
  readonly #checks: readonly Check[];
  /** The checks that the expression being compiled asks for. */
  #found: Check[] = [];
  #isInRule = false;
  readonly #compile = compilerFor<Evaluation, Row>({
    variable: (path, at) => this.#variable(path, at),
    call: (node, isTest) => this.#call(node, isTest),
  });

  constructor(
    syntax: Syntax,
    private readonly definitions: Definitions,
  ) {
    const readsRule = (path: string): boolean => this.#find("policy", path) !== undefined;
    [this.fold, this.#checks] = this.#compileWhole(syntax, true);
    this.#isInRule = true;
    this.namesRule = namesRuleIn(syntax, readsRule);
    this.narrow = narrowing<Evaluation, PatternIndex>(syntax, {
      readsRule,
      compile: this.#compile,
      columnOf: (node) => this.#placeOf("policy", node),
      ofCall: (node, namesRule) => this.#narrowCall(node, namesRule),
    });
  }

  check(row: Row, warn: Warn): void {
    for (const check of this.#checks) check(row, warn);
  }

  #compileWhole(syntax: Syntax, isTest: boolean): [ModelFold, Check[]] {
    this.#found = [];
    const fold = this.#compile(syntax, isTest);
    const nodes = [syntax];
    for (const node of nodes) {
      for (const child of childrenOf(node)) nodes.push(child);
      const place = node.kind === "member" ? this.#placeOf("request", node.object) : -1;
      if (place >= 0) this.attributePlaces.add(place);
    }
    return [fold, this.#found.splice(0)];
  }

  /** Both `r.sub` and `r_sub` name a value. The longest name wins, since one can hold a dot. */
  #find(kind: "request" | "policy", path: string): { place: number; steps: string[] } | undefined {
    const [key, names] = this.definitions[kind];
    if (!path.startsWith(`${key}.`) && !path.startsWith(`${key}_`)) return undefined;
    const steps = path.slice(key.length + 1).split(".");
    for (let count = steps.length; count > 0; count--) {
      const place = names.indexOf(steps.slice(0, count).join("."));
      if (place >= 0) return { place, steps: steps.slice(count) };
    }
    return undefined;
  }

  #placeOf(kind: "request" | "policy", node: Syntax | undefined): number {
    const found = node?.kind === "path" ? this.#find(kind, node.path) : undefined;
    return found?.steps.length === 0 ? found.place : -1;
  }

  #variable(path: string, at: number): [ModelFold, string[]] {
    const [value, column] = [this.#find("request", path), this.#find("policy", path)];
    // Text has a length of its own.
    if (value?.steps.length && value.steps[0] !== "length") this.attributePlaces.add(value.place);
    if (value) return [({ request }) => request[value.place], value.steps];
    if (column) return [(_, { values }) => values[column.place], column.steps];
    const { request, policy } = this.definitions;
    const known = [request, policy].flatMap(([key, names]) =>
      names.map((name) => `${key}.${name}`),
    );
    throw new ExpressionError(`"${path.slice(0, 80)}" is unknown. ${suggest(path, known)}`, at);
  }

  #call(node: Call, isTest: boolean): ModelFold | undefined {
    const { name, args, at } = node;
    const { links, functions, options } = this.definitions;
    if (name === "eval") return this.#eval(node, isTest);
    if (links.has(name)) return this.#link(node, links.get(name)!);
    if (name.includes(".")) return undefined;
    const operation = functions.get(name);
    if (!operation)
      throw new ExpressionError(
        `${NO_FUNCTION} ${name.slice(0, 80)}. ${suggest(name, [...links.keys(), ...functions.keys()])}`,
        at,
      );

    const folds = args.map((it) => this.#compile(it));
    const now = applying(name, operation, folds);
    if (Object.hasOwn(options.functions ?? {}, name)) {
      return (evaluation, row) =>
        evaluation.purpose === "kept"
          ? new Open(["call", name, ...folds.map((fold) => termOf(fold(evaluation, row)))])
          : now(evaluation, row);
    }
    const count = name === "keyGet2" ? 3 : 2;
    if (args.length !== count) throw new ExpressionError(`${name} takes ${count} values.`, at);
    const kind = name === "keyGet2" ? "keyMatch2" : name;
    if (isPatternFunction(kind)) this.#checkPattern(kind, args[1]!);
    return now;
  }

  #checkPattern(name: PatternFunction, pattern: Syntax): void {
    if (pattern.kind === "literal") compilePattern(name, textOf(pattern.value));
    const column = this.#placeOf("policy", pattern);
    if (column < 0) return;
    const passed = new Set<string>();
    this.#found.push(({ values }, warn) => {
      const text = values[column]!;
      try {
        if (!passed.has(text)) compilePattern(name, text);
      } catch (error) {
        // Beside `p.obj == "*" ||`, a lone star never gets as far as the function.
        if (text !== "*") throw error;
        warn(`${(error as Error).message} A check that gets as far as this is denied.`);
      }
      if (passed.size < 1_000 || text === "*") passed.add(text);
    });
  }

  #eval({ args, at }: Call, isTest: boolean): ModelFold {
    const column = args.length === 1 && !this.#isInRule ? this.#placeOf("policy", args[0]) : -1;
    if (column < 0)
      throw new ExpressionError("eval takes one column of the rule, and only in the matcher.", at);
    const compiled = new Map<string, [ModelFold, Check[]]>();
    this.#found.push((row, warn) => {
      const text = row.values[column]!;
      if (!compiled.has(text))
        compiled.set(text, this.#compileWhole(parseMatcher(text, warn), isTest));
      for (const check of compiled.get(text)![1]) check(row, warn);
    });
    // With no rules at all, Casbin evaluates the matcher once, and this gives nothing.
    return (evaluation, row) => compiled.get(row.values[column]!)?.[0](evaluation, row);
  }

  #link({ name, args, at }: Call, links: RoleLinks): ModelFold {
    if (args.length < 2 || args.length > 3)
      throw new ExpressionError(`${name} takes a name, a role and maybe a domain.`, at);
    const { functions, options } = this.definitions;
    const folds = args.map((it) => this.#compile(it));
    const onServer = applying(name, functions.get(name)!, folds);
    const names = {
      role: matcherName(options, "roleMatchers", name),
      domain: matcherName(options, "domainMatchers", name),
    };
    const domainAt = this.#placeOf("request", args[2]);
    if (domainAt >= 0) this.domainPlaces.set(this.#placeOf("request", args[0]), domainAt);

    return (evaluation, row) => {
      if (evaluation.purpose !== "sent") return onServer(evaluation, row);
      try {
        const [member, role, domain = NO_DOMAIN] = folds.map((fold, place) => {
          const value = fold(evaluation, row);
          if (value instanceof Open)
            return new Open(["call", place < 2 ? " text" : ".toString", value.term]);
          return place < 2 ? textOf(value) : domainOf(value);
        });
        const term = openLink(
          links,
          names,
          [member!, role!, domain],
          evaluation.outside?.place === domainAt ? evaluation.outside.domains : undefined,
        );
        return typeof term === "boolean" ? term : new Open(term);
      } catch (error) {
        return failure(error);
      }
    };
  }

  #narrowCall(
    { name, args }: Call,
    namesRule: (node: Syntax) => boolean,
  ): Narrow<Evaluation, PatternIndex | number> | undefined {
    const [first, second, third] = args;
    const column = this.#placeOf("policy", second);
    if (column < 0 || namesRule(first!)) return undefined;
    const read = this.#compile(first!);
    const none = undefined as never;
    const links = this.definitions.links.get(name);
    if (!links) {
      const index: PatternIndex = { name, column };
      return !isPatternFunction(name)
        ? undefined
        : (evaluation) => {
            const key = read(evaluation, none);
            if (typeof key !== "string") return undefined;
            return [
              [
                index,
                [UNFILED, ...key.split("/"), ...(key.includes("?") ? key.split(/[/?]/) : [])],
              ],
            ];
          };
    }
    const readDomain = !third
      ? () => NO_DOMAIN
      : namesRule(third)
        ? () => undefined
        : this.#compile(third);
    return (evaluation) => {
      const [member, domain] = [read(evaluation, none), readDomain(evaluation, none)];
      if (typeof member !== "string") return undefined;
      if (typeof domain === "string") return [[column, [...links.rolesOf(member, domain)]]];
      return links.matchers.role ? undefined : [[column, [...links.anywhere.rolesOf(member)]]];
    };
  }
}

export function domainOf(value: unknown): string {
  if (value === null || value === undefined) throw new Error("The domain is missing.");
  return typeof value === "string" ? value : (value as string).toString();
}
