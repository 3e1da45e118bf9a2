import type { ReactNode } from "react";
import type { DiffLine, Entry } from "../client.ts";
import { useConsole, useMayChange } from "../context.ts";
import { useStage } from "../requests.ts";
import { Problem } from "./loaded.tsx";

export function Badge({
  tone,
  children,
}: {
  tone?: "good" | "bad" | "warn" | "draft" | undefined;
  children: ReactNode;
}): ReactNode {
  return <span className={tone ? `glc-badge glc-is-${tone}` : "glc-badge"}>{children}</span>;
}

/** Names a tenant other than the one in view. */
export function TenantBadge({ tenant }: { tenant: string | null }): ReactNode {
  const { overview, tenantNoun } = useConsole();
  return (
    tenant !== overview.tenant && (
      <Badge>{tenant === null ? `every ${tenantNoun}` : `in ${tenant}`}</Badge>
    )
  );
}

export function Sentence({ entry, children }: { entry: Entry; children?: ReactNode }): ReactNode {
  const { sentence, problem, rule, membership, tenant, table } = entry;
  return (
    <div className="glc-sentence">
      {problem ? <code>{sentence}</code> : <span>{sentence}</span>} <TenantBadge tenant={tenant} />{" "}
      {membership?.source && <Badge>from {table ?? membership.source}</Badge>}
      {children}
      {table && <small>Change it in the app’s {table}, not here.</small>}
      {rule?.reason && <small>Message when denied: {rule.reason}</small>}
    </div>
  );
}

interface ItemProps {
  entry: Entry;
  note?: ReactNode;
  keepDuplicates?: boolean;
  children?: ReactNode;
}

/** A rule or a membership, with its buttons if the user may change it. */
export function EntryItem({ entry, note, keepDuplicates, children }: ItemProps): ReactNode {
  const stage = useStage();
  const mayChange = useMayChange(entry.tenant) && !entry.table;
  return (
    <li>
      {entry.rule && (
        <Badge tone={entry.rule.effect === "deny" ? "bad" : "good"}>
          {entry.rule.effect === "deny" ? "Deny" : "Allow"}
        </Badge>
      )}
      <Sentence entry={entry}>
        {entry.isDraft && <Badge tone="draft">draft</Badge>}
        {note}
      </Sentence>
      {mayChange && (
        <div className="glc-actions">
          {children}
          <button
            type="button"
            disabled={stage.isPending}
            onClick={({ currentTarget }) => {
              // The row is about to go, and the keyboard's place would go with it.
              currentTarget.closest<HTMLElement>("dialog, section")?.focus({ preventScroll: true });
              stage.mutate([{ type: "removeRow", id: entry.id, keepDuplicates }]);
            }}
          >
            Remove
          </button>
        </div>
      )}
      <Problem error={stage.error} />
    </li>
  );
}

export function DiffItem({ line, children }: { line: DiffLine; children?: ReactNode }): ReactNode {
  return (
    <li>
      <Badge tone={line.added ? "good" : "bad"}>{line.added ? "Added" : "Removed"}</Badge>
      <Sentence entry={line} />
      {children}
    </li>
  );
}
