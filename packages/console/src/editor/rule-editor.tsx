import type { Rule } from "grantline";
import { useState, type ReactNode } from "react";
import type { Entry } from "../client.ts";
import { useConsole } from "../context.ts";
import { useLabels } from "../labels.ts";
import { useAdminQuery, useStage } from "../requests.ts";
import { FormDialog } from "../ui/dialog.tsx";
import {
  Checkboxes,
  CHOOSE,
  Radios,
  SelectField,
  TextField,
  UntilField,
  type Choice,
} from "../ui/field.tsx";
import { RecordPicker } from "../ui/pickers.tsx";
import { ScopeChoice } from "../ui/scope.tsx";
import { useSettled } from "../ui/use-settled.ts";
import { NO_CONDITION } from "./conditions/clauses.ts";
import { ConditionEditor } from "./conditions/condition-editor.tsx";
import { GranteeFields } from "./grantee-fields.tsx";
import { clausesOf } from "./conditions/read-clauses.ts";
import { formOf, reachOf, ruleOf, type RuleForm } from "./rule-form.ts";

interface Props {
  /** The rule to replace. */
  entry?: Entry;
  /** For a new rule. */
  start?: Partial<RuleForm>;
  onClose: () => void;
}

export function RuleEditor({ entry, start = {}, onClose }: Props): ReactNode {
  const { overview } = useConsole();
  const [form, setForm] = useState(() => formOf(overview, start, entry));
  const set = (change: Partial<RuleForm>): void => setForm((last) => ({ ...last, ...change }));
  const { hasRecord, fields, vocabulary } = reachOf(overview, form);
  const labels = useLabels();
  const canUpdate = hasRecord && !["*", "create", "show"].includes(form.action);
  const stage = useStage();

  const rule = ruleOf(overview, form);
  const typed = JSON.stringify(rule ?? null);
  const settled = useSettled(typed);
  const query = useAdminQuery(
    "preview",
    { rule: JSON.parse(settled) as Rule, name: form.who?.label },
    { enabled: settled !== "null" },
  );
  const preview = rule && query.data;
  const isCurrent = settled === typed && !query.isPlaceholderData;
  const tree = preview && isCurrent && "tree" in preview ? preview.tree : undefined;
  const previewed = tree === undefined ? undefined : clausesOf(tree, vocabulary);
  const isBlank = typeof form.when === "string" && form.when.trim() === "";

  async function save(): Promise<void> {
    if (!rule) throw new Error("The rule is unfinished.");
    await stage.mutateAsync([
      ...(entry ? [{ type: "removeRow", id: entry.id } as const] : []),
      { type: "addRule", rule },
    ]);
  }

  const summary = (
    <output
      className={preview && "problem" in preview ? "glc-callout glc-is-bad" : "glc-callout"}
      hidden={!!stage.error && !!preview && "problem" in preview}
    >
      {!preview ? (
        "The rule will read as a sentence here."
      ) : "problem" in preview ? (
        preview.problem
      ) : (
        <strong>{preview.sentence}</strong>
      )}
    </output>
  );

  return (
    <FormDialog
      title={entry ? "Edit the rule" : "New rule"}
      submit="Save to draft"
      summary={summary}
      state={stage}
      onSubmit={save}
      onClose={onClose}
    >
      <GranteeFields value={form} onChange={set} />
      <div className="glc-fields">
        <SelectField
          label="Effect"
          value={form.effect}
          choices={[
            ["allow", "Allow"],
            ["deny", "Deny"],
          ]}
          onChange={(effect) => set({ effect: effect as Rule["effect"] })}
        />
        <SelectField
          label="Resource"
          hint={labels.resource(form.resource).description}
          required
          value={form.resource}
          choices={[CHOOSE, ...labels.resourceChoices, ["*", "Everything"]]}
          onChange={(resource) =>
            set({
              resource,
              action: "",
              record: null,
              fields: null,
              ...(entry === undefined && typeof form.when !== "string" && { when: NO_CONDITION }),
            })
          }
        />
        <SelectField
          label="Action"
          hint={labels.action(form.resource, form.action).description}
          required
          value={form.action}
          choices={[
            CHOOSE,
            ...(form.resource ? labels.actionChoices(form.resource) : []),
            ["*", "Every action"],
          ]}
          onChange={(action) => set({ action })}
        />
      </div>
      <ScopeChoice everywhere={form.everywhere} onChange={(everywhere) => set({ everywhere })} />
      <ConditionEditor
        value={form.when}
        vocabulary={vocabulary}
        asClauses={isBlank ? NO_CONDITION : previewed}
        onChange={(when) => set({ when })}
      />
      {/* A limit that no longer fits stays in view, and is refused. Dropping it would widen the rule. */}
      {(canUpdate || form.after) && (
        <TextField
          label="After the change"
          hint="What an update must lead to, as in: record.status == 'review', or record.status == before.status. Write true for anything."
          maxLength={4_000}
          value={form.after}
          onChange={(after) => set({ after })}
        />
      )}
      {(fields.length > 0 || form.fields) && (
        <div className="glc-stack glc-tight">
          <Radios
            label="Fields"
            value={form.fields ? "some" : "all"}
            choices={[
              ["all", "The whole record"],
              ["some", "Only some fields"],
            ]}
            onChange={(value) => set({ fields: value === "some" ? [] : null })}
          />
          {form.fields && (
            <Checkboxes
              label="Which fields"
              choices={[...new Set([...fields, ...form.fields])].map((name): Choice => [
                name,
                labels.field(form.resource, name).label,
              ])}
              hintFor={(name) => labels.field(form.resource, name).description}
              values={form.fields}
              onChange={(chosen) => set({ fields: chosen })}
            />
          )}
        </div>
      )}
      <div className="glc-fields">
        {(hasRecord || form.record) && (
          <RecordPicker
            key={form.resource}
            label="One record"
            placeholder="Any record"
            resource={form.resource}
            value={form.record}
            onChange={(record) => set({ record })}
          />
        )}
        <UntilField value={form.until} onChange={(until) => set({ until })} />
      </div>
      <TextField
        label="Message"
        hint={
          form.effect === "deny"
            ? "Shown to someone whom this rule denies."
            : "Shown to someone who fails the condition."
        }
        maxLength={500}
        value={form.reason}
        onChange={(reason) => set({ reason })}
      />
    </FormDialog>
  );
}
