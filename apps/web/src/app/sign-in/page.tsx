import { authOptions } from "@app/auth";
import { DEMO_ACCOUNTS } from "@app/db";
import { serverEnv } from "@app/env";
import { Card, Flex, Heading, Text } from "@radix-ui/themes";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Logo } from "~/components/logo.tsx";
import { SignInForm } from "./sign-in-form.tsx";

export const metadata: Metadata = { title: "Sign in" };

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
          demo={demoPassword ? { password: demoPassword, accounts: DEMO_ACCOUNTS } : undefined}
        />
      </Card>
    </main>
  );
}
