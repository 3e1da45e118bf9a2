"use client";

import type { AppCatalog } from "@app/authz";
import { Button, Card } from "@radix-ui/themes";
import type { FieldName, Masked } from "grantline";
import { Can } from "grantline/react";
import { useRouter } from "next/navigation";
import { useState, useTransition, type ComponentProps, type ReactNode } from "react";
import { toast } from "sonner";
import { useWorkspace } from "~/client/workspace.ts";
import { Field, Form } from "./form.tsx";
import { Link } from "./link.tsx";

type Editable = "posts" | "categories" | "users";

interface FormProps {
  resource: Editable;
  /** Absent for a new record. */
  id: string | undefined;
  /** Creates or edits the record, and gives its id. */
  save: (values: Partial<Record<string, string>>) => Promise<string>;
  children: ReactNode;
}

export function RecordForm({ resource, id, save, children }: FormProps): ReactNode {
  const { href } = useWorkspace();
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [error, setError] = useState<string>();

  async function submit(values: Parameters<typeof save>[0]): Promise<void> {
    try {
      const saved = await save(values);
      toast.success("Saved");
      startTransition(() => {
        router.push(href(resource, saved));
        router.refresh();
      });
    } catch (cause) {
      setError((cause as Error).message);
    }
  }

  const cancel = (
    <Button asChild variant="surface" color="gray" highContrast>
      <Link href={id ? href(resource, id) : href(resource)}>Cancel</Link>
    </Button>
  );
  return (
    <Card size="3" className="narrow">
      <Form
        submit={id ? "Save" : "Create"}
        pending={pending}
        error={error}
        aside={cancel}
        onSubmit={(values) => startTransition(() => submit(values))}
      >
        {children}
      </Form>
    </Card>
  );
}

interface FieldProps<R extends Editable> extends Omit<ComponentProps<typeof Field>, "lock"> {
  resource: R;
  /** Absent for a new record. */
  record: Masked<AppCatalog, R> | undefined;
  field: FieldName<AppCatalog, R>;
}

/** An input that follows the policy: locked if its field cannot be set, and gone if it is hidden. */
export function RecordField<R extends Editable>({
  resource,
  record,
  field,
  ...props
}: FieldProps<R>): ReactNode {
  if (record && !Object.hasOwn(record, field)) return null;
  const target = record ? { action: "edit", record } : { action: "create", some: true };
  const check = { resource, field, ...target } as unknown as ComponentProps<
    typeof Can<"posts", "edit">
  >;
  return (
    <Can {...check} fallback={({ reason }) => <Field {...props} lock={reason} />}>
      <Field {...props} />
    </Can>
  );
}
