import { AUDIENCE_WORDS } from "../catalog/audiences.ts";
import { ANY, granteeOf, isRoleKey } from "../catalog/keys.ts";
import { verbInWords } from "../catalog/labels.ts";
import { fieldLabel } from "../catalog/path-labels.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { conditionInWords, listInWords } from "../conditions/words/condition-words.ts";
import { timeInWords } from "../conditions/words/time-words.ts";
import type { Condition } from "../snapshot/format.ts";
import type { DecodedRow } from "./decode.ts";
import { limitsOf, roleName } from "./describe.ts";
import { scopeOf } from "./rule-scope.ts";
import type { CheckedLink, CheckedRule } from "./types.ts";

export type NameOf = (userId: string) => string;

/** A row as a person would say it: "Authors can edit posts where the author is them". */
export function sentenceOf(
  schema: Schema,
  entry: DecodedRow,
  nameOf: NameOf,
  timeZone?: string,
): string {
  if ("problem" in entry)
    return [entry.row.ptype, ...entry.row.values].join(", ").replace(/(, )+$/, "");
  return "member" in entry
    ? linkInWords(entry, nameOf, timeZone)
    : ruleInWords(schema, entry, nameOf, timeZone);
}

/** "see posts", "see the field view count of posts", "manage the policy". */
export function accessInWords(
  resource: Resource,
  action: string,
  fields: readonly string[] = [],
  records = recordsInWords(resource),
): string {
  const verb = action === ANY ? "do anything with" : verbOf(resource, action);
  return `${verb} ${fields.length > 0 ? `${fieldsInWords(resource, fields)} of ` : ""}${records}`;
}

function recordsInWords({ name, labels }: Resource): string {
  return name === "policy" ? "the policy" : labels.label;
}

/** Resources can have different labels for one action. */
function anythingInWords({ resources }: Schema, action: string): string {
  const verbs = [...resources.values()].flatMap((it) => it.labels.actions.get(action)?.label ?? []);
  return `${action === ANY ? "do" : listInWords([...new Set(verbs)], "or") || action} anything`;
}

/** "the field title", "the fields status and title". */
export function fieldsInWords(resource: Resource | undefined, fields: readonly string[]): string {
  const labels = fields.map((field) => fieldLabel(resource, field));
  return `the field${fields.length > 1 ? "s" : ""} ${listInWords(labels, "and")}`;
}

/** The part of a rule's condition that stands for its fields or its end, if it is one of those. */
export function limitPartInWords(
  part: Condition,
  isDeny: boolean,
  resource: Resource,
  timeZone?: string,
): string | undefined {
  const { fields, until } = limitsOf({ condition: part, deny: isDeny });
  const labels = fields?.map((field) => fieldLabel(resource, field));
  if (labels)
    return `it is about ${listInWords([...(isDeny ? [] : ["the record"]), ...labels], "or")}`;
  return until === Infinity ? undefined : `it has not ended (${timeInWords(until, timeZone)})`;
}

function verbOf({ labels }: Resource, action: string): string {
  return labels.actions.get(action)?.label ?? verbInWords(action);
}

// Only a word for a person takes a plural: "supports" and "finances" would mean something else.
const WORD_FOR_A_PERSON =
  /^[a-z][a-z -]*(er|or|ist|yst)$|^(admin|guest|lead|agent|client|employee)$/;

export function serviceInWords(name: string): string {
  return `The service account “${name}”`;
}

function subjectInWords(key: string, nameOf: NameOf): string {
  const grantee = granteeOf(key);
  if (!grantee) return "Everyone";
  if ("audience" in grantee) return AUDIENCE_WORDS[grantee.audience];
  if ("service" in grantee) return serviceInWords(grantee.service);
  if ("user" in grantee) return nameOf(grantee.user);
  const { role } = grantee;
  return WORD_FOR_A_PERSON.test(role)
    ? `${role[0]!.toUpperCase()}${role.slice(1)}s`
    : `People in “${role}”`;
}

function ruleInWords(
  schema: Schema,
  rule: CheckedRule,
  nameOf: NameOf,
  timeZone: string | undefined,
): string {
  const { subject, deny, action, record } = rule;
  const resource = schema.resources.get(rule.resource);
  const { fields, until, when, after } = limitsOf(rule);
  const inWords = (condition: Condition): string =>
    conditionInWords(condition, scopeOf(schema, rule.resource, action), timeZone);
  const one =
    record === undefined ? undefined : `the record “${record}” of ${resource?.labels.label}`;
  const named = fields && fieldsInWords(resource, fields);
  const only = fields?.length === 0 ? "no field that can be withheld" : `only ${named}`;
  return [
    subjectInWords(subject, nameOf),
    deny ? " cannot " : " can ",
    resource
      ? accessInWords(resource, action, deny ? fields : [], one)
      : anythingInWords(schema, action),
    when === true ? "" : ` where ${inWords(when)}`,
    after === undefined
      ? ""
      : after === true
        ? " before the change"
        : `, if afterwards ${inWords(after)}`,
    fields && !deny ? `, but ${only}` : "",
    ending(until, timeZone),
  ].join("");
}

function linkInWords(
  { member, role, until }: CheckedLink,
  nameOf: NameOf,
  timeZone: string | undefined,
): string {
  const start = isRoleKey(member)
    ? `The role “${roleName(member)}” inherits`
    : `${subjectInWords(member, nameOf)} has the role`;
  return `${start} “${roleName(role)}”${ending(until, timeZone)}`;
}

function ending(until: number, timeZone: string | undefined): string {
  return until === Infinity ? "" : `, until ${timeInWords(until, timeZone)}`;
}
