import type { ReactNode } from "react";
import { AccessProvider } from "../../browser/react/provider.tsx";
import { allTypes } from "../../core/snapshot/all-types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { identityOf, type Actor } from "../../server/access/callers/actor.ts";
import type { Grantline } from "../../server/create-grantline.ts";

/** For tests: a `wrapper` for Testing Library, under which the hooks answer for this caller. */
export async function wrapperAs(
  actor: Actor & Required<Pick<Actor, "grantline">>,
): Promise<(props: { children?: ReactNode }) => ReactNode> {
  const { grantline, userId } = actor;
  const access = await (grantline as Grantline).accessFor(identityOf(actor));
  // Otherwise a mistyped id would pass every test of a denial.
  if (userId !== null && !access) throw new Error(`There is no user ${quoted(userId)}.`);
  const snapshot = access?.snapshot() ?? null;
  const now = access?.now ?? Date.now();
  return function Wrapper({ children }) {
    return (
      <AccessProvider types={allTypes} snapshot={snapshot} now={now} ask={access?.answer}>
        {children}
      </AccessProvider>
    );
  };
}
