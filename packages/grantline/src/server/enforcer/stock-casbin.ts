import { newEnforcer, newModelFromString, type Enforcer } from "casbin";
import { audienceIn } from "../../core/catalog/audiences.ts";
import { ANY, isUserKey, splitDomain } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { readOnlyAdapter } from "./read-only-adapter.ts";
import { withRelationFunctions } from "./related-rows.ts";
import { exact, items } from "./stored-functions.ts";

/** Gives any Casbin enforcer the functions that the stored format relies on. */
export async function prepareEnforcer(enforcer: Enforcer): Promise<Enforcer> {
  // Casbin takes two equal domains for a match without asking, so a request marks its time with
  // `/` where a membership has `~`. Otherwise one would still hold at the moment that it ends.
  await enforcer.addNamedDomainMatchingFunc("g", holdsIn);
  teachAudiences(enforcer);
  const decode = (text: string): string => decodeURIComponent(text);
  for (const [name, it] of Object.entries(
    withRelationFunctions(enforcer, { decode, exact, items }),
  ))
    await enforcer.addFunction(name, it);
  return enforcer;
}

function holdsIn(requested: string, stored: string): boolean {
  const [tenant, now] = requested.split("/");
  const link = splitDomain(stored);
  const inForce = link.time === Infinity || Number(now) < link.time;
  return inForce && (link.tenant === ANY || link.tenant === tenant);
}

/** An audience has no `g` rows, so the role manager is told who is in it. */
function teachAudiences(enforcer: Enforcer): void {
  const roles = enforcer.getRoleManager();
  const hasLink = roles.syncedHasLink!.bind(roles);
  const isMember = (name: string, domain: string): boolean =>
    enforcer
      .getModel()
      .getFilteredPolicy("g", "g", 0, name)
      .some(([, , stored = ANY]) => splitDomain(stored).tenant !== ANY && holdsIn(domain, stored));
  roles.syncedHasLink = (name, role, ...domain) => {
    const audience = audienceIn(role);
    if (!audience) return hasLink(name, role, ...domain);
    if (audience === "anyone") return true;
    return isUserKey(name) && (audience === "signedIn" || isMember(name, domain[0] ?? ANY));
  };
  roles.hasLink = (...link) => Promise.resolve(roles.syncedHasLink!(...link));
}

/** A stock enforcer on one revision. It gets the checked rows, since it fails or misreads on others. */
export async function enforcerFor(policy: Policy): Promise<Enforcer> {
  const rows = [...policy.inForce, ...policy.roles.links].map(({ row }) => row);
  const model = newModelFromString(policy.engine.model);
  return prepareEnforcer(await newEnforcer(model, await readOnlyAdapter(rows)));
}
