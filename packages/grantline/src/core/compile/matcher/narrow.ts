import { childrenOf, type Syntax } from "../../syntax/syntax.ts";
import { isPlainlyFalse, type Compile } from "./fold.ts";

/** The rules that an index files under one of these keys. */
export type Lookup<Index> = readonly [index: Index, keys: readonly string[]];

/** Gives lookups that cover every rule which can match, or nothing if it knows of none. */
export type Narrow<Environment, Index> = (
  environment: Environment,
  sizeOf: (lookup: Lookup<Index>) => number,
) => readonly Lookup<Index>[] | undefined;

export interface Narrowing<Environment, Index> {
  compile: Compile<Environment, never>;
  /** The column of the rule that a node is, or else -1. */
  columnOf(node: Syntax | undefined): number;
  readsRule: (path: string) => boolean;
  /** For a call that an index can serve, such as `g(r.sub, p.sub)`. */
  ofCall(
    node: Syntax & { kind: "call" },
    namesRule: (node: Syntax) => boolean,
  ): Narrow<Environment, Index> | undefined;
}

const NO_RULE = undefined as never;
/** With so few rules left, a better index would cost more than it saves. */
const FEW = 2;

/** Reads a matcher for what an index can answer. A column's own index goes by its number. */
export function narrowing<E, I>(
  matcher: Syntax,
  how: Narrowing<E, I | number>,
): Narrow<E, I | number> {
  type Step = Narrow<E, I | number>;
  const namesRule = (node: Syntax): boolean => namesRuleIn(node, how.readsRule);

  function plan(node: Syntax): Step | undefined {
    if (!namesRule(node)) {
      const test = how.compile(node, true);
      return (environment) => (isPlainlyFalse(test(environment, NO_RULE)) ? [] : undefined);
    }
    if (node.kind === "and") return smallest(node.parts.flatMap((part) => plan(part) ?? []));
    if (node.kind === "or") {
      const parts = node.parts.map(plan);
      return parts.every((part) => part !== undefined) ? union(parts) : undefined;
    }
    if (node.kind === "call") return how.ofCall(node, namesRule);
    if (node.kind !== "binary" || !["==", "==="].includes(node.operator)) return undefined;
    const [own, other] = namesRule(node.left) ? [node.left, node.right] : [node.right, node.left];
    const column = how.columnOf(own);
    if (column < 0 || namesRule(other)) return undefined;
    const read = how.compile(other);
    return (environment) => {
      const key = read(environment, NO_RULE);
      return typeof key === "string" ? [[column, [key]]] : undefined;
    };
  }

  const smallest =
    (parts: Step[]): Step =>
    (environment, sizeOf) => {
      let best: ReturnType<Step>;
      let least = Infinity;
      for (const part of parts) {
        const lookups = part(environment, sizeOf);
        let size = lookups ? 0 : Infinity;
        for (const lookup of lookups ?? []) size += sizeOf(lookup);
        if (size < least) [best, least] = [lookups, size];
        if (least <= FEW) break;
      }
      return best;
    };

  const union =
    (parts: Step[]): Step =>
    (environment, sizeOf) => {
      const all: Lookup<I | number>[] = [];
      for (const part of parts) {
        const lookups = part(environment, sizeOf);
        if (!lookups) return undefined;
        all.push(...lookups);
      }
      return all;
    };

  return plan(matcher) ?? (() => undefined);
}

export function namesRuleIn(node: Syntax, readsRule: (path: string) => boolean): boolean {
  const name = node.kind === "path" ? node.path : node.kind === "call" ? node.name : undefined;
  return (
    (name !== undefined && readsRule(name)) ||
    childrenOf(node).some((it) => namesRuleIn(it, readsRule))
  );
}
