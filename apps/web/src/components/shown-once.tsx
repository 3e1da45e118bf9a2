"use client";

import { Button, Flex, TextField } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { toast } from "sonner";
import { Field } from "./form.tsx";

interface Props {
  label: string;
  secret: string;
  onDone: () => void;
}

/** A new link or key, of which the server keeps only a hash. */
export function ShownOnce({ label, secret, onDone }: Props): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      toast.success("Copied");
    } catch {
      toast.error("Select the text, and copy it yourself.");
    }
  }

  return (
    <Flex direction="column" gap="4">
      <Field label={label} hint="Copy it now. It will not be shown again.">
        {(control) => (
          <TextField.Root
            {...control}
            value={secret}
            readOnly
            autoFocus
            onFocus={({ target }) => target.select()}
          />
        )}
      </Field>
      <Flex gap="2">
        <Button onClick={() => void copy()}>Copy</Button>
        <Button variant="surface" color="gray" highContrast onClick={onDone}>
          Done
        </Button>
      </Flex>
    </Flex>
  );
}
