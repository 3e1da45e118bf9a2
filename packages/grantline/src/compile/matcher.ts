import { suggest } from "../catalog/suggest.ts";
import { childrenOf, ExpressionError, type Syntax } from "../policy/expression.ts";
import { typedKey, unescapeName } from "../policy/keys.ts";
import { and, compare, not, NOW, or, pathsOf, substitute } from "../policy/logic.ts";
import { RULE_COLUMNS } from "../policy/model.ts";
import type { CheckedRule } from "../policy/types.ts";
import type { Condition, Operand } from "../snapshot/format.ts";
import { RecordKey, type PartialRequest, type Partly } from "./request.ts";

/** A request, and the roles that a name holds in a domain, each with when that ends. */
export interface Environment extends PartialRequest {
  rolesOf(name: string, tenant: string): ReadonlyMap<string, number>;
}

type Evaluate<T = Partly> = (environment: Environment, rule: CheckedRule) => T;

/** A column, and the only values that it can hold in a rule that matches. */
export interface IndexHint {
  column: number;
  /** Gives nothing if the values depend on the record. */
  keys: (environment: Environment) => string[] | undefined;
}

/** A model's matcher, ready for partial evaluation. */
export interface Matcher {
  /** The conjuncts that name no rule. Where they fail, no rule matches. */
  precondition(environment: Environment): Condition;
  /** What is left of the other conjuncts for one rule. */
  residue: Evaluate<Condition>;
  hints: IndexHint[];
}

const NO_RULE = undefined as unknown as CheckedRule;

/** Compiles a matcher into closures. What it cannot compile it names here, at start. */
export function compileMatcher(matcher: Syntax, requestPaths: readonly string[]): Matcher {
  const conjuncts = matcher.kind === "and" ? matcher.parts : [matcher];
  const conjunction = (parts: Syntax[]): Evaluate<Condition> => test({ at: 0, kind: "and", parts });

  function test(node: Syntax): Evaluate<Condition> {
    switch (node.kind) {
      case "not": {
        const inner = test(node.operand);
        return (environment, rule) => not(inner(environment, rule));
      }
      case "and":
      case "or": {
        const parts = node.parts.map(test);
        const decisive = node.kind === "or";
        return (environment, rule) => {
          const open: Condition[] = [];
          for (const part of parts) {
            const result = part(environment, rule);
            if (result === decisive) return decisive;
            if (result !== !decisive) open.push(result);
          }
          return open.length === 0 ? !decisive : decisive ? or(open) : and(open);
        };
      }
      case "binary": {
        if (node.operator !== "==" && node.operator !== "!=") break;
        const [left, right] = [value(node.left), value(node.right)];
        const finish = node.operator === "==" ? (same: Condition) => same : not;
        return (environment, rule) =>
          finish(equal(left(environment, rule), right(environment, rule)));
      }
      case "call":
        if (node.name === "eval" && node.args.length === 1 && columnOf(node.args[0]) === 4) {
          return ruleCondition;
        }
        if (node.name === "g" && node.args.length === 3) {
          const [roles, role] = [heldRoles(node.args), value(node.args[1]!)];
          return (environment, rule) => {
            const end = roles(environment, rule).get(text(role(environment, rule)));
            return end !== undefined && (end === Infinity || compare("lt", NOW, end));
          };
        }
    }
    const supported = "==, !=, &&, ||, !, g(…) and eval(p.cond)";
    throw new ExpressionError(`this cannot be compiled. A matcher can use ${supported}.`, node.at);
  }

  function value(node: Syntax): Evaluate {
    if (node.kind === "literal") return () => node.value;
    if (node.kind === "binary" && node.operator === "+") {
      const [left, right] = [value(node.left), value(node.right)];
      return (environment, rule) => text(left(environment, rule)) + text(right(environment, rule));
    }
    if (node.kind !== "path") throw new ExpressionError("a name or a value is expected.", node.at);
    const column = columnOf(node);
    if (column >= 0) return (_, rule) => rule.row.values[column]!;
    if (requestPaths.includes(node.path)) return (environment) => environment.value(node.path);
    const hint = suggest(node.path, [...requestPaths, ...RULE_COLUMNS.map((name) => `p.${name}`)]);
    throw new ExpressionError(`"${node.path}" is unknown. ${hint}`, node.at);
  }

  function heldRoles([member, , domain]: Syntax[]): Evaluate<ReadonlyMap<string, number>> {
    const [head, time] = addends(domain!);
    const [tenant, mark] = addends(head);
    const timed = time?.kind === "path" && time.path === "r.ctx.now";
    if (!timed || mark?.kind !== "literal" || mark.value !== "/") {
      throw new ExpressionError("g's domain must end in + '/' + r.ctx.now.", domain!.at);
    }
    const [name, scope] = [value(member!), value(tenant)];
    return (environment, rule) =>
      environment.rolesOf(text(name(environment, rule)), text(scope(environment, rule)));
  }

  /** Reads `p.x == a || g(b, p.x, c) || …`, all on one column, as the values that x can have. */
  function hintFor(conjunct: Syntax): IndexHint[] {
    const terms = (conjunct.kind === "or" ? conjunct.parts : [conjunct]).map(termHint);
    const column = terms[0]?.column;
    if (column === undefined || !terms.every((term) => term?.column === column)) return [];
    const keys: IndexHint["keys"] = (environment) => {
      const lists = terms.map((term) => term?.keys(environment));
      return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
    };
    return [{ column, keys }];
  }

  function termHint(term: Syntax): IndexHint | undefined {
    if (term.kind === "call" && term.name === "g") {
      const column = columnOf(term.args[1]);
      if (column < 0 || term.args.filter(namesRule).length > 1) return undefined;
      const roles = heldRoles(term.args);
      return { column, keys: (environment) => [...roles(environment, NO_RULE).keys()] };
    }
    if (term.kind !== "binary" || term.operator !== "==") return undefined;
    const [own, other] = namesRule(term.left) ? [term.left, term.right] : [term.right, term.left];
    if (columnOf(own) < 0 || namesRule(other)) return undefined;
    const read = value(other);
    const keys: IndexHint["keys"] = (environment) => {
      const key = read(environment, NO_RULE);
      return typeof key === "string" ? [key] : undefined;
    };
    return { column: columnOf(own), keys };
  }

  try {
    const precondition = conjunction(conjuncts.filter((part) => !namesRule(part)));
    return {
      precondition: (environment) => precondition(environment, NO_RULE),
      residue: conjunction(conjuncts.filter(namesRule)),
      hints: conjuncts.flatMap(hintFor),
    };
  } catch (cause) {
    throw new Error(`The model's matcher is not supported. ${(cause as Error).message}`, { cause });
  }
}

