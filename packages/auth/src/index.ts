import { logger } from "@app/db";
import { serverEnv } from "@app/env";
import type { Account, NextAuthOptions } from "next-auth";
import { signInWithProvider, userOf, type ProviderAccount } from "./provider-sign-in.ts";
import { providersFor } from "./providers.ts";

declare module "next-auth" {
  interface Session {
    user?: { id: string };
  }
}

export const SIGN_IN_PATH = "/sign-in";

const WEEK_IN_SECONDS = 7 * 24 * 60 * 60;

/** The token carries the user's id and nothing else. All the rest is read on each request. */
export function authOptions(): NextAuthOptions {
  const env = serverEnv();
  const mappings = env.OIDC_ROLES.map((it) => ({ ...it, tenant: it.tenant ?? undefined }));
  // An id means something only at its own issuer, and the setting may change.
  const accountOf = ({ provider, providerAccountId }: Account): ProviderAccount => {
    const issuer = provider === "oidc" ? env.OIDC_ISSUER : env.GITHUB_ENTERPRISE_URL;
    return { provider, accountId: `${issuer ?? ""}#${providerAccountId}` };
  };

  return {
    secret: env.NEXTAUTH_SECRET,
    session: { strategy: "jwt", maxAge: WEEK_IN_SECONDS },
    pages: { signIn: SIGN_IN_PATH, error: SIGN_IN_PATH },
    providers: providersFor(env),
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type !== "oauth") return account?.type === "credentials";
        try {
          const mapped = account.provider === "oidc" ? mappings : [];
          return await signInWithProvider(accountOf(account), { ...profile }, mapped);
        } catch (error) {
          logger.error(error);
          return `${SIGN_IN_PATH}?error=Unavailable`;
        }
      },
      async jwt({ token, user, account }) {
        if (!account) return { sub: token.sub };
        return { sub: account.type === "oauth" ? (await userOf(accountOf(account)))?.id : user.id };
      },
      session: ({ session: { expires }, token: { sub } }) => ({
        expires,
        ...(sub && { user: { id: sub } }),
      }),
    },
  };
}
