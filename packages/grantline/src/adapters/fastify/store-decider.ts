import { typedId } from "../../core/catalog/record-id.ts";
import { GrantlineError } from "../../core/errors.ts";
import { decisionsOf } from "../../server/access/internals.ts";
import { authorize, admittedAccess } from "../../server/access/authorize.ts";
import type { Grantline } from "../../server/create-grantline.ts";
import { withStatus } from "./http-error.ts";
import { purposeOf, requestScopeOf } from "./request.ts";
import type { Decide } from "./rest.ts";

/** Any app's Grantline. */
export type Store = Pick<Grantline, "health"> & { readonly catalog: object };

/** `casbin.rest` on the shared store: a user's id, a tenant, `posts` or `posts/5`, and an action. */
export function storeDecider(store: Store): Decide {
  return async ({ sub, dom, obj, act }, hasDomain, request) => {
    if (
      typeof obj !== "string" ||
      typeof act !== "string" ||
      (hasDomain && typeof dom !== "string")
    )
      return { allowed: false };
    const [, name = "", id] = /^([^/]*)(?:\/(.*))?$/s.exec(obj)!;
    try {
      const identity =
        typeof sub === "string"
          ? { userId: sub, tenant: dom as string | undefined, request: requestScopeOf(request) }
          : null;
      const access = await admittedAccess(store as Grantline, identity, purposeOf(request));
      const decisions = decisionsOf(access);
      const resource = decisions.permissions.schema.resources.get(name);
      if (
        !decisions.permissions.knows(act, name) ||
        resource!.actions.includes(act) !== (id !== undefined)
      ) {
        const problem = `The catalog has no action "${act}" on "${obj}". With a Grantline, getObj gives a resource, with "/" and an id for a record, and getAct an action.`;
        throw new Error(problem);
      }
      const key = typedId(resource!, id ?? "");
      const load = async (): Promise<unknown> =>
        key !== undefined &&
        (await decisions.runtime.table(decisions.runtime.store.db, name).find([key]))[0];
      await authorize(access, act, name, id === undefined ? undefined : load);
      return { allowed: true };
    } catch (error) {
      if (error instanceof GrantlineError && error.code === "FORBIDDEN") return { allowed: false };
      throw withStatus(error);
    }
  };
}
