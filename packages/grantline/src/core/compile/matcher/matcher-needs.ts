import { childrenOf, type Syntax } from "../../syntax/syntax.ts";

/** What a model's matcher cannot serve, each as a message that says what to change. */
export interface MatcherGaps {
  audiences?: string;
  visitors?: string;
}

const pathOf = (node: Syntax | undefined): string => (node?.kind === "path" ? node.path : "");

function asksRoles(node: Syntax): boolean {
  if (node.kind !== "call" || node.name !== "g") return false;
  return pathOf(node.args[0]) === "r.sub.key" && pathOf(node.args[1]) === "p.sub";
}

/** Whether it reads the caller's key for more than the rules of their roles, as to name a superuser. */
export function namesCallers(matcher: Syntax): boolean {
  const nodes = nodesOf(matcher);
  return nodes.filter((it) => pathOf(it) === "r.sub.key").length > nodes.filter(asksRoles).length;
}

export function gapsIn(matcher: Syntax, line: number): MatcherGaps {
  const nodes = nodesOf(matcher);
  const attribute = nodes.map(pathOf).find((it) => /^r\.sub\.(?!key$|id$)/.test(it));
  const where = `Change the matcher, on line ${line} of the model.`;
  return {
    ...(!nodes.some(asksRoles) && {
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
