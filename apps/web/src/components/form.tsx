"use client";

import { Button, Callout, Flex, Text } from "@radix-ui/themes";
import { CircleAlert } from "lucide-react";
import { useId, useSyncExternalStore, type ReactNode, type SubmitEvent } from "react";

interface FormProps {
  submit: string;
  pending: boolean;
  error?: string | undefined;
  /** A disabled control has no value, so a field that the user may not change is never sent. */
  onSubmit: (values: Partial<Record<string, string>>) => void;
  /** Goes beside the submit button. */
  aside?: ReactNode;
  children: ReactNode;
}

const neverChanges = (): (() => void) => () => undefined;

export function Form({ submit, pending, error, onSubmit, aside, children }: FormProps): ReactNode {
  // Before hydration the browser would submit the form itself, and lose what was typed.
  const hydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );

  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSubmit(Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>);
  }

  return (
    <Flex asChild direction="column" gap="4">
      <form method="post" onSubmit={send}>
        {children}
        {error && <Problem>{error}</Problem>}
        <Flex gap="2">
          <Button type="submit" disabled={!hydrated || pending} loading={pending}>
            {submit}
          </Button>
          {aside}
        </Flex>
      </form>
    </Flex>
  );
}

export function Problem({ children }: { children: ReactNode }): ReactNode {
  return (
    <Callout.Root role="alert" color="red" size="1" highContrast>
      <Callout.Icon>
        <CircleAlert size={16} />
      </Callout.Icon>
      <Callout.Text className="prose">{children}</Callout.Text>
    </Callout.Root>
  );
}

interface FieldProps {
  label: string;
  hint?: string | undefined;
  /** Why the user may not change this field. It disables the control. */
  lock?: string | undefined;
  children: (control: { id: string; disabled: boolean; "aria-describedby"?: string }) => ReactNode;
}

export function Field({ label, hint, lock, children }: FieldProps): ReactNode {
  const id = useId();
  const note = lock ?? hint;
  return (
    <Flex direction="column" gap="1" minWidth="0">
      <Text as="label" htmlFor={id} size="2" weight="medium">
        {label}
      </Text>
      {children({
        id,
        disabled: lock !== undefined,
        ...(note && { "aria-describedby": `${id}-note` }),
      })}
      {note && (
        <Text id={`${id}-note`} size="1" color="gray">
          {note}
        </Text>
      )}
    </Flex>
  );
}
