import { initTRPC } from "@trpc/server";
import type { Admitted } from "../../../server/access/callers/identity.ts";
import type { Access, AppTypes } from "../../../server/types.ts";
import { allowCallers, setupOf, type Guards } from "../guards.ts";

// The app's root router supplies the transformer and the error format for these too.
const t = initTRPC.create();

export const { router } = t;

type WithAccess = ReturnType<Guards<AppTypes, object>["allowSignedIn"]>;

/** The bases of the ready-made routers, which use only what every catalog has. */
export function proceduresFor<T extends AppTypes, Context>(appGuards: Guards<T, Context>) {
  const { guard, allowPublic } = appGuards as unknown as Guards<AppTypes, object>;
  const asAccess = (access: Access): Access<T> => access as unknown as Access<T>;
  return {
    asAccess,
    open: t.procedure.use(allowPublic()),
    callers: (admits: readonly Admitted[]) =>
      t.procedure.use(allowCallers(setupOf(appGuards), admits) as WithAccess),
    viewer: t.procedure.use(guard("view" as never, "policy")),
    manager: t.procedure.use(guard("manage" as never, "policy")),
  };
}
