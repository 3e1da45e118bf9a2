import { ANY, granteeOf } from "../catalog/keys.ts";
import type { Schema } from "../catalog/types.ts";
import { conditionInWords, listInWords, timeInWords } from "../conditions/condition-words.ts";
import type { Condition } from "../snapshot/format.ts";
import type { DecodedRow } from "./decode.ts";
import { limitsOf, roleName } from "./describe.ts";
import { scopeOf } from "./rule-scope.ts";
import type { CheckedLink, CheckedRule } from "./types.ts";

export type NameOf = (userId: string) => string;

/** A row as a person would say it: "Authors can edit posts where the author is them". */
export function sentenceOf(schema: Schema, entry: DecodedRow, nameOf: NameOf): string {
  if ("problem" in entry)
    return [entry.row.ptype, ...entry.row.values].join(", ").replace(/(, )+$/, "");
  return "member" in entry ? linkInWords(entry, nameOf) : ruleInWords(schema, entry, nameOf);
}

/** "see posts", "do anything with posts", "manage the policy". */
export function actionInWords(action: string, resource: string): string {
  if (resource === ANY) return `${action === ANY ? "do" : verbOf(action)} anything`;
  return `${verbOf(action)} ${resource === "policy" ? "the policy" : resource}`;
}

/** "the field hit", "the fields hit and status". */
export function fieldsInWords(fields: readonly string[]): string {
  return `the field${fields.length > 1 ? "s" : ""} ${listInWords(fields, "and")}`;
}

/** The part of a rule's condition that stands for its fields or its end, if it is one of those. */
export function limitPartInWords(part: Condition, isDeny: boolean): string | undefined {
  const { fields, until } = limitsOf({ condition: part, deny: isDeny });
  if (fields)
    return `it is about ${listInWords([...(isDeny ? [] : ["the record"]), ...fields], "or")}`;
  return until === Infinity ? undefined : `it has not ended (${timeInWords(until)})`;
}

function verbOf(action: string): string {
  return action === ANY ? "do anything with" : action === "show" ? "see" : action;
}

// Only a word for a person takes a plural: "supports" and "finances" would mean something else.
const WORD_FOR_A_PERSON =
  /^[a-z][a-z -]*(er|or|ist|yst)$|^(admin|guest|lead|agent|client|employee)$/;

function subjectInWords(key: string, nameOf: NameOf): string {
  const grantee = granteeOf(key);
  if (!grantee) return "Everyone";
  if ("user" in grantee) return nameOf(grantee.user);
  const { role } = grantee;
  return WORD_FOR_A_PERSON.test(role)
    ? `${role[0]!.toUpperCase()}${role.slice(1)}s`
    : `People in “${role}”`;
}

function ruleInWords(schema: Schema, rule: CheckedRule, nameOf: NameOf): string {
  const { subject, deny, resource, action, record } = rule;
  const { fields, until, when, after } = limitsOf(rule);
  const inWords = (condition: Condition): string =>
    conditionInWords(condition, scopeOf(schema, resource, action));
  const records = record === undefined ? resource : `the record “${record}” of ${resource}`;
  const named = fields && fieldsInWords(fields);
  const only = fields?.length === 0 ? "no field that can be withheld" : `only ${named}`;
  return [
    subjectInWords(subject, nameOf),
    deny ? " cannot " : " can ",
    actionInWords(action, deny && named ? `${named} of ${records}` : records),
    when === true ? "" : ` where ${inWords(when)}`,
    after === undefined
      ? ""
      : after === true
        ? " before the change"
        : `, if afterwards ${inWords(after)}`,
    fields && !deny ? `, but ${only}` : "",
    ending(until),
  ].join("");
}

function linkInWords({ member, role, until }: CheckedLink, nameOf: NameOf): string {
  const grantee = granteeOf(member)!;
  const start =
    "user" in grantee
      ? `${nameOf(grantee.user)} has the role`
      : `The role “${grantee.role}” inherits`;
  return `${start} “${roleName(role)}”${ending(until)}`;
}

function ending(until: number): string {
  return until === Infinity ? "" : `, until ${timeInWords(until)}`;
}
