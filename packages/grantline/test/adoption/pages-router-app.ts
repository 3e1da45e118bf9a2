// The invoicing app on the Pages Router, and its pages once it has Grantline.
import { readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./outside.ts";

export const inInvoices = (name) => readFileSync(path.join(ROOT, "apps/invoices", name), "utf8");

export const PAGES_APP = {
  "src/app": null,
  "src/client/trpc.tsx": inInvoices("src/app/trpc.tsx"),
  "src/server/trpc.ts": `import { initTRPC } from "@trpc/server";
import type { NextApiRequest } from "next";

export const { router, procedure } = initTRPC.context<{ req: NextApiRequest }>().create();`,
  "src/pages/api/auth/[...nextauth].ts": `import type { NextApiRequest, NextApiResponse } from "next";
import NextAuth from "next-auth/next";
import { authOptions } from "@/server/auth";

// Where Next.js leaves this package to Node, its default export is one step further in.
const serve = (NextAuth as { default?: typeof NextAuth }).default ?? NextAuth;

export default function handler(req: NextApiRequest, res: NextApiResponse) {
  return serve(req, res, authOptions);
}`,
  "src/pages/api/trpc/[trpc].ts": `import { createNextApiHandler } from "@trpc/server/adapters/next";
import { appRouter } from "@/server/router";

export default createNextApiHandler({ router: appRouter, createContext: ({ req }) => ({ req }) });`,
};

export const GUARDED_PAGES = {
  "src/pages/_app.tsx": `import type { AppProps } from "next/app";
import { Access } from "@/authz/pages-access";
import { TRPCProvider } from "@/client/trpc";

export default function App({ Component, pageProps }: AppProps) {
  return <TRPCProvider><Access pageProps={pageProps}><Component {...pageProps} /></Access></TRPCProvider>;
}`,
  // A static page, which has no snapshot from the server.
  "src/pages/index.tsx": `import { CanButton } from "grantline/react";
import Link from "next/link";
import { trpc } from "@/client/trpc";

export default function Invoices() {
  const { data, error } = trpc.listInvoices.useQuery();
  return (
    <main>
      <Link href="/invoices/1">First</Link> <Link href="/invoices/2">Second</Link>
      <p>{error?.message}</p>
      <ul>{data?.map((it) => <li key={it.id}>{it.title} <CanButton action="delete" resource="invoices" record={it}>Delete</CanButton></li>)}</ul>
    </main>
  );
}`,
  "src/pages/invoices/[id].tsx": `import { useCan } from "grantline/react";
import type { InferGetServerSidePropsType } from "next";
import { guardedProps } from "@/authz/pages-guards";

export const getServerSideProps = guardedProps(async (guard, { params }) => {
  const { record } = await guard("show", "invoices", { id: Number(params?.id) });
  return { props: { invoice: record } };
});

export default function Page({ invoice }: InferGetServerSidePropsType<typeof getServerSideProps>) {
  return <h1>{invoice.title + (useCan("delete", "invoices", invoice) ? " can go" : " stays")}</h1>;
}`,
  "src/pages/api/titles.ts": `import { guardedRoute } from "@/authz/pages-guards";

export default guardedRoute(async (guard, _req, res) => {
  const { access } = await guard("list", "invoices");
  const invoices = await access.db.invoice.findMany({ orderBy: { id: "asc" } });
  res.json(invoices.map(({ title }) => title));
});`,
};

/** What an app has that has begun to move to the App Router. */
export const APP_ROUTER_PART = {
  "src/app/layout.tsx": `import type { ReactNode } from "react";
import { Access } from "@/authz/access";

export default function Layout({ children }: { children: ReactNode }) {
  return <html lang="en"><body><Access>{children}</Access></body></html>;
}`,
  "src/app/report/page.tsx": `import { guardPage } from "@/authz/next-guards";

export default async function Page() {
  const { access } = await guardPage("list", "invoices");
  return <h1>{await access.db.invoice.count() + " invoices"}</h1>;
}`,
  "src/app/cached/route.ts": `import { unstable_cache } from "next/cache";
import "@/authz/next-guards";
import { grantline } from "@/authz/grantline";

export const dynamic = "force-dynamic";

export async function GET() {
  const ask = () => grantline.accessFor({ userId: "u-owner" }).then(() => "kept", String);
  return new Response(await unstable_cache(ask)());
}`,
};
