import type { ReactNode } from "react";
import { Providers } from "~/client/providers.tsx";
import { Shell } from "~/components/shell.tsx";
import { apiFor } from "~/server/api.ts";
import { guardPage, refusePage } from "~/server/guards.ts";
import { placeOf } from "~/server/route-params.ts";

// A layout does not run on every navigation, so it guards nothing. Each page has its own guard.
export default async function WorkspaceLayout(
  props: LayoutProps<"/w/[workspace]">,
): Promise<ReactNode> {
  const { tenant } = await placeOf(props);
  const { access } = await guardPage.signedIn({ tenant });
  const me = await apiFor(access).session.me().catch(refusePage);
  const workspace = tenant ?? me.home;

  return (
    <Providers
      key={`${me.id} ${workspace}`}
      workspace={workspace}
      snapshot={access.snapshot()}
      now={access.now}
    >
      <Shell me={me}>{props.children}</Shell>
    </Providers>
  );
}
