import * as jsepModule from "jsep";
import { converter, type Node } from "./from-jsep.ts";
import { ExpressionError, type Syntax } from "./syntax.ts";

export interface Grammar {
  maxLength: number;
  maxDepth: number;
  /** Operators beyond JavaScript's, with their precedence: `||` is 1, `&&` is 2, `<` is 7. */
  binaryWords: Record<string, number>;
  unaryWords: Record<string, 1>;
  /** Also takes signs, `a[b]`, methods on any value, and lists in round brackets. */
  isGeneral?: boolean;
}

/** Casbin's matchers and stored conditions. Its `in` binds as loosely as `||`. */
export const CASBIN_GRAMMAR: Grammar = {
  maxLength: 200_000,
  maxDepth: 200,
  binaryWords: { in: 1 },
  unaryWords: {},
};

// jsep exports its parser class, but its type declarations leave it out.
interface JsepClass {
  new (text: string): {
    index: number;
    gobbleGroup(): Node | false;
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

  override gobbleGroup(): Node | false {
    const node = super.gobbleGroup();
    if (node) node.isBracketed = true;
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
    return converter(grammar.isGeneral)(parser.parse(), 0);
  } catch (error) {
    const { description, index } = error as { description?: string; index?: number };
    if (description === undefined || index === undefined) throw error;
    const hint = text[index] === "=" ? ' To compare, write "==".' : "";
    throw new ExpressionError(`${description.trim().slice(0, 80)}.${hint}`, index);
  } finally {
    Object.assign(Jsep, { binary_ops, unary_ops, max_binop_len, max_unop_len });
  }
}
