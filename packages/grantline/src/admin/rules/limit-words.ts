import { isPossible } from "../../core/analysis/possible.ts";
import { fieldsOf } from "../../core/catalog/lookup.ts";
import { fieldLabel } from "../../core/catalog/path-labels.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { outsideUpdate, readsUpdate } from "../../core/conditions/before-after.ts";
import { conditionInWords, listInWords } from "../../core/conditions/words/condition-words.ts";
import {
  and,
  FIELD,
  mapTests,
  not,
  NOW,
  or,
  partsOf,
  testsOf,
  withValue,
} from "../../core/conditions/logic.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import { accessInWords, fieldsInWords } from "../../core/rules/sentence.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import type { AdminRequest } from "../admin-request.ts";
import { conditionInBrief } from "./brief-condition.ts";

const MAX_BRIEF_LENGTH = 72;
const MAX_BRIEF_FIELDS = 3;
const MAX_TESTS = 30;

/** What limits an action now, with every allow and deny taken together. */
export interface LimitsInWords {
  /** "own drafts; only title and text". */
  brief: string;
  /** "They can edit posts where the author is them and …". */
  sentence: string;
}

type Part = [brief: string, sentence: string];

export function limitsInWords(
  { schema, now, timeZone }: AdminRequest,
  permissions: Permissions,
  action: string,
  resource: Resource,
  withheld: readonly string[],
): LimitsInWords {
  const scope = scopeOf(schema, resource.name, action);
  const granted = atTime(permissions.granted(action, resource), now);
  const record = withValue(granted, FIELD, null);
  const plain = withoutRepeats(outsideUpdate(record));
  const varying = fieldsOf(resource, action).filter((field) => {
    const held = withValue(granted, FIELD, field);
    return (
      !withheld.includes(field) && held !== record && isPossible(and([record, not(held)]), scope)
    );
  });

  const start = `They can ${accessInWords(resource, action)}`;
  const onRecords = (): Part => {
    if (plain === false) return ["", `${start} only by making certain changes.`];
    if (!isPossible(not(plain), scope)) return ["", `${start}.`];
    if (testsOf(plain).length > MAX_TESTS)
      return ["many conditions", `${start} under more conditions than fit in a sentence.`];
    const brief = conditionInBrief(plain, scope, timeZone);
    return [
      brief.length > MAX_BRIEF_LENGTH ? "in some cases" : brief,
      `${start} where ${conditionInWords(plain, scope, timeZone)}.`,
    ];
  };
  const parts = [
    onRecords(),
    ...(readsUpdate(record) ? [ON_CHANGES] : []),
    ...(withheld.length > 0 ? [withheldInWords(resource, action, withheld)] : []),
    ...(varying.length > 0 ? [varyingInWords(resource, varying)] : []),
  ];
  return {
    brief: parts.flatMap(([brief]) => brief || []).join("; "),
    sentence: parts.map(([, sentence]) => sentence).join(" "),
  };
}

const ON_CHANGES: Part = ["depends on the change", "It also depends on what they change."];

/** Settles the tests of the clock alone. "Due after the time" stays as it is. */
function atTime(condition: Condition, now: number): Condition {
  return mapTests(condition, (test) => {
    const settled = withValue(test, NOW, now);
    return typeof settled === "boolean" ? settled : test;
  });
}

/** Two roles often have the same rule. */
function withoutRepeats(condition: Condition): Condition {
  if (typeof condition === "boolean") return condition;
  const [kind] = condition;
  if (kind === "not") return not(withoutRepeats(condition[1]));
  if (kind !== "and" && kind !== "or") return condition;
  const parts = partsOf(kind, condition).map(withoutRepeats);
  const distinct = new Map(parts.map((part) => [JSON.stringify(part), part]));
  return (kind === "and" ? and : or)([...distinct.values()]);
}

function withheldInWords(resource: Resource, action: string, withheld: readonly string[]): Part {
  const rest = fieldsOf(resource, action).filter((field) => !withheld.includes(field));
  // Seeing also covers the fields that cannot be hidden, so there the rest is not all.
  if (action === resource.read || rest.length >= withheld.length) {
    const list = fieldsInWords(resource, withheld);
    return [`except ${fieldsInBrief(resource, withheld)}`, `That leaves out ${list}.`];
  }
  if (rest.length === 0) return ["no fields", "That covers none of the fields."];
  const list = fieldsInWords(resource, rest);
  return [`only ${fieldsInBrief(resource, rest)}`, `That covers only ${list}.`];
}

function varyingInWords(resource: Resource, fields: readonly string[]): Part {
  const list = fieldsInWords(resource, fields);
  return [
    `${fieldsInBrief(resource, fields)} in fewer cases`,
    `There are further conditions on ${list}.`,
  ];
}

function fieldsInBrief(resource: Resource, fields: readonly string[]): string {
  if (fields.length > MAX_BRIEF_FIELDS) return `${fields.length} fields`;
  // "Only promoted" would seem to be about the records that are.
  const hasFlag = fields.some((field) => resource.attributes.get(field)?.type === "boolean");
  return (hasFlag ? fieldsInWords : labelsInWords)(resource, fields);
}

function labelsInWords(resource: Resource, fields: readonly string[]): string {
  return listInWords(
    fields.map((field) => fieldLabel(resource, field)),
    "and",
  );
}
