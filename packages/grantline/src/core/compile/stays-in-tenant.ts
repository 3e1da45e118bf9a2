import { childrenOf, type Syntax } from "../syntax/syntax.ts";

/** Whether a matcher provably ignores the rules and the memberships of other tenants. */
export function staysInTenant(matcher: Syntax): boolean {
  const conjuncts = matcher.kind === "and" ? matcher.parts : [matcher];
  const confinesRules = (part: Syntax): boolean =>
    (part.kind === "or" ? part.parts : [part]).every(isTenantTest);
  return conjuncts.some(confinesRules) && confinesRoles(matcher);
}

function spelling(node: Syntax): string {
  if (node.kind === "binary")
    return `${spelling(node.left)} ${node.operator} ${spelling(node.right)}`;
  return node.kind === "path" ? node.path : node.kind === "literal" ? `'${node.value}'` : "";
}

function isTenantTest(node: Syntax): boolean {
  return ["p.dom == '*'", "'*' == p.dom", "p.dom == r.dom", "r.dom == p.dom"].includes(
    spelling(node),
  );
}

function confinesRoles(node: Syntax): boolean {
  const domain = node.kind === "call" && node.name === "g" ? node.args[2] : undefined;
  return domain
    ? spelling(domain) === "r.dom + '/' + r.ctx.now"
    : childrenOf(node).every(confinesRoles);
}
