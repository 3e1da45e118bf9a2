import type { Rule, Scope, SourceCode } from "eslint";

export type Node = Rule.Node;

/** Where a value comes from, through the variables and the destructuring of one file. */
export interface Origin {
  /** An import's specifier, a function's parameter, or an expression that is no name. */
  root: Node;
  /** The properties that are read from it. */
  steps: string[];
  /** The variables that it passed through. */
  names: string[];
}

const WRAPPERS = /^(ChainExpression|AwaitExpression|TS(As|Satisfies|NonNull)Expression)$/;

/** Whether a node has the value of the one inside it, as `db!` has. */
export function isWrapper(node: Node): boolean {
  return WRAPPERS.test(node.type);
}

export function isFunction(node: Node): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$/.test(node.type);
}

/** The name of a property that is read or written. A computed one has none. */
export function keyOf(node: Node): string {
  if (node.type !== "MemberExpression" && node.type !== "Property") return "";
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : "";
}

export function originOf(source: SourceCode, start: object): Origin {
  const origin: Origin = { root: start as Node, steps: [], names: [] };
  const seen = new Set<Scope.Definition>();
  for (;;) {
    const node = origin.root;
    if (isWrapper(node)) {
      const { expression, argument } = node as { expression?: Node; argument?: Node };
      origin.root = (expression ?? argument)!;
    } else if (node.type === "MemberExpression") {
      origin.steps.unshift(keyOf(node));
      origin.root = node.object as Node;
    } else if (node.type === "Identifier") {
      origin.names.push(node.name);
      const definition = definitionOf(source.getScope(node), node.name);
      if (!definition || seen.has(definition)) return origin;
      seen.add(definition);
      const { pattern, steps } = destructuringOf(definition.name as Node);
      origin.steps.unshift(...steps);
      if (definition.type === "Parameter") return { ...origin, root: pattern };
      const declared = definition.node as Node;
      if (declared.type !== "VariableDeclarator" || !declared.init)
        return { ...origin, root: declared };
      origin.root = declared.init as Node;
    } else {
      return origin;
    }
  }
}

function definitionOf(scope: Scope.Scope | null, name: string): Scope.Definition | undefined {
  if (!scope) return undefined;
  return scope.set.get(name)?.defs[0] ?? definitionOf(scope.upper, name);
}

/** The whole pattern that declares a name, and the properties on the way to it. */
function destructuringOf(name: Node): { pattern: Node; steps: string[] } {
  const steps: string[] = [];
  let pattern = name;
  while (/^(Property|RestElement|(Object|Assignment)Pattern)$/.test(pattern.parent!.type)) {
    pattern = pattern.parent!;
    if (pattern.type === "Property") steps.unshift(keyOf(pattern));
  }
  return { pattern, steps };
}
