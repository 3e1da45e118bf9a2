import { CASBIN_GRAMMAR, parseExpression, type Grammar } from "./expression.ts";
import { childrenOf, type Syntax } from "./syntax.ts";

const GRAMMAR: Grammar = { ...CASBIN_GRAMMAR, isGeneral: true };
const TIGHT_IN: Grammar = { ...GRAMMAR, binaryWords: { in: 7 } };

type Membership = Syntax & { kind: "binary" };

/** Parses a matcher, or the text behind an `eval`. It runs nothing. */
export function parseMatcher(
  text: string,
  warn: (message: string) => void = () => undefined,
): Syntax {
  let syntax = parseExpression(text, GRAMMAR);
  if (membershipsIn(syntax).some(({ right }) => right.kind === "and" && !right.isBracketed)) {
    warn('Casbin fails on "a in b && c". It was read as "(a in b) && c".');
    syntax = parseExpression(text, TIGHT_IN);
  }
  for (const node of membershipsIn(syntax)) {
    if (node.left.kind === "or" && !node.left.isBracketed) {
      warn(
        'Casbin reads "a || b in c" as "(a || b) in c", and so does this. Put brackets around "b in c".',
      );
    }
    if (node.right.kind === "literal" && node.right.isBracketed) {
      warn(`Casbin fails on "in ('a')". It was read as a list of one.`);
      node.right = { at: node.right.at, kind: "list", items: [node.right] };
    }
  }
  if (
    nodesOf(syntax).some(
      (it) => it.kind === "literal" && /[\s()|&,=!<>+*/-][rp]\d*\./.test(String(it.value)),
    )
  ) {
    warn(
      'Casbin may turn the "r." or "p." inside a string into "r_" or "p_". It was read as written.',
    );
  }
  if (
    text.includes(" in ") &&
    [...text.matchAll(/( in)? \([^)]*/g)].some(([group, isList]) => !isList && group.includes(","))
  ) {
    warn(
      'Beside "in", Casbin takes a bracket with a comma inside for a list. It was read as written.',
    );
  }
  return syntax;
}

function membershipsIn(syntax: Syntax): Membership[] {
  return nodesOf(syntax).filter(
    (it): it is Membership => it.kind === "binary" && it.operator === "in",
  );
}

function nodesOf(syntax: Syntax): Syntax[] {
  const nodes = [syntax];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}
