import { newEnforcer, newModelFromString, type Enforcer } from "casbin";
import { ANY, splitDomain } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { readOnlyAdapter } from "./read-only-adapter.ts";
import { withRelationFunctions } from "./related-rows.ts";
import { exact, items } from "./stored-functions.ts";

/** Gives any Casbin enforcer the functions that the stored format relies on. */
export async function prepareEnforcer(enforcer: Enforcer): Promise<Enforcer> {
  // Casbin takes two equal domains for a match without asking, so a request marks its time with
  // `/` where a membership has `~`. Otherwise one would still hold at the moment that it ends.
  await enforcer.addNamedDomainMatchingFunc("g", (requested, stored) => {
    const [tenant, now] = requested.split("/");
    const link = splitDomain(stored);
    const inForce = link.time === Infinity || Number(now) < link.time;
    return inForce && (link.tenant === ANY || link.tenant === tenant);
  });
  const decode = (text: string): string => decodeURIComponent(text);
  for (const [name, it] of Object.entries(
    withRelationFunctions(enforcer, { decode, exact, items }),
  ))
    await enforcer.addFunction(name, it);
  return enforcer;
}

/** A stock enforcer on one revision. It gets the checked rows, since it fails or misreads on others. */
export async function enforcerFor(policy: Policy): Promise<Enforcer> {
  const rows = [...policy.inForce, ...policy.roles.links].map(({ row }) => row);
  const model = newModelFromString(policy.engine.model);
  return prepareEnforcer(await newEnforcer(model, await readOnlyAdapter(rows)));
}
