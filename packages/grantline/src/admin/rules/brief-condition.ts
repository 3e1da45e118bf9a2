import { fieldLabel } from "../../core/catalog/path-labels.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { conditionInWords } from "../../core/conditions/words/condition-words.ts";
import {
  and,
  choicesOf,
  compare,
  isVariable,
  not,
  or,
  partsOf,
} from "../../core/conditions/logic.ts";
import type { Scope } from "../../core/conditions/check/operands.ts";
import type { Condition } from "../../core/snapshot/format.ts";

/** The labels of the fields that make a record someone's own, and of those that hold its state. */
const OWNER = /^(owner|author|creator|created by|user)$/;
const STATE = /^(status|state|stage|visibility)$/;
/** A value that can stand alone, and cannot be taken for one of the words around it. */
const PLAIN_WORD = /^(?!(own|not|or|and|except|where|only|all|any|none)$)([a-z]+|[A-Z]+)$/;

/** A condition in few words: "own drafts", "published, except where the view count is 0". */
export function conditionInBrief(condition: Condition, scope: Scope, timeZone?: string): string {
  const describe = (it: Condition): string => alternativesIn(it, scope, timeZone);
  const parts = partsOf("and", condition);
  const isDenial = (part: Condition): boolean =>
    typeof part !== "boolean" && part[0] === "not" && !isRelationDenial(part[1]);
  const [denial, ...others] = parts.filter(isDenial);
  if (denial === undefined || others.length > 0) return describe(condition);

  const allowed = and(parts.filter((part) => part !== denial));
  const exception = `except ${describe(not(denial))}`;
  if (allowed === true) return exception;
  // After a comma, it could seem to be about the last alternative alone.
  return `${describe(allowed)}${partsOf("or", allowed).length > 1 ? ";" : ","} ${exception}`;
}

/** "They cannot edit it" and "it has no grants" read better than an exception would. */
function isRelationDenial(denied: Condition): boolean {
  return typeof denied !== "boolean" && (denied[0] === "some" || denied[0] === "can");
}

function alternativesIn(condition: Condition, scope: Scope, timeZone: string | undefined): string {
  const parts = partsOf("or", condition);
  const named = parts.map((part) => scope.resource && phraseFor(part, scope.resource));
  const rest = or(parts.filter((_, index) => named[index] === undefined));
  const phrases = [
    ...named.filter((it) => it !== undefined),
    ...(rest === false ? [] : [`where ${conditionInWords(rest, scope, timeZone)}`]),
  ];
  // Without the comma, "own drafts or published" could mean that both must be their own.
  const needsComma = rest !== false || phrases.slice(0, -1).some((it) => /own| /.test(it));
  return phrases.join(needsComma ? ", or " : " or ");
}

/** Nothing unless every part has a short name: leaving one out would say more than is true. */
function phraseFor(condition: Condition, resource: Resource): string | undefined {
  if (resource.key.length === 1 && matchesUser(condition, resource.key[0]!, "id"))
    return "own record";
  const shared = resource.fields.find((field) => isSharedWithUser(condition, field));
  if (shared !== undefined) return `same ${fieldLabel(resource, shared)}`;

  const parts = partsOf("and", condition);
  const isOwn = parts.some((part) => isOwnership(part, resource));
  const rest = parts.filter((part) => !isOwnership(part, resource));
  const words = rest.map((part) => adjectiveFor(part, resource));
  if (words.includes(undefined)) return undefined;
  if (parts.length === 1) return isOwn ? "own" : words[0]!.replace(/\bdraft\b/, "drafts");
  if (words.some((it) => it!.includes(" or "))) return undefined;
  const phrase = words.join(" and ").replace(/^draft$/, "drafts");
  return isOwn ? `own ${phrase}`.trim() : phrase;
}

function matchesUser(condition: Condition, field: string, attribute: string): boolean {
  if (typeof condition === "boolean" || condition[0] !== "eq") return false;
  const sides = [condition[1], condition[2]].filter(isVariable).map((it) => it.join());
  return sides.includes(`user,${attribute}`) && sides.includes(`record,${field}`);
}

function isOwnership(condition: Condition, resource: Resource): boolean {
  const owner = onlyField(resource, OWNER);
  return owner !== undefined && matchesUser(condition, owner, "id");
}

/** The record has the user's value. A test that they have one adds nothing to "same department". */
function isSharedWithUser(condition: Condition, field: string): boolean {
  const hasOne = JSON.stringify(not(compare("eq", ["user", field], null)));
  const rest = partsOf("and", condition).filter((part) => JSON.stringify(part) !== hasOne);
  return matchesUser(and(rest), field, field);
}

function adjectiveFor(condition: Condition, resource: Resource): string | undefined {
  const choices = choicesOf(condition);
  if (choices?.variable[0] !== "record") return undefined;
  const { values } = choices;
  const [, field] = choices.variable;
  if (!resource.fields.includes(field)) return undefined;
  if (field === onlyField(resource, STATE)) {
    const isEnum = !!resource.attributes.get(field)?.values;
    const words = values.map((it) => (typeof it === "string" && isEnum ? it.toLowerCase() : it));
    const arePlain = words.every((it) => typeof it === "string" && PLAIN_WORD.test(it));
    return arePlain ? words.join(" or ") : undefined;
  }
  if (values.length > 1 || values[0] !== true) return undefined;
  const [, afterIs, participle] = /^(?:is (\w+)|(\w+ed))$/.exec(fieldLabel(resource, field)) ?? [];
  return afterIs ?? participle;
}

/** With both an author and an owner, "own" would not say which. */
function onlyField(resource: Resource, label: RegExp): string | undefined {
  const fields = resource.fields.filter((field) => label.test(fieldLabel(resource, field)));
  return fields.length === 1 ? fields[0] : undefined;
}
