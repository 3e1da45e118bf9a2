import "grantline-console/styles.css";
import { Console } from "grantline-console";
import type { InferGetServerSidePropsType } from "next";
import Head from "next/head";
import { useMemo } from "react";
import { clientFor } from "../../authz/endpoint";
import { guardedProps } from "../../authz/pages-guards";
import { identify } from "../../authz/session";

export const getServerSideProps = guardedProps(async (guard, { req }) => {
  const { access } = await guard.signedIn();
  const { user, tenant } = access;
  const sessionTenant = (await identify(req))?.tenant ?? null;
  return {
    props: { userId: user.id, tenant, sessionTenant, mayView: access.can("view", "policy") },
  };
});

type Props = InferGetServerSidePropsType<typeof getServerSideProps>;

export default function AccessPage({ userId, tenant, sessionTenant, mayView }: Props) {
  const client = useMemo(() => clientFor(sessionTenant), [sessionTenant]);
  if (!mayView) {
    return (
      <p>
        You do not have permission to manage access. Your user id is <code>{userId}</code>.
      </p>
    );
  }
  return (
    <div style={{ maxWidth: 1200, margin: "0 auto", padding: 16 }}>
      <Head>
        <title>Access</title>
      </Head>
      <h1>{tenant === null ? "Access" : `Access in ${tenant}`}</h1>
      <Console key={JSON.stringify([userId, tenant])} client={client.admin} />
    </div>
  );
}
