import type { Invoice } from "@/generated/prisma/client";
import { trpc } from "./trpc";

export function DeleteButton({ invoice }: { invoice: Invoice }) {
  const { invalidate } = trpc.useUtils().listInvoices;
  const { mutate } = trpc.deleteInvoice.useMutation({ onSuccess: () => invalidate() });
  const remove = () => mutate({ id: invoice.id });
  return <button onClick={remove}>Delete</button>;
}
