import { childrenOf, type Syntax } from "../syntax/syntax.ts";

/** What a model's matcher cannot serve, each as a message that says what to change. */
export interface MatcherGaps {
  audiences?: string;
  visitors?: string;
}

export function gapsIn(matcher: Syntax, line: number): MatcherGaps {
  const nodes = nodesOf(matcher);
  const pathOf = (node: Syntax | undefined): string => (node?.kind === "path" ? node.path : "");
  const asksRoles = nodes.some(
    (it) =>
      it.kind === "call" &&
      it.name === "g" &&
      pathOf(it.args[0]) === "r.sub.key" &&
      pathOf(it.args[1]) === "p.sub",
  );
  const attribute = nodes.map(pathOf).find((it) => /^r\.sub\.(?!key$|id$)/.test(it));
  const where = `Change the matcher, on line ${line} of the model.`;
  return {
    ...(!asksRoles && {
      audiences: `A rule for an audience needs g(r.sub.key, p.sub, r.dom + '/' + r.ctx.now). ${where}`,
    }),
    ...(attribute && {
      visitors: `A caller who is no user has no ${attribute}. ${where} A rule's condition can read it instead.`,
    }),
  };
}

function nodesOf(node: Syntax): Syntax[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}
