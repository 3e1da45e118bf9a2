import { logger } from "@app/db";
import type { ServerEnv } from "@app/env";
import type { Provider } from "next-auth/providers/index";
import { z } from "zod";
import { signInWithPassword } from "./password-sign-in.ts";

/** Passwords, and each identity provider that the environment sets up. */
export function providersFor(env: ServerEnv): Provider[] {
  return [
    password,
    ...(env.GITHUB_ID ? [github(env)] : []),
    ...(env.OIDC_ISSUER ? [oidc(env)] : []),
  ];
}

const password: Provider = {
  id: "credentials",
  type: "credentials",
  name: "Password",
  credentials: { email: { type: "email" }, password: { type: "password" } },
  async authorize(credentials) {
    // next-auth puts an error's message in a URL, so none from the database may reach it.
    const user = await signInWithPassword(credentials).catch((cause: unknown) => {
      logger.error(cause);
      throw new Error("Unavailable", { cause });
    });
    if (user === "throttled") throw new Error("TooManyAttempts");
    return user;
  },
};

function oidc(env: ServerEnv): Provider {
  return {
    id: "oidc",
    type: "oauth",
    name: env.OIDC_NAME,
    wellKnown: `${env.OIDC_ISSUER?.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId: env.OIDC_CLIENT_ID,
    clientSecret: env.OIDC_CLIENT_SECRET,
    authorization: { params: { scope: env.OIDC_SCOPE } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    profile: ({ sub }: { sub: string }) => ({ id: sub }),
  };
}

const githubUser = z.object({ id: z.number(), name: z.string().nullish() });
const githubEmails = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

// next-auth's own GitHub provider takes an address without asking whether it is verified.
function github({ GITHUB_ID, GITHUB_SECRET, GITHUB_ENTERPRISE_URL }: ServerEnv): Provider {
  const site = GITHUB_ENTERPRISE_URL?.replace(/\/$/, "") ?? "https://github.com";
  const api = GITHUB_ENTERPRISE_URL ? `${site}/api/v3` : "https://api.github.com";
  return {
    id: "github",
    type: "oauth",
    name: "GitHub",
    clientId: GITHUB_ID,
    clientSecret: GITHUB_SECRET,
    // GitHub names this issuer in its redirect, and the client compares it.
    issuer: `${site}/login/oauth`,
    authorization: {
      url: `${site}/login/oauth/authorize`,
      params: { scope: "read:user user:email" },
    },
    token: `${site}/login/oauth/access_token`,
    userinfo: {
      async request({ tokens }) {
        const headers = { authorization: `Bearer ${tokens.access_token}` };
        const get = async (path: string): Promise<unknown> =>
          (await fetch(api + path, { headers, signal: AbortSignal.timeout(10_000) })).json();
        const { id, name } = githubUser.parse(await get("/user"));
        const primary = githubEmails.parse(await get("/user/emails")).find((it) => it.primary);
        return {
          sub: String(id),
          name: name ?? undefined,
          email: primary?.email,
          email_verified: primary?.verified,
        };
      },
    },
    profile: ({ sub }: { sub: string }) => ({ id: sub }),
  };
}
