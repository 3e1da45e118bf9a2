import * as jsepModule from "jsep";
import type jsep from "jsep";
import type { Scalar } from "../snapshot/format.ts";

/** A parsed expression. `at` is where it starts in the text, from 0. */
export type Syntax = { at: number } & (
  | { kind: "literal"; value: Scalar }
  | { kind: "path"; path: string }
  | { kind: "list"; items: Syntax[] }
  | { kind: "not"; operand: Syntax }
  | { kind: "and" | "or"; parts: Syntax[] }
  | { kind: "binary"; operator: string; left: Syntax; right: Syntax }
  | { kind: "call"; name: string; args: Syntax[] }
  | { kind: "choice"; test: Syntax; then: Syntax; otherwise: Syntax }
);

export function childrenOf(node: Syntax): Syntax[] {
  const values = Object.values(node).flat() as unknown[];
  return values.filter((value): value is Syntax => typeof value === "object" && value !== null);
}

export interface Grammar {
  maxLength: number;
  maxDepth: number;
  /** Operators beyond JavaScript's, with their precedence: `||` is 1, `&&` is 2, `<` is 7. */
  binaryWords: Record<string, number>;
  unaryWords: Record<string, 1>;
}

/** Casbin's matchers and stored conditions. Its `in` binds as loosely as `||`. */
export const CASBIN_GRAMMAR: Grammar = {
  maxLength: 200_000,
  maxDepth: 200,
  binaryWords: { in: 1 },
  unaryWords: {},
};

/** A fault in an expression, with its position. */
export class ExpressionError extends Error {
  constructor(problem: string, at: number) {
    super(`At character ${at + 1}: ${problem}`);
  }
}

type Node = jsep.CoreExpression & { at?: number };

// jsep exports its parser class, but its type declarations leave it out.
interface JsepClass {
  new (text: string): {
    index: number;
    parse(): Node;
    gobbleSpaces(): void;
    gobbleToken(): Node | false;
    gobbleExpression(): Node | false;
  };
  binary_ops: Record<string, number>;
  unary_ops: Record<string, number>;
  max_binop_len: number;
  max_unop_len: number;
}
const { Jsep } = jsepModule as unknown as { Jsep: JsepClass };

/** Adds positions and a limit on nesting. */
class Parser extends Jsep {
  depthLeft = 0;

  override gobbleToken(): Node | false {
    this.gobbleSpaces();
    const at = this.index;
    const node = this.nested(() => super.gobbleToken());
    if (node) node.at ??= at;
    return node;
  }

  override gobbleExpression(): Node | false {
    return this.nested(() => super.gobbleExpression());
  }

  private nested(gobble: () => Node | false): Node | false {
    if (--this.depthLeft < 0) throw new ExpressionError("this nests too deeply.", this.index);
    const node = gobble();
    this.depthLeft++;
    return node;
  }
}

/** Parses text into a tree that holds only what the engine understands. It runs nothing. */
export function parseExpression(text: string, grammar: Grammar): Syntax {
  if (text.length > grammar.maxLength) {
    throw new ExpressionError(`the limit is ${grammar.maxLength} characters.`, grammar.maxLength);
  }
  const parser = new Parser(text);
  // Each pair of brackets is one token and one expression.
  parser.depthLeft = 2 * grammar.maxDepth + 2;
  // jsep's operators are global. Lend it ours, so that its other users never see them.
  const { binary_ops, unary_ops, max_binop_len, max_unop_len } = Jsep;
  Jsep.binary_ops = { ...binary_ops, ...grammar.binaryWords };
  Jsep.unary_ops = { ...unary_ops, ...grammar.unaryWords };
  Jsep.max_binop_len = Jsep.max_unop_len = 3;
  try {
    return convert(parser.parse(), 0);
  } catch (error) {
    const { description, index } = error as { description?: string; index?: number };
    if (description === undefined || index === undefined) throw error;
    const hint = text[index] === "=" ? ' To compare, write "==".' : "";
    throw new ExpressionError(`${description.trim().slice(0, 80)}.${hint}`, index);
  } finally {
    Object.assign(Jsep, { binary_ops, unary_ops, max_binop_len, max_unop_len });
  }
}

const JOINERS: Record<string, "and" | "or"> = { "&&": "and", and: "and", "||": "or", or: "or" };

function convert(expression: jsep.Expression | null, outerAt: number): Syntax {
  const node = expression as Node | null;
  const at = node?.at ?? outerAt;
  switch (node?.type) {
    case "Literal":
      return { at, kind: "literal", value: node.value as Scalar };
    case "Identifier":
      return { at, kind: "path", path: node.name };
    case "MemberExpression": {
      const object = convert(node.object, at);
      if (node.computed || node.optional || object.kind !== "path") {
        throw new ExpressionError("write an attribute with plain dots, as in a.b.", at);
      }
      return {
        at,
        kind: "path",
        path: `${object.path}.${(node.property as jsep.Identifier).name}`,
      };
    }
    case "ArrayExpression":
      return { at, kind: "list", items: node.elements.map((item) => convert(item, at)) };
    case "UnaryExpression": {
      const operand = convert(node.argument, at);
      if (node.operator === "!" || node.operator === "not") return { at, kind: "not", operand };
      if (
        node.operator === "-" &&
        operand.kind === "literal" &&
        typeof operand.value === "number"
      ) {
        return { at, kind: "literal", value: 0 - operand.value };
      }
      throw new ExpressionError(`"${node.operator}" cannot be used here.`, at);
    }
    case "BinaryExpression":
      return convertBinary(node, at);
    case "CallExpression": {
      const callee = convert(node.callee, at);
      if (callee.kind !== "path") throw new ExpressionError("this cannot be called.", at);
      const args = node.arguments.map((argument) => convert(argument, at));
      return { at, kind: "call", name: callee.path, args };
    }
    case "ConditionalExpression": {
      const test = convert(node.test, at);
      const [then, otherwise] = [convert(node.consequent, at), convert(node.alternate, at)];
      return { at: test.at, kind: "choice", test, then, otherwise };
    }
    case "Compound":
    case "SequenceExpression": {
      const second = (node.type === "Compound" ? node.body : node.expressions)[1];
      if (!second) throw new ExpressionError("there is nothing here.", at);
      throw new ExpressionError(
        'an operator is missing, such as "==" or "and".',
        convert(second, at).at,
      );
    }
    default:
      throw new ExpressionError("a value is expected here.", at);
  }
}

function convertBinary(node: jsep.BinaryExpression, at: number): Syntax {
  const kind = JOINERS[node.operator];
  if (!kind) {
    const left = convert(node.left, at);
    const right = convert(node.right, at);
    return { at: left.at, kind: "binary", operator: node.operator, left, right };
  }
  // A long chain leans left. A loop keeps it off the call stack.
  const parts: Syntax[] = [];
  let rest: jsep.Expression = node;
  while (rest.type === "BinaryExpression" && JOINERS[rest.operator as string] === kind) {
    parts.push(convert(rest.right as jsep.Expression, at));
    rest = rest.left as jsep.Expression;
  }
  const first = convert(rest, at);
  return { at: first.at, kind, parts: [first, ...parts.reverse()] };
}
