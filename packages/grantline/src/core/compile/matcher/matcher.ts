import { and, compare, not, NOW, or, pathsOf } from "../../conditions/logic.ts";
import { RULE_COLUMNS } from "../../model/stored-model.ts";
import type { CheckedRule } from "../../rules/types.ts";
import type { Condition, Operand } from "../../snapshot/format.ts";
import type { Term } from "../../snapshot/term.ts";
import { childrenOf, ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { suggest } from "../../utilities/suggest.ts";
import { compilerFor, Open, type Call, type Fold } from "./fold.ts";
import { namesRuleIn, narrowing, type Narrow } from "./narrow.ts";
import { RecordKey, type PartialRequest, type Partly } from "./request.ts";

/** A request, and the roles that a name holds in a domain, each with when that ends. */
export interface Environment extends PartialRequest {
  rolesOf(name: string, tenant: string): ReadonlyMap<string, number>;
}

/** A catalog's matcher. What the compiler leaves open becomes a condition, which can become SQL. */
export interface Matcher {
  /** The conjuncts that name no rule. Where they fail, no rule matches. */
  precondition(environment: Environment): Condition;
  /** What is left of the other conjuncts for one rule. */
  residue(environment: Environment, rule: CheckedRule): Condition;
  narrow: Narrow<Environment, number>;
}

type CatalogFold = Fold<Environment, CheckedRule>;

const NO_RULE = undefined as never;

/** What it cannot compile it names here, at start. */
export function compileMatcher(matcher: Syntax, requestPaths: readonly string[]): Matcher {
  const compile = compilerFor<Environment, CheckedRule>({
    variable(path, at) {
      const column = RULE_COLUMNS.indexOf(path.replace(/^p\./, ""));
      if (readsRule(path) && column >= 0) return [(_, rule) => rule.row.values[column], []];
      if (requestPaths.includes(path))
        return [(environment) => opened(environment.value(path)), []];
      const hint = suggest(path, [...requestPaths, ...RULE_COLUMNS.map((name) => `p.${name}`)]);
      throw new ExpressionError(`"${path}" is unknown. ${hint}`, at);
    },
    call(node): CatalogFold {
      if (node.name === "eval")
        return (environment, rule) => opened(ruleCondition(environment, rule));
      const [roles, role] = [heldRoles(node), compile(node.args[1]!)];
      return (environment, rule) => {
        const end = roles(environment, rule).get(text(role(environment, rule)));
        return end !== undefined && (end === Infinity || opened(compare("lt", NOW, end)));
      };
    },
  });

  function heldRoles({
    args: [member, , domain],
  }: Call): (environment: Environment, rule: CheckedRule) => ReadonlyMap<string, number> {
    const [head, time] = addends(domain!);
    const [tenant, mark] = addends(head);
    const timed = time?.kind === "path" && time.path === "r.ctx.now";
    if (!timed || mark?.kind !== "literal" || mark.value !== "/") {
      throw new ExpressionError("g's domain must end in + '/' + r.ctx.now.", domain!.at);
    }
    const [name, scope] = [compile(member!), compile(tenant)];
    return (environment, rule) =>
      environment.rolesOf(text(name(environment, rule)), text(scope(environment, rule)));
  }

  try {
    assertTest(matcher);
    const conjuncts = matcher.kind === "and" ? matcher.parts : [matcher];
    const [precondition, residue] = [false, true].map((ofRule) => {
      const parts = conjuncts.filter((part) => namesRuleIn(part, readsRule) === ofRule);
      return parts.length === 0 ? () => true : compile({ at: 0, kind: "and", parts }, true);
    }) as [CatalogFold, CatalogFold];
    return {
      precondition: (environment) => conditionOf(precondition(environment, NO_RULE)),
      residue: (environment, rule) => conditionOf(residue(environment, rule)),
      narrow: narrowing<Environment, number>(matcher, {
        compile,
        columnOf,
        readsRule,
        ofCall(node, namesRule) {
          const column = columnOf(node.args[1]);
          if (node.name !== "g" || column < 0 || node.args.filter(namesRule).length > 1)
            return undefined;
          const roles = heldRoles(node);
          return (environment) => [[column, [...roles(environment, NO_RULE).keys()]]];
        },
      }),
    };
  } catch (cause) {
    throw new Error(`The model's matcher is not supported. ${(cause as Error).message}`, { cause });
  }
}

/** A catalog's matcher must come down to a condition, so it has less than the whole language. */
function assertTest(node: Syntax): void {
  if (["and", "or", "not"].includes(node.kind)) return childrenOf(node).forEach(assertTest);
  const isEval =
    node.kind === "call" &&
    node.name === "eval" &&
    node.args.length === 1 &&
    columnOf(node.args[0]) === RULE_COLUMNS.indexOf("cond");
  const isLink = node.kind === "call" && node.name === "g" && node.args.length === 3;
  const isEquality = node.kind === "binary" && ["==", "!="].includes(node.operator);
  if (isEval || isLink || isEquality) return childrenOf(node).forEach(assertValue);
  const supported = "==, !=, &&, ||, !, g(…) and eval(p.cond)";
  throw new ExpressionError(
    `this cannot be compiled. With a catalog, a matcher can use ${supported}.`,
    node.at,
  );
}

function assertValue(node: Syntax): void {
  if (node.kind === "binary" && node.operator === "+") return childrenOf(node).forEach(assertValue);
  if (node.kind !== "literal" && node.kind !== "path")
    throw new ExpressionError("a name or a value is expected.", node.at);
}

/** Carries what is not a plain value through the compiler. */
function opened(value: Partly | Condition): unknown {
  return typeof value === "object" && value !== null ? new Open(["value", value]) : value;
}

function conditionOf(value: unknown): Condition {
  return value instanceof Open ? lowered(value.term) : value === true;
}

function lowered(term: Term): Condition {
  if (typeof term === "boolean") return term;
  const [kind, ...rest] = term as readonly [string, ...Term[]];
  if (kind === "value") return rest[0] as Condition;
  if (kind === "&&" || kind === "||") return (kind === "&&" ? and : or)(rest.map(lowered));
  const [operator, left, right] = rest as [string, Term, Term];
  if (operator === "!") return not(lowered(left));
  const same = equal(partlyOf(left), partlyOf(right));
  return operator === "==" ? same : not(same);
}

function partlyOf(term: Term | undefined): Partly {
  if (term === undefined || (typeof term === "object" && term !== null && term[0] !== "value"))
    return text(term);
  return (typeof term === "object" && term !== null ? term[1] : term) as Partly;
}

function ruleCondition(environment: Environment, { condition, deny }: CheckedRule): Condition {
  if (typeof condition === "boolean") return condition;
  if (!environment.hasRecord && pathsOf(condition).length > 0) return false;
  return environment.fill(condition, deny);
}

function readsRule(path: string): boolean {
  return path.startsWith("p.");
}

function columnOf(node: Syntax | undefined): number {
  return node?.kind === "path" && readsRule(node.path)
    ? RULE_COLUMNS.indexOf(node.path.slice(2))
    : -1;
}

function addends(node: Syntax): [Syntax, Syntax?] {
  return node.kind === "binary" && node.operator === "+" ? [node.left, node.right] : [node];
}

/** One side at least is open. */
function equal(left: Partly, right: Partly): Condition {
  const [key, other] = left instanceof RecordKey ? [left, right] : [right, left];
  if (!(key instanceof RecordKey)) return compare("eq", left as Operand, right as Operand);
  return key.is(text(other));
}

function text(value: unknown): string {
  if (typeof value === "string") return value;
  throw new Error("The model's matcher uses a value that is not known text where it needs that.");
}
