import { closeOnShutdown } from "grantline/next";
import { connection } from "next/server";
import { cache, type ReactNode } from "react";
import { LiveAccess } from "./client";
import { grantline } from "./grantline";
import { identify } from "./session";

// A server may stop before it has loaded any route handler.
closeOnShutdown(grantline);

export const currentIdentity = cache(async () => {
  // Who asks is known only at request time.
  await connection();
  return identify();
});

/** In a Server Component: the signed-in user's access, or null. */
export const currentAccess = cache(async () => {
  const identity = await currentIdentity();
  return identity && grantline.accessFor(identity);
});

/** Lets the components under it call `useCan`. Put it inside your tRPC provider. */
export async function Access({ children }: { children: ReactNode }) {
  const [identity, access] = [await currentIdentity(), await currentAccess()];
  return (
    <LiveAccess
      snapshot={access?.snapshot() ?? null}
      now={access?.now ?? 0}
      tenant={identity?.tenant ?? null}
    >
      {children}
    </LiveAccess>
  );
}
