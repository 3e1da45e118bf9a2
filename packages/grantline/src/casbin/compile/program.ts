import { failure, Open } from "../../core/compile/matcher/fold.ts";
import { isMatch, textOf, type Operation } from "../../core/compile/matcher/operations.ts";
import { badRequest } from "../../core/errors.ts";
import type { Model } from "../../core/model/model.ts";
import type { Term } from "../../core/snapshot/term.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { Faults } from "../../files/faults.ts";
import { functionsOf, matcherName, type FunctionOptions } from "../evaluate/functions.ts";
import { compilePattern } from "../patterns/built-ins.ts";
import type { ModelRow } from "../rows.ts";
import { domainOf, ModelMatcher, type Evaluation } from "./model-matcher.ts";
import { inOrder } from "./order.ts";
import { NO_DOMAIN, RoleLinks, type Link, type NameMatcher } from "./role-links.ts";
import { RuleIndex } from "./rule-index.ts";

/** Which of a model's numbered definitions to use, as Casbin's `EnforceContext` says. */
export type Sections = Partial<Record<"r" | "p" | "e" | "m", string>>;

export interface Rule {
  values: readonly string[];
  /** 0 for one that the policy does not hold: the model's own, when it has no rules. */
  line: number;
  place: number;
  isDeny: boolean;
}

/** What is left of one rule for a partly known request. */
export interface Residual {
  deny?: true;
  when: Term;
  source: Rule | undefined;
}

/** A model with its rows, ready to be narrowed down to any part of a request. */
export class Program {
  readonly request: readonly string[];
  readonly columns: readonly string[];
  readonly isOrdered: boolean;
  readonly functions: Map<string, Operation>;
  readonly matcher: ModelMatcher;
  readonly #links: RoleLinks[];
  readonly #index: RuleIndex<Rule>;
  readonly #allowsByDefault: boolean;
  readonly #hasDenies: boolean;

  constructor(
    model: Model,
    rows: readonly ModelRow[],
    options: FunctionOptions & { sections?: Sections | undefined },
    warn: (message: string) => void,
  ) {
    const { r = "r", p = "p", e = "e", m = "m" } = options.sections ?? {};
    const [request, columns, effect, matcher] = [
      model.requests[r],
      model.policies[p],
      model.effects[e],
      model.matchers[m],
    ];
    if (!request || !columns || !effect || !matcher?.syntax)
      throw badRequest(`The model lacks one of ${[r, p, e, m].join(", ")}.`);
    [this.request, this.columns] = [request, columns];
    this.isOrdered = effect.endsWith("priority");
    this.#allowsByDefault = effect === "deny-override";
    this.functions = functionsOf(options);

    const faults = new Faults();
    const byType = groupBy(rows, ({ ptype }) => ptype);
    const links = new Map(
      Object.keys(model.roles).map((key) => [
        key,
        this.#linksOf(key, byType.get(key) ?? [], options, faults),
      ]),
    );
    this.#links = [...links.values()];
    try {
      this.matcher = new ModelMatcher(matcher.syntax, {
        request: [r, request],
        policy: [p, columns],
        links,
        options,
        functions: this.functions,
      });
    } catch (cause) {
      throw badRequest(`line ${matcher.line} of the model: ${(cause as Error).message}`);
    }
    const own = byType.get(p) ?? [];
    for (const row of own)
      faults.at(row.line, () =>
        this.matcher.check(row, (message) => warn(`line ${row.line}: ${message}`)),
      );
    faults.throwIfAny();

    // Casbin goes through the rules if the matcher's text has "p_" anywhere, as `r.sub.group_id` does.
    const usesRules = own.length > 0 && (this.matcher.namesRule || matcher.text.includes(`${p}_`));
    const ordered = usesRules
      ? inOrder(
          own,
          columns,
          effect === "subject-priority" && e === "e" ? (byType.get("g") ?? []) : undefined,
        )
      : [{ line: 0, values: columns.map(() => "") }];
    const effectAt = columns.indexOf("eft");
    const rules = ordered
      .filter(({ values }) => values[effectAt] !== "indeterminate")
      .map(({ values, line }, place): Rule => ({
        values,
        line,
        place,
        isDeny: values[effectAt] === "deny",
      }));
    const idle = rules.find(({ isDeny }) => isDeny && effect === "allow-override");
    if (idle) warn(`line ${idle.line}: under this model's effect, a deny rule does nothing.`);
    this.#index = new RuleIndex(
      rules.filter(({ isDeny }) => (isDeny ? effect !== "allow-override" : !this.#allowsByDefault)),
    );
    this.#hasDenies = this.#index.rules.some(({ isDeny }) => isDeny);
  }

  get rules(): readonly Rule[] {
    return this.#index.rules;
  }

  /** The domains in which a name has links of its own. */
  domainsOf(member: string): string[] {
    return this.#links.flatMap(({ links }) =>
      links.flatMap(([name, , domain]) =>
        name === member && domain !== NO_DOMAIN ? [domain] : [],
      ),
    );
  }

