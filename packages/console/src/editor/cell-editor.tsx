import type { Change, Rule } from "grantline";
import { useState, type ReactNode } from "react";
import type { Entry } from "../client.ts";
import { useConsole } from "../context.ts";
import { AUDIENCES, granteeOf, type Audience } from "../grantees.ts";
import { useLabels } from "../labels.ts";
import { useAdminQuery, useStage } from "../requests.ts";
import { AccessLevel } from "../ui/access-level.tsx";
import { AudienceNote } from "../ui/audience-note.tsx";
import { Dialog, Opener } from "../ui/dialog.tsx";
import { Loaded, Problem } from "../ui/loaded.tsx";
import { Pager, usePage } from "../ui/pager.tsx";
import { optionOf } from "../ui/pickers.tsx";
import { ScopeChoice, useScope } from "../ui/scope.tsx";
import { RuleEditor } from "./rule-editor.tsx";
import { RuleItem } from "./rule-item.tsx";

/** A column of the matrix. */
export type Column = { role: string } | { audience: Audience };

export interface CellAddress {
  to: Column;
  resource: string;
  action: string;
}

/** The rules behind one cell of the matrix, and the quick ways to change it. */
export function CellEditor({
  cell,
  onClose,
}: {
  cell: CellAddress;
  onClose: () => void;
}): ReactNode {
  const { to, resource, action } = cell;
  const { kind, id: role } =
    "audience" in to
      ? { kind: to.audience, id: undefined }
      : { kind: "role" as const, id: to.role };
  const question = { ...to, resource, action };
  const { client, overview } = useConsole();
  const [page, setPage] = usePage();
  const [everywhere, setEverywhere] = useState(false);
  const [isOverruled, setOverruled] = useState(false);
  const query = useAdminQuery("cell", { ...question, page });
  const labels = useLabels();
  const stage = useStage();
  const scope = useScope(everywhere);

  const { description } = labels.action(resource, action);
  const isOnRecords = overview.catalog.resources
    .find(({ name }) => name === resource)
    ?.actions.some(({ name, onRecord }) => name === action && onRecord);

  const isReplaced = ({ rule, tenant }: Entry): boolean =>
    !!rule &&
    granteeOf(rule.to).kind === kind &&
    granteeOf(rule.to).id === role &&
    rule.resource === resource &&
    rule.action === action &&
    rule.record === undefined &&
    (tenant ?? undefined) === scope.tenant;

  async function setTo(effect: Rule["effect"], rules: Entry[]): Promise<void> {
    const removals = rules.filter(isReplaced).map(({ id }): Change => ({ type: "removeRow", id }));
    await stage.mutateAsync([
      ...removals,
      { type: "addRule", rule: { effect, to, resource, action, ...scope } },
    ]);
    const { state } = await client.cell.query(question);
    if (state === "allowed" || effect === "deny") onClose();
    else setOverruled(true);
  }

  const who = kind === "role" ? `“${role}”` : AUDIENCES[kind].toLowerCase();
  return (
    <Dialog title={`Can ${who} ${labels.access(resource, action)}?`} onClose={onClose}>
      <div className="glc-stack">
        {kind !== "role" && <AudienceNote audience={kind} />}
        {description && <small>{description}</small>}
        <Loaded query={query}>
          {({ state, limits, rules }) => (
            <>
              <p>
                <AccessLevel state={state} /> {limits && `· ${limits.sentence}`}
                {rules.total === 0 && <span className="glc-muted">· No rule is about this.</span>}
              </p>
              {isOverruled && state !== "allowed" && (
                <p className="glc-callout glc-is-warn">
                  The allow is in your draft, but a deny below still wins.
                </p>
              )}
              {rules.total > 0 && (
                <ul className="glc-entries">
                  {rules.items.map((entry) => (
                    <RuleItem key={entry.id} entry={entry} />
                  ))}
                </ul>
              )}
              <Pager of="rules" at={rules} onPage={setPage} />
              {overview.canManage && (
                <ScopeChoice
                  label="Change it in"
                  everywhere={everywhere}
                  onChange={setEverywhere}
                />
              )}
              {overview.canManage && isOnRecords && (
                <small>
                  Allow covers all {labels.resource(resource).label}, even those that{" "}
                  {role ? "this role" : "they"} cannot see now. To cover only some, add a rule.
                </small>
              )}
              {overview.canManage && rules.items.some(isReplaced) && (
                <small>
                  Allow and Deny replace {role ? "this role’s" : "this column’s"} own rules for the
                  action, with their conditions.
                </small>
              )}
              <Problem error={stage.error} />
            </>
          )}
        </Loaded>
        <div className="glc-actions">
          <button type="button" onClick={onClose}>
            Close
          </button>
          {overview.canManage && (
            <>
              <Opener label="Add a rule…">
                {(close) => (
                  <RuleEditor
                    start={{ kind, who: optionOf(role), resource, action, everywhere }}
                    onClose={close}
                  />
                )}
              </Opener>
              {(["deny", "allow"] as const).map((effect) => (
                <button
                  key={effect}
                  type="button"
                  className={effect === "deny" ? "glc-danger" : "glc-primary"}
                  disabled={stage.isPending || !query.data}
                  onClick={() => void setTo(effect, query.data!.rules.items).catch(() => undefined)}
                >
                  {effect === "deny" ? "Deny" : "Allow"}
                </button>
              ))}
            </>
          )}
        </div>
      </div>
    </Dialog>
  );
}
