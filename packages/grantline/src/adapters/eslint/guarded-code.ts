import type { SourceCode } from "eslint";
import { isFunction, keyOf, originOf, type Node } from "./origins.ts";

type Call = Extract<Node, { type: "CallExpression" }>;

const GUARD = /(^|\.)(guard|guardPage|allowSignedIn)(\.some|\.signedIn)?$/;
const RESOLVERS = ["query", "mutation", "subscription"];

/** Learns from a file's calls which of its code runs behind a guard. */
export class GuardedCode {
  /** True for a guarded function, and false for a guard's `load`, which runs before the check. */
  readonly #marks = new Map<Node, boolean>();

  constructor(private readonly source: SourceCode) {}

  includes(node: Node | null): boolean {
    return !!node && (this.#marks.get(node) ?? this.includes(node.parent));
  }

  note(call: Call): void {
    const isGuard = this.#callsGuard(call);
    const isResolver = RESOLVERS.includes(keyOf(call.callee as Node)) && this.#hasGuard(call);
    if (!isGuard && !isResolver) return;
    for (const argument of call.arguments) this.#markHandler(argument);
    if (!isGuard) return;
    for (const argument of call.arguments) this.#markLoad(argument);
    const awaiting = awaitingFunction(call);
    if (awaiting) this.#marks.set(awaiting, true);
  }

  #rootOf(node: object): Node {
    return originOf(this.source, node).root;
  }

  #markHandler(argument: object): void {
    const root = this.#rootOf(argument);
    if (isFunction(root)) this.#marks.set(root, true);
    // A handler may be wrapped, as for logging.
    else if (root === argument && root.type === "CallExpression")
      for (const inner of root.arguments) this.#markHandler(inner);
  }

  #markLoad(argument: object): void {
    const options = this.#rootOf(argument);
    for (const property of options.type === "ObjectExpression" ? options.properties : []) {
      if (property.type !== "Property" || keyOf(property as Node) !== "load") continue;
      this.#marks.set(property as Node, false);
      const load = this.#rootOf(property.value);
      if (isFunction(load) && !this.#marks.has(load)) this.#marks.set(load, false);
    }
  }

  #callsGuard({ callee }: Call): boolean {
    const { root, steps, names } = originOf(this.source, callee);
    const imported = root.type === "ImportSpecifier" ? [this.source.getText(root.imported)] : [];
    return [...imported, ...names].some((name) => GUARD.test([name, ...steps].join(".")));
  }

  /** Whether an expression is a guard, or a procedure that uses one. */
  #hasGuard(node: object, seen = new Set<Node>()): boolean {
    const root = this.#rootOf(node);
    if (seen.has(root)) return false;
    seen.add(root);
    if (isFunction(root)) return resultsOf(root).some((it) => this.#hasGuard(it, seen));
    if (root.type !== "CallExpression") return false;
    const added = ["use", "concat"].includes(keyOf(root.callee as Node)) ? root.arguments : [];
    return this.#callsGuard(root) || [root.callee, ...added].some((it) => this.#hasGuard(it, seen));
  }
}

/** What a function returns, outside any branch. */
function resultsOf(declared: Node): object[] {
  const { body } = declared as unknown as { body: Node };
  if (body.type !== "BlockStatement") return [body];
  return body.body.flatMap((it) => (it.type === "ReturnStatement" ? (it.argument ?? []) : []));
}

function awaitingFunction(call: Node): Node | undefined {
  let isAwaited = false;
  for (let node = call.parent; node; node = node.parent) {
    if (isFunction(node)) return isAwaited ? node : undefined;
    isAwaited ||= node.type === "AwaitExpression";
  }
  return undefined;
}