  /** The rules that the indexes cannot rule out. */
  candidates(evaluation: Evaluation): readonly Rule[] {
    return this.#index.find(this.matcher.narrow(evaluation, this.#index.sizeOf));
  }

  /** Partial evaluation: what is left of each rule that can still matter. */
  residuals(evaluation: Evaluation, candidates = this.candidates(evaluation)): Residual[] {
    const found: Residual[] = [];
    let isAllowed = false;
    for (const source of candidates) {
      if (isAllowed && !source.isDeny) continue;
      const when = termFor(this.matcher.fold(evaluation, source), source.line === 0);
      if (when === false) continue;
      found.push(source.isDeny ? { deny: true, when, source } : { when, source });
      if (when === true && (source.isDeny || this.isOrdered || !this.#hasDenies)) return found;
      isAllowed ||= when === true;
    }
    if (this.#allowsByDefault) found.push({ when: true, source: undefined });
    return found;
  }

  #linksOf(
    key: string,
    rows: readonly ModelRow[],
    options: FunctionOptions,
    faults: Faults,
  ): RoleLinks {
    const [role, domain] = (["roleMatchers", "domainMatchers"] as const).map((kind, order) => {
      const given = options[kind]?.[key];
      for (const { line, values } of typeof given === "string" ? rows : []) {
        for (const pattern of order === 0 ? values.slice(0, 2) : values.slice(2))
          faults.at(line, () => compilePattern(given as never, pattern));
      }
      return given && (this.functions.get(matcherName(options, kind, key)) as NameMatcher);
    });
    faults.throwIfAny();
    const named = options.roleMatchers?.[key];
    const isLiteral =
      typeof named === "string" && named.startsWith("key") && named !== "keyMatch5"
        ? (name: string) => /^[\w/@-]+$/.test(name)
        : undefined;
    const links = new RoleLinks(
      rows.map(({ values: [member, parent, scope = NO_DOMAIN] }): Link => [
        member!,
        parent!,
        scope,
      ]),
      { role, domain, isLiteral },
    );
    this.functions.set(key, roleTest(links));
    return links;
  }
}

/** The matcher's `g()`. Made inside `#linksOf`, the closure would keep every parsed row in memory. */
function roleTest(links: RoleLinks): Operation {
  return (...args: unknown[]) =>
    links
      .rolesOf(textOf(args[0]), args.length > 2 ? domainOf(args[2]) : NO_DOMAIN)
      .has(textOf(args[1]));
}

/** With no rules, Casbin takes any truthy result for a match. */
function termFor(value: unknown, isLenient: boolean): Term {
  if (typeof value === "boolean") return value;
  if (value instanceof Open)
    return isLenient ? ["call", "!", ["call", "!", value.term]] : value.term;
  try {
    return isLenient ? !!value : isMatch(value);
  } catch (error) {
    return failure(error).term;
  }
}
