const matcher = [
  // A record belongs to the tenant of the request, or to none.
  "(r.obj.dom == '*' || r.obj.dom == r.dom)",
  "(p.obj == '*' || p.obj == r.obj.type || p.obj == r.obj.key)",
  "(p.act == '*' || p.act == r.act)",
  "(p.dom == '*' || p.dom == r.dom)",
  // The time travels in the domain, so that a membership can end.
  "(p.sub == '*' || g(r.sub.key, p.sub, r.dom + '/' + r.ctx.now))",
  "eval(p.cond)",
  // No spaces around `&&`: Casbin takes a space and a bracket for the start of an `in` list.
].join("&&");

/** The text of the Casbin model that an app gets if it brings none. */
export const standardModel = `
[request_definition]
r = sub, dom, obj, act, ctx

[policy_definition]
p = sub, dom, obj, act, cond, eft

[role_definition]
g = _, _, _

[policy_effect]
e = some(where (p.eft == allow)) && !some(where (p.eft == deny))

[matchers]
m = ${matcher}
`;
