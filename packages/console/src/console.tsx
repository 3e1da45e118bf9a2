"use client";

import { QueryClient, QueryClientProvider, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { ConsoleContext, type AdminClient } from "./client.ts";
import { Loading } from "./loading.tsx";
import { MemberForm } from "./member-form.tsx";
import { MemberList } from "./member-list.tsx";
import { RuleForm } from "./rule-form.tsx";
import { RuleList } from "./rule-list.tsx";
import { UnreadableRows } from "./unreadable-rows.tsx";

export interface ConsoleProps {
  client: AdminClient;
  /** The app's word for a tenant, such as "workspace". */
  tenantNoun?: string;
  /** Called after each change, so that the app can load its snapshot again. */
  onChange?: () => void;
}

/** The admin page. It needs `grantline-console/styles.css`. Remount it for another user or tenant. */
export function Console(props: ConsoleProps): ReactNode {
  const [queries] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  return (
    <QueryClientProvider client={queries}>
      <div className="grantline-console">
        <Sections {...props} />
      </div>
    </QueryClientProvider>
  );
}

const SECTIONS = ["Rules", "Members"] as const;

function Sections({ client, tenantNoun = "tenant", onChange }: ConsoleProps): ReactNode {
  const queries = useQueryClient();
  const query = useQuery({ queryKey: ["overview"], queryFn: () => client.overview.query() });
  const [section, setSection] = useState<(typeof SECTIONS)[number]>("Rules");
  const [notice, setNotice] = useState("");
  const overview = query.data;
  if (!overview) return <Loading query={query} />;

  async function announce(message: string): Promise<void> {
    onChange?.();
    await queries.invalidateQueries();
    setNotice(message);
  }

  const [Form, List] = section === "Rules" ? [RuleForm, RuleList] : [MemberForm, MemberList];
  return (
    <ConsoleContext value={{ client, overview, tenantNoun, announce }}>
      <div className="glc-bar">
        <div className="glc-tabs">
          {SECTIONS.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === section}
              onClick={() => setSection(name)}
            >
              {name}
            </button>
          ))}
        </div>
        <span className="glc-muted">Revision {overview.revision}</span>
      </div>
      <UnreadableRows />
      {overview.canManage && <Form />}
      <p role="status" className="glc-notice">
        {notice}
      </p>
      <List />
    </ConsoleContext>
  );
}
