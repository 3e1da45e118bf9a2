/** The structure of a regular expression. What one character or one position matches stays JavaScript's. */
export type Pattern =
  | { kind: "character" | "position"; source: string }
  | { kind: "sequence" | "choice"; parts: Pattern[] }
  | { kind: "repeat"; part: Pattern; min: number; max: number }
  | { kind: "lookahead"; part: Pattern; isNegated: boolean };

const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|c[A-Za-z]|\d+|k<|.)|\((?:\?(?:<[=!]|<[^>]+>|.))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})\??$/;

/** Reads a source that `RegExp` has accepted. It refuses what cannot be matched in bounded time. */
export function parsePattern(source: string): Pattern {
  const tokens = source.match(TOKEN) ?? [];
  let next = 0;

  function choice(): Pattern {
    const parts = [sequence()];
    while (tokens[next++] === "|") parts.push(sequence());
    return parts.length === 1 ? parts[0]! : { kind: "choice", parts };
  }

  function sequence(): Pattern {
    const parts: Pattern[] = [];
    while (next < tokens.length && tokens[next] !== "|" && tokens[next] !== ")") {
      const part = single(tokens[next++]!);
      const [isRepeated, sign, least, comma, most] = QUANTIFIER.exec(tokens[next] ?? "") ?? [];
      if (isRepeated) next++;
      const min = sign ? Number(sign === "+") : Number(least);
      const max = sign ? (sign === "?" ? 1 : Infinity) : comma ? Number(most || Infinity) : min;
      parts.push(isRepeated ? { kind: "repeat", part, min, max } : part);
    }
    return { kind: "sequence", parts };
  }

  function single(token: string): Pattern {
    if (/^\\(?!0$)(\d|k<|c$)/.test(token))
      throw new Error(`"${token}" refers back, which can take without end`);
    if (/^\(\?(<[=!]|[^:=!<])/.test(token)) throw new Error(`"${token}" cannot be compiled`);
    if (token === "(?=" || token === "(?!")
      return { kind: "lookahead", part: choice(), isNegated: token === "(?!" };
    if (token.startsWith("(")) return choice();
    return { kind: /^([$^]|\\[bB])$/.test(token) ? "position" : "character", source: token };
  }

  return choice();
}

/** An upper bound on a backtracking matcher's steps, for a text of some length. */
export function backtrackingCost(pattern: Pattern): (length: number) => number {
  let scans = 0;

  /** The number of ways to match is at most `factor * length ** degree`. */
  function ways(node: Pattern, following?: Pattern): [factor: number, degree: number] {
    switch (node.kind) {
      case "sequence":
        return node.parts
          .map((part, index) => ways(part, node.parts[index + 1] ?? following))
          .reduce(([factor, degree], other) => [factor * other[0], degree + other[1]], [1, 0]);
      case "choice":
        return node.parts
          .map((part) => ways(part, following))
          .reduce(([factor, degree], other) => [factor + other[0], Math.max(degree, other[1])]);
      case "lookahead":
        return ways(node.part);
      case "repeat": {
        const [factor, degree] = ways(node.part, following);
        if (node.max <= 1) return [factor + 1, degree];
        if (node.part.kind !== "character") return [Infinity, 0];
        scans = 1;
        return node.min === node.max || endsSurely(node.part.source, following) ? [1, 0] : [1, 1];
      }
      default:
        return [1, 0];
    }
  }

  const [factor, degree] = ways(pattern);
  const first = pattern.kind === "sequence" ? pattern.parts[0] : undefined;
  const starts = first?.kind === "position" && first.source === "^" ? 0 : 1;
  return (length) => factor * (length + 1) ** (degree + starts + scans);
}

/** Whether a run of one kind of character can end in only one place, as `[^/]+` before `/` does. */
function endsSurely(repeated: string, following: Pattern | undefined): boolean {
  if (following?.kind === "position") return following.source === "$";
  const literal = following?.kind === "character" && /^\\?([/:-])$|^(\w)$/.exec(following.source);
  return !!literal && !new RegExp(repeated).test(literal[1] ?? literal[2]!);
}
