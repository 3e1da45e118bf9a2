import { ANY } from "../catalog/keys.ts";
import { knownActions } from "../catalog/lookup.ts";
import type { Schema } from "../catalog/types.ts";
import { decodeInnerCondition, innerConditionText } from "../conditions/stored-text.ts";
import type { RowContent } from "./types.ts";

/** Old names with their new ones. An action or a field is keyed by its resource's new name: `posts.edit`. */
export interface Renames {
  resources: ReadonlyMap<string, string>;
  actions: ReadonlyMap<string, string>;
  fields: ReadonlyMap<string, string>;
  userAttributes: ReadonlyMap<string, string>;
}

/**
 * The rows that say under the new names what a rule said under the old. A rule for every resource
 * stays, and gains a copy for each resource whose action was renamed.
 */
export function renamed(schema: Schema, row: RowContent, renames: Renames): RowContent[] {
  if (row.ptype !== "p") return [row];
  const [subject = "", tenant = "", object = "", action = "", text = "", effect = ""] = row.values;
  const [oldName = "", ...id] = object.split("/");
  const name = renames.resources.get(oldName) ?? oldName;
  const condition = renamedCondition(schema, [name], text, renames);
  const rowFor = (resource: string, verb: string): RowContent => ({
    ...row,
    values: [subject, tenant, [resource, ...id].join("/"), verb, condition, effect],
  });
  if (name !== ANY) return [rowFor(name, renames.actions.get(`${name}.${action}`) ?? action)];

  const copies = [...schema.resources.keys()].flatMap((resource) => {
    const verb = renames.actions.get(`${resource}.${action}`);
    return verb === undefined ? [] : [rowFor(resource, verb)];
  });
  const isStillUsed = knownActions(schema, undefined).has(action);
  return copies.length > 0 && !isStillUsed ? copies : [rowFor(ANY, action), ...copies];
}

// A stored string holds no `r.` and no bracket, unless it is the condition inside a `some`. That one is taken apart first.
const RELATION_TEST = /\b(some|can)\(((?:[^()']|\([^()']*\))*)\)\('([^']*)'\)/;
const ROW_PATH = /\b(r\.(?:obj\.attrs|ctx\.before|ctx\.after|ctx\.item(\d)))((?:\.\w+)*)/g;

/** `owners` has the rule's resource, and then that of each related row in scope. */
function renamedCondition(
  schema: Schema,
  owners: readonly (string | undefined)[],
  text: string,
  renames: Renames,
): string {
  const fieldOf = (owner: string | undefined, field: string): string =>
    renames.fields.get(`${owner}.${field}`) ?? field;
  // The resource at the end of the latest path.
  let reached: string | undefined;
  const plain = (part: string): string =>
    part
      .replace(ROW_PATH, (_, row: string, item: string | undefined, path: string) => {
        reached = owners[Number(item ?? 0)];
        const steps = path.replace(/\w+/g, (step) => {
          const field = fieldOf(reached, step);
          reached = schema.resources.get(reached ?? "")?.relations.get(field);
          return field;
        });
        return row + steps;
      })
      .replace(/(?<=\br\.sub\.)\w+/g, (name) => renames.userAttributes.get(name) ?? name)
      .replace(/(?<=\br\.ctx\.field *[=!]==? *')\w+(?=')/g, (field) => fieldOf(owners[0], field));

  const pieces = text.split(RELATION_TEST);
  let result = plain(pieces[0]!);
  for (let at = 1; at < pieces.length; at += 4) {
    const [operator, subject = "", argument = "", rest = ""] = pieces.slice(at, at + 4);
    const relation = plain(subject);
    const inner = operator === "some" ? decodeInnerCondition(argument) : undefined;
    const last =
      inner === undefined
        ? `'${renames.actions.get(`${reached}.${argument}`) ?? argument}'`
        : innerConditionText(renamedCondition(schema, [...owners, reached], inner, renames));
    result += `${operator}(${relation})(${last})${plain(rest)}`;
  }
  return result;
}
