import { fieldLabel } from "../../core/catalog/path-labels.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { conditionInWords } from "../../core/conditions/condition-words.ts";
import { and, choicesOf, isVariable, not, partsOf } from "../../core/conditions/logic.ts";
import type { Scope } from "../../core/conditions/operands.ts";
import type { Condition } from "../../core/snapshot/format.ts";

/** The labels of the fields that make a record someone's own, and of those that hold its state. */
const OWNER = /^(owner|author|creator|created by|user)$/;
const STATE = /^(status|state|stage|visibility)$/;
/** A value that can stand alone, and cannot be taken for one of the words around it. */
const PLAIN_WORD = /^(?!(own|not|or|and|except|where|only|all|any|none)$)([a-z]+|[A-Z]+)$/;

/** A condition in few words: "own drafts", "published, except where the view count is 0". */
export function conditionInBrief(condition: Condition, scope: Scope, timeZone?: string): string {
  const { resource } = scope;
  const describe = (it: Condition): string =>
    (resource && alternativesIn(it, resource)) ?? `where ${conditionInWords(it, scope, timeZone)}`;
  const parts = partsOf("and", condition);
  const isDenial = (part: Condition): boolean =>
    typeof part !== "boolean" && part[0] === "not" && !isRelationDenial(part[1]);
  const [denial, ...others] = parts.filter(isDenial);
  if (denial === undefined || others.length > 0) return describe(condition);

  const allowed = and(parts.filter((part) => part !== denial));
  const exception = `except ${describe(not(denial))}`;
  return allowed === true ? exception : `${describe(allowed)}, ${exception}`;
}

/** "They cannot edit it" and "it has no grants" read better than an exception would. */
function isRelationDenial(denied: Condition): boolean {
  return typeof denied !== "boolean" && (denied[0] === "some" || denied[0] === "can");
}

/** Nothing unless every part has a short name: leaving one out would say more than is true. */
function alternativesIn(condition: Condition, resource: Resource): string | undefined {
  const phrases = partsOf("or", condition).map((part) => phraseFor(part, resource));
  if (phrases.includes(undefined)) return undefined;
  // Without the comma, "own drafts or published" could mean that both must be their own.
  return phrases.join(phrases.slice(0, -1).some((it) => /own| /.test(it!)) ? ", or " : " or ");
}

function phraseFor(condition: Condition, resource: Resource): string | undefined {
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

function isOwnership(condition: Condition, resource: Resource): boolean {
  if (typeof condition === "boolean" || condition[0] !== "eq") return false;
  const sides = [condition[1], condition[2]].filter(isVariable).map((it) => it.join());
  const owner = onlyField(resource, OWNER);
  return owner !== undefined && sides.includes("user,id") && sides.includes(`record,${owner}`);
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
