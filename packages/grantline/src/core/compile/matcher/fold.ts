import type { Term } from "../../snapshot/term.ts";
import { ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { suggest } from "../../utilities/suggest.ts";
import { isForbiddenMember, METHODS, OPERATIONS, type Operation } from "./operations.ts";

/** A value that is not known yet, and what it is made of. */
export class Open {
  constructor(readonly term: Term) {}
}

/** Gives an expression's value for one rule, or an `Open` where the request is not known far enough. */
export type Fold<Environment, Rule> = (environment: Environment, rule: Rule) => unknown;

export type Call = Syntax & { kind: "call" };

/** What the names in a matcher stand for. */
export interface Binding<Environment, Rule> {
  /** The variable that a dotted path starts with, and the steps after it. */
  variable(path: string, at: number): [Fold<Environment, Rule>, string[]];
  /** Nothing for a name with a dot that is no function: it is then a method. */
  call(node: Call, isTest: boolean): Fold<Environment, Rule> | undefined;
}

/** `isTest` says that only the truth of the value counts, so that more of it can be folded away. */
export type Compile<Environment, Rule> = (
  node: Syntax,
  isTest?: boolean,
) => Fold<Environment, Rule>;

export function termOf(value: unknown): Term {
  if (value instanceof Open) return value.term;
  const isScalar = value === null || ["string", "number", "boolean"].includes(typeof value);
  return isScalar ? (value as Term) : ["value", value];
}

export function failure(error: unknown): Open {
  return new Open(["fail", error instanceof Error ? error.message : String(error)]);
}

/** Calls a function now if its arguments are known, or else leaves the call for later. */
export function applying<E, R>(name: string, operation: Operation, args: Fold<E, R>[]): Fold<E, R> {
  const call = operation as (...values: unknown[]) => unknown;
  const [first, second] = args as [Fold<E, R>, Fold<E, R>];
  if (args.length === 2) {
    return (environment, rule) => {
      const [left, right] = [first(environment, rule), second(environment, rule)];
      if (left instanceof Open || right instanceof Open)
        return new Open(["call", name, termOf(left), termOf(right)]);
      try {
        return call(left, right);
      } catch (error) {
        return failure(error);
      }
    };
  }
  return (environment, rule) => {
    const values = args.map((fold) => fold(environment, rule));
    if (values.some((it) => it instanceof Open))
      return new Open(["call", name, ...values.map(termOf)]);
    try {
      return call(...values);
    } catch (error) {
      return failure(error);
    }
  };
}

/** The one compiler: partial evaluation of a matcher, by closures. It names what it cannot compile. */
export function compilerFor<E, R>(binding: Binding<E, R>): Compile<E, R> {
  const operate = (name: string, args: Fold<E, R>[], at: number): Fold<E, R> => {
    const operation = OPERATIONS.get(name);
    if (operation) return applying(name, operation, args);
    if (!name.startsWith("."))
      throw new ExpressionError(`"${name}" is not one of Casbin's operators.`, at);
    throw new ExpressionError(
      `the method ${name.slice(1)}() cannot be compiled. ${suggest(name.slice(1), METHODS)}`,
      at,
    );
  };

  function step(object: Fold<E, R>, name: string, at: number): Fold<E, R> {
    if (isForbiddenMember(name)) throw new ExpressionError(`"${name}" cannot be read.`, at);
    return operate(".", [object, () => name], at);
  }

  const compile: Compile<E, R> = (node, isTest = false) => {
    const { at } = node;
    const all = (nodes: readonly Syntax[]): Fold<E, R>[] => nodes.map((it) => compile(it));
    switch (node.kind) {
      case "literal":
        return () => node.value;
      case "path": {
        if (node.path === "undefined") return () => undefined;
        const [variable, steps] = binding.variable(node.path, at);
        return steps.reduce((object, name) => step(object, name, at), variable);
      }
      case "member":
        if (node.key.kind === "literal")
          return step(compile(node.object), String(node.key.value), at);
        return operate(".", all([node.object, node.key]), at);
      case "list": {
        const items = all(node.items);
        return (environment, rule) => {
          const values = items.map((fold) => fold(environment, rule));
          return values.some((it) => it instanceof Open)
            ? new Open(["list", ...values.map(termOf)])
            : values;
        };
      }
      case "not":
        return operate("!", [compile(node.operand, true)], at);
      case "unary":
        return operate(` ${node.operator}`, all([node.operand]), at);
      case "binary":
        return operate(
          node.operator === "in" ? " in" : node.operator,
          all([node.left, node.right]),
          at,
        );
      case "and":
      case "or":
        return junction(
          node.kind === "or",
          node.parts.map((part) => compile(part, isTest)),
          isTest,
        );
      case "choice": {
        const [test, then, otherwise] = [
          compile(node.test, true),
          compile(node.then, isTest),
          compile(node.otherwise, isTest),
        ];
        return (environment, rule) => {
          const truth = test(environment, rule);
          if (!(truth instanceof Open)) return (truth ? then : otherwise)(environment, rule);
          return new Open([
            "?",
            truth.term,
            termOf(then(environment, rule)),
            termOf(otherwise(environment, rule)),
          ]);
        };
      }
      case "method":
        return operate(`.${node.name}`, all([node.target, ...node.args]), at);
      case "call": {
        const dot = node.name.lastIndexOf(".");
        const target: Syntax = { at, kind: "path", path: node.name.slice(0, dot) };
        return (
          binding.call(node, isTest) ??
          operate(node.name.slice(dot), all([target, ...node.args]), at)
        );
      }
    }
  };
  return compile;
}

/** `||` if `decisive` is true, else `&&`. As in JavaScript, its value is that of one of its parts. */
function junction<E, R>(decisive: boolean, parts: Fold<E, R>[], isTest: boolean): Fold<E, R> {
  return (environment, rule) => {
    let open: Term[] | undefined;
    let value: unknown;
    for (const part of parts) {
      value = part(environment, rule);
      if (value instanceof Open) (open ??= []).push(value.term);
      else if (!!value === decisive) break;
    }
    // What is false whatever the open parts come to must go, or a snapshot would hold others' rules.
    if (!open || (isTest && !decisive && isPlainlyFalse(value))) return value;
    const isIdle = value === !decisive && isBoolean(open.at(-1)!);
    if (!(value instanceof Open) && !isIdle) open.push(termOf(value));
    return new Open(open.length === 1 ? open[0]! : [decisive ? "||" : "&&", ...open]);
  };
}

/** Not `undefined` or `null`, which as a matcher's result are errors. */
export function isPlainlyFalse(value: unknown): boolean {
  return value === false || value === "" || value === 0;
}

function isBoolean(term: Term): boolean {
  return typeof term === "object" && term?.[0] === "call" && /^([=!<>]=*| in)$/.test(term[1]);
}
