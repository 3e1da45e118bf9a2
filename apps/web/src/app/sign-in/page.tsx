import { authOptions } from "@app/auth";
import { db as unguardedDb, DEMO_ACCOUNTS } from "@app/db";
import { serverEnv } from "@app/env";
import { Card, Flex, Heading, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Logo } from "~/components/logo.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

/** A demo that an earlier release seeded lacks the newer accounts. */
async function demoAccounts(): Promise<(typeof DEMO_ACCOUNTS)[number][]> {
  const where = { email: { in: DEMO_ACCOUNTS.map(({ email }) => email) } };
  const users = await unguardedDb.user.findMany({ where, select: { email: true } });
  return DEMO_ACCOUNTS.filter(({ email }) => users.some((it) => it.email === email));
}

// eslint-disable-next-line grantline/require-guard -- public: this is where people sign in
export default async function SignInPage({
  searchParams,
}: PageProps<"/sign-in">): Promise<ReactNode> {
  const { error, next } = await searchParams;
  const demoPassword = serverEnv().GRANTLINE_DEMO;
  const providers = authOptions().providers.filter(({ type }) => type === "oauth");
  return (
    <main className="sign-in">
      <Flex direction="column" align="center" gap="2">
        <Logo size={40} />
        <Heading>Sign in to Grantline</Heading>
        <Text color="gray">A publishing back office, on one policy.</Text>
      </Flex>
      <Card size="3">
        <SignInForm
          initialError={typeof error === "string" ? error : undefined}
          destination={typeof next === "string" && /^\/w(\/[\w%-]+)+$/.test(next) ? next : "/"}
          providers={providers.map(({ id, name }) => ({ id, name }))}
          demo={
            demoPassword ? { password: demoPassword, accounts: await demoAccounts() } : undefined
          }
        />
      </Card>
    </main>
  );
}
