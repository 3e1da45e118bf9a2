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