function ruleCondition(environment: Environment, { condition }: CheckedRule): Condition {
  if (typeof condition === "boolean") return condition;
  if (!environment.hasRecord && pathsOf(condition).length > 0) return false;
  return substitute(condition, environment.known);
}

function columnOf(node: Syntax | undefined): number {
  const isColumn = node?.kind === "path" && node.path.startsWith("p.");
  return isColumn ? RULE_COLUMNS.indexOf(node.path.slice(2)) : -1;
}

function namesRule(node: Syntax): boolean {
  return node.kind === "path" ? columnOf(node) >= 0 : childrenOf(node).some(namesRule);
}

function addends(node: Syntax): [Syntax, Syntax?] {
  return node.kind === "binary" && node.operator === "+" ? [node.left, node.right] : [node];
}

function equal(left: Partly, right: Partly): Condition {
  const [key, other] = left instanceof RecordKey ? [left, right] : [right, left];
  // Casbin compares as JavaScript's `==` does.
  if (!(key instanceof RecordKey)) {
    const isOpen = Array.isArray(left) || Array.isArray(right);
    return isOpen ? compare("eq", left as Operand, right as Operand) : left == right;
  }
  const name =
    text(other).startsWith(key.prefix) && unescapeName(text(other).slice(key.prefix.length));
  const value = name ? typedKey(name, key.type) : undefined;
  return value !== undefined && compare("eq", ["record", key.path], value);
}

function text(value: Partly): string {
  if (typeof value === "string") return value;
  throw new Error("The model's matcher uses a value that is not known text where it needs that.");
}
