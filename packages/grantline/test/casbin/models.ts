import { newEnforcer, newModelFromString, StringAdapter } from "casbin";
import { compilePolicy, modelEvaluator } from "grantline/casbin";

export const seed = Number(process.env.TEST_SEED ?? 2030);

export const EFFECTS = {
  allow: "some(where (p.eft == allow))",
  deny: "!some(where (p.eft == deny))",
  both: "some(where (p.eft == allow)) && !some(where (p.eft == deny))",
  priority: "priority(p.eft) || deny",
  subject: "subjectPriority(p.eft) || deny",
};

export function modelOf(
  m,
  { r = "sub, obj, act", p = "sub, obj, act, eft", g = "g = _, _", e = EFFECTS.both } = {},
) {
  return `[request_definition]\nr = ${r}\n[policy_definition]\np = ${p}\n[role_definition]\n${g}\n[policy_effect]\ne = ${e}\n[matchers]\nm = ${m}\n`;
}

export const quiet = { onWarning() {}, onError() {} };

export const compile = (model, policy, options = {}) =>
  compilePolicy(model, policy, { ...quiet, ...options });

export const stock = (model, policy) =>
  newEnforcer(newModelFromString(model), new StringAdapter(policy || "#"));

/** The answer of the subject's snapshot, after it has travelled as JSON. */
export function bySnapshot(policy, request, options = {}) {
  const place = Math.max(0, policy.request.indexOf("sub"));
  const snapshot = JSON.parse(JSON.stringify(policy.snapshotFor(request[place])));
  return modelEvaluator(snapshot, options)(...request.toSpliced(place, 1));
}
