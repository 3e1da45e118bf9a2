import type { Enforcer } from "casbin";
import { decisionOf } from "./casbin-model.ts";
import { CompiledEnforcer } from "./compiled-enforcer.ts";
import type { Decide } from "./rest.ts";

type AnyEnforcer = Pick<Enforcer, "enforce"> & Partial<Pick<Enforcer, "enforceEx">>;

/** `casbin.rest` on an enforcer: ours, Casbin's own, or one whose `enforce` the app has replaced. */
export function enforcerDecider(current: () => AnyEnforcer): Decide {
  return async ({ sub, dom, obj, act }, hasDomain) => {
    const request = hasDomain ? [sub, dom, obj, act] : [sub, obj, act];
    const enforcer = current();
    if (enforcer instanceof CompiledEnforcer && !Object.hasOwn(enforcer, "enforce"))
      return enforcer.decide(request);
    // `enforce` has the last word. Only `enforceEx` can tell a deny from the lack of an allow.
    const allowed = await enforcer.enforce(...request);
    const [, values = []] = (await enforcer.enforceEx?.(...request)) ?? [];
    return decisionOf(allowed, values);
  };
}
