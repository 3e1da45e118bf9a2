import { ANY } from "../catalog/keys.ts";
import { knownActions } from "../catalog/lookup.ts";
import type { Schema } from "../catalog/types.ts";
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
  const condition = renamedCondition(schema, name, text, renames);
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

// Stored text never holds `r.`, so these patterns cannot match inside a string.
function renamedCondition(
  schema: Schema,
  resource: string,
  text: string,
  renames: Renames,
): string {
  const fieldOf = (owner: string | undefined, field: string): string =>
    renames.fields.get(`${owner}.${field}`) ?? field;
  const pathOf = (path: string): string => {
    let owner: string | undefined = resource;
    return path.replace(/\w+/g, (step) => {
      const field = fieldOf(owner, step);
      owner = schema.resources.get(owner ?? "")?.relations.get(field);
      return field;
    });
  };
  return text
    .replace(/(?<=\br\.(?:obj\.attrs|ctx\.before|ctx\.after)\.)[\w.]+/g, pathOf)
    .replace(/(?<=\br\.sub\.)\w+/g, (name) => renames.userAttributes.get(name) ?? name)
    .replace(/(?<=\br\.ctx\.field *[=!]==? *')\w+(?=')/g, (field) => fieldOf(resource, field));
}
