import type { Rule } from "grantline";
import type { Entry, Overview } from "../client.ts";
import { granteeOf, isAudience, type Grantee } from "../grantees.ts";
import { fromLocalInput, toLocalInput } from "../times.ts";
import type { Option } from "../ui/combobox.tsx";
import { optionOf } from "../ui/pickers.tsx";
import { NO_CONDITION, type Clauses } from "./conditions/clauses.ts";
import { clausesOf } from "./conditions/read-clauses.ts";
import { vocabularyOf, type Vocabulary } from "./vocabulary.ts";
import { textOf } from "./conditions/write-clauses.ts";

/** A rule while it is being written. */
export interface RuleForm {
  effect: Rule["effect"];
  kind: Grantee["kind"];
  /** Null for an audience. */
  who: Option | null;
  resource: string;
  action: string;
  record: Option | null;
  when: Clauses | string;
  /** What an update must lead to, as text. */
  after: string;
  /** Null for the record as a whole. */
  fields: string[] | null;
  until: string;
  /** The end that the rule had. */
  storedUntil?: string | undefined;
  reason: string;
  everywhere: boolean;
}

/** What a rule for this resource and action can be limited by. */
export function reachOf(
  { catalog }: Overview,
  { resource: name, action }: Pick<RuleForm, "resource" | "action">,
): { hasRecord: boolean; fields: string[]; vocabulary: Vocabulary } {
  const resource = catalog.resources.find((it) => it.name === name);
  const hasRecord = !!resource?.actions.some(
    (it) => it.onRecord && [it.name, "*"].includes(action),
  );
  return {
    hasRecord,
    fields: resource?.actions.find((it) => it.name === action)?.fields ?? [],
    vocabulary: vocabularyOf(catalog, hasRecord ? [resource!] : []),
  };
}

export function formOf(
  overview: Overview,
  start: Partial<RuleForm>,
  entry: Entry | undefined,
): RuleForm {
  const { rule, tree = "true", person } = entry ?? {};
  if (!rule) {
    return {
      effect: "allow",
      kind: "role",
      who: null,
      resource: "",
      action: "",
      record: null,
      when: NO_CONDITION,
      after: "",
      fields: null,
      until: "",
      reason: "",
      everywhere: false,
      ...start,
    };
  }
  const { kind, id } = granteeOf(rule.to);
  return {
    effect: rule.effect,
    resource: rule.resource,
    action: rule.action,
    kind,
    who: kind === "user" ? { id: id!, label: person! } : optionOf(id),
    record: optionOf(rule.record?.toString()),
    when: clausesOf(tree, reachOf(overview, rule).vocabulary) ?? rule.when ?? "",
    after: String(rule.after ?? ""),
    fields: rule.fields ?? null,
    until: toLocalInput(rule.until),
    storedUntil: rule.until,
    reason: rule.reason ?? "",
    everywhere: rule.tenant === undefined,
  };
}

/** Nothing while a part is unfinished. */
export function ruleOf(overview: Overview, form: RuleForm): Rule | undefined {
  const { effect, resource, action, record, fields, everywhere } = form;
  const when =
    typeof form.when === "string"
      ? form.when.trim()
      : textOf(form.when, reachOf(overview, form).vocabulary);
  const to = granteeIn(form);
  if (!to || !resource || !action || when === undefined) return undefined;
  return {
    effect,
    resource,
    action,
    to,
    ...(!everywhere && overview.tenant !== null && { tenant: overview.tenant }),
    ...(record && { record: record.id }),
    ...(when && { when }),
    ...(form.after.trim() && { after: form.after.trim() }),
    ...(fields && { fields }),
    ...(form.until && { until: fromLocalInput(form.until, form.storedUntil) }),
    ...(form.reason.trim() && { reason: form.reason.trim() }),
  };
}

function granteeIn({ kind, who }: RuleForm): Rule["to"] | undefined {
  if (isAudience(kind)) return { audience: kind };
  if (!who) return undefined;
  if (kind === "service") return { service: who.id };
  return kind === "role" ? { role: who.id } : { user: who.id };
}
