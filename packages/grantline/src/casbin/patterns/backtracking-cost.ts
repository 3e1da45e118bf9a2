import type { Pattern } from "./regex-syntax.ts";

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
