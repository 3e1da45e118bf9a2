"use client";

import { DeleteButton } from "./delete-button";
import { trpc } from "./trpc";

export default function Invoices() {
  const { data, error } = trpc.listInvoices.useQuery();
  if (error) return <p>{error.message}</p>;
  return (
    <ul>
      {data?.map((invoice) => (
        <li key={invoice.id}>
          {invoice.title}, {invoice.amount} <DeleteButton invoice={invoice} />
        </li>
      ))}
    </ul>
  );
}
