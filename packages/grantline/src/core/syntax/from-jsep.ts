import type jsep from "jsep";
import type { Scalar } from "../snapshot/format.ts";
import { ExpressionError, type Syntax } from "./syntax.ts";

export type Node = jsep.CoreExpression & { at?: number; isBracketed?: true };

const JOINERS = new Map<unknown, "and" | "or">([
  ["&&", "and"],
  ["and", "and"],
  ["||", "or"],
  ["or", "or"],
]);

/** A chain such as `a + b + c` nests with no brackets, and whatever walks the tree has a stack. */
const MAX_TREE_DEPTH = 600;

type Convert = (expression: jsep.Expression | null, outerAt: number) => Syntax;

/** Turns jsep's tree into one that holds only what the engine understands. */
export function converter(isGeneral: boolean | undefined): Convert {
  let depth = 0;
  const convert: Convert = (expression, outerAt) => {
    const node = expression as Node | null;
    const at = node?.at ?? outerAt;
    if (++depth > MAX_TREE_DEPTH) throw new ExpressionError("this nests too deeply.", at);
    const syntax =
      (isGeneral && convertGeneral(node, at, convert)) || convertCommon(node, at, convert);
    depth--;
    return isGeneral && node?.isBracketed ? { ...syntax, isBracketed: true } : syntax;
  };
  return convert;
}

function convertGeneral(node: Node | null, at: number, convert: Convert): Syntax | undefined {
  const all = (nodes: jsep.Expression[]): Syntax[] => nodes.map((it) => convert(it, at));
  if (node?.type === "SequenceExpression")
    return { at, kind: "list", items: all(node.expressions) };
  if (node?.type === "UnaryExpression" && node.operator !== "!") {
    return { at, kind: "unary", operator: node.operator, operand: convert(node.argument, at) };
  }
  if (node?.type === "MemberExpression") {
    if (node.optional) throw new ExpressionError('Casbin has no "?.".', at);
    const object = convert(node.object, at);
    if (node.computed) return { at, kind: "member", object, key: convert(node.property, at) };
    const { name } = node.property as jsep.Identifier;
    if (object.kind === "path") return { at, kind: "path", path: `${object.path}.${name}` };
    return { at, kind: "member", object, key: { at, kind: "literal", value: name } };
  }
  if (node?.type !== "CallExpression") return undefined;
  const [callee, args] = [convert(node.callee, at), all(node.arguments)];
  if (callee.kind === "path") return { at, kind: "call", name: callee.path, args };
  if (callee.kind !== "member" || callee.key.kind !== "literal")
    throw new ExpressionError("this cannot be called.", at);
  return { at, kind: "method", target: callee.object, name: String(callee.key.value), args };
}

function convertCommon(node: Node | null, at: number, convert: Convert): Syntax {
  switch (node?.type) {
    case "Literal":
      if (typeof node.value === "number")
        return { at, kind: "literal", value: node.value, digits: node.raw };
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
        const digits = `-${operand.digits}`.replace("--", "");
        return { at, kind: "literal", value: 0 - operand.value, digits };
      }
      throw new ExpressionError(`"${node.operator}" cannot be used here.`, at);
    }
    case "BinaryExpression":
      return convertBinary(node, at, convert);
    case "CallExpression": {
      const callee = convert(node.callee, at);
      const args = node.arguments.map((argument) => convert(argument, at));
      // A stored row can hold no comma, so these two take their arguments one at a time.
      const isHalf = callee.kind === "call" && /^(some|can)$/.test(callee.name);
      if (isHalf && callee.args.length === 1 && args.length === 1)
        return { ...callee, args: [...callee.args, ...args] };
      if (callee.kind !== "path") throw new ExpressionError("this cannot be called.", at);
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

function convertBinary(node: jsep.BinaryExpression, at: number, convert: Convert): Syntax {
  const kind = JOINERS.get(node.operator);
  if (!kind) {
    const left = convert(node.left, at);
    const right = convert(node.right, at);
    return { at: left.at, kind: "binary", operator: node.operator, left, right };
  }
  // A long chain leans left. A loop keeps it off the call stack.
  const parts: Syntax[] = [];
  let rest: jsep.Expression = node;
  while (rest.type === "BinaryExpression" && JOINERS.get(rest.operator) === kind) {
    parts.push(convert(rest.right as jsep.Expression, at));
    rest = rest.left as jsep.Expression;
  }
  const first = convert(rest, at);
  return { at: first.at, kind, parts: [first, ...parts.reverse()] };
}
