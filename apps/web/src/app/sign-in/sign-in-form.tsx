"use client";

import { Button, Card, Flex, Grid, Separator, Text, TextField } from "@radix-ui/themes";
import { signIn } from "next-auth/react";
import { useState, type ReactNode } from "react";
import { Field, Form } from "~/components/form.tsx";

const MESSAGES = new Map([
  ["CredentialsSignin", "The email address or the password is wrong."],
  ["TooManyAttempts", "Too many attempts. Try again in 15 minutes."],
  ["AccessDenied", "That account has no access here. Ask an administrator to invite you."],
]);

interface Props {
  initialError: string | undefined;
  /** A path in this app. */
  destination: string;
  providers: { id: string; name: string }[];
  demo?: {
    password: string;
    accounts: readonly { email: string; label: string; summary: string }[];
  };
}

export function SignInForm({ initialError, destination, providers, demo }: Props): ReactNode {
  const [error, setError] = useState(initialError);
  const [pending, setPending] = useState(false);

  async function submit(email = "", password = ""): Promise<void> {
    setPending(true);
    const result = await signIn("credentials", { email, password, redirect: false }).catch(
      () => null,
    );
    // A full page load, so that nothing of an earlier user stays in memory.
    if (result?.ok && !result.error) return location.replace(destination);
    setError(result?.error ?? "Unavailable");
    setPending(false);
  }

  return (
    <Flex direction="column" gap="4">
      <Form
        submit="Sign in"
        pending={pending}
        error={error && (MESSAGES.get(error) ?? "Signing in did not work. Try again in a moment.")}
        onSubmit={({ email, password }) => void submit(email, password)}
      >
        <Field label="Email">
          {(control) => (
            <TextField.Root
              {...control}
              name="email"
              type="email"
              autoComplete="username"
              required
            />
          )}
        </Field>
        <Field label="Password">
          {(control) => (
            <TextField.Root
              {...control}
              name="password"
              type="password"
              autoComplete="current-password"
              required
            />
          )}
        </Field>
      </Form>
      {providers.map(({ id, name }) => (
        <Button
          key={id}
          variant="surface"
          color="gray"
          highContrast
          onClick={() => void signIn(id, { callbackUrl: destination })}
        >
          Continue with {name}
        </Button>
      ))}
      {demo && (
        <>
          <Separator size="4" />
          <Text size="2" color="gray">
            Or try a demo account
          </Text>
          <Grid columns={{ initial: "1", xs: "2" }} gap="2">
            {demo.accounts.map(({ email, label, summary }) => (
              <Card key={email} asChild>
                <button
                  type="button"
                  disabled={pending}
                  onClick={() => void submit(email, demo.password)}
                >
                  <Text as="span" size="2" weight="bold" className="block">
                    {label}
                  </Text>
                  <Text as="span" size="1" color="gray" className="block">
                    {email}
                  </Text>
                  <Text as="span" size="1" className="block">
                    {summary}
                  </Text>
                </button>
              </Card>
            ))}
          </Grid>
        </>
      )}
    </Flex>
  );
}
