import { knownActions, resourceNamed } from "../catalog/lookup.ts";
import { quoted, suggest } from "../catalog/suggest.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { ANY } from "../policy/keys.ts";
import type { Rule } from "../policy/types.ts";

type Coverage = Pick<Rule, "resource" | "action" | "record" | "fields">;

/** The made-up action by which refine asks about a field. */
const FIELD_ACTION = "field";
const EVERYTHING = /^(\*|\^?\(?\.[*+]\)?\$?)$/;

/**
 * What the object and the action of a three-column rule cover, under `keyMatch` and `regexMatch`.
 * It throws the cause where the catalog has no exact way to say that.
 */
export function coverageOf(
  schema: Schema,
  object: string,
  pattern: string,
  isDeny: boolean,
): Coverage[] {
  const [name = "", id, ...deeper] = object.replace(/^\/(?=.)/, "").split("/");
  if (
    deeper.length > 0 ||
    id === "" ||
    (name !== ANY && name.includes(ANY)) ||
    (name === ANY && id)
  ) {
    throw new Error(
      `${quoted(object)} has no exact meaning. Write a resource, resource/* or resource/id.`,
    );
  }
  if (id !== undefined && id !== ANY && /[*{}]|^:/.test(id)) {
    throw new Error(
      `the pattern ${quoted(object)} has no exact meaning. Write ${name}/* or one id.`,
    );
  }
  const resource = name === ANY ? undefined : resourceNamed(schema, name);
  const known = [...knownActions(schema, resource)];
  if (resource && id && pattern === FIELD_ACTION && !known.includes(pattern))
    return ofFields(resource, id, isDeny);

  const record = id === ANY ? undefined : id;
  if (EVERYTHING.test(pattern)) {
    // A record that is being created has no id yet, so a pattern for ids never meant that.
    const actions = id === ANY ? resource!.actions.filter((it) => it !== "create") : [ANY];
    return actions.map((action) => ({ resource: name, action, record }));
  }
  return actionsIn(pattern, known).map((action) => {
    if (id && !resource!.actions.includes(action)) {
      throw new Error(
        `${quoted(action)} is not an action on one record. Write ${name}, not ${object}.`,
      );
    }
    return { resource: name, action, record };
  });
}

function ofFields({ name, read, hideable }: Resource, field: string, isDeny: boolean): Coverage[] {
  if (read === undefined) throw new Error(`${name} has no fields.`);
  if (isDeny) return [{ resource: name, action: read, fields: field === ANY ? hideable : [field] }];
  // Whoever sees a record sees its fields, unless one is denied.
  if (field === ANY) return [];
  throw new Error(
    `allowing the one field ${quoted(field)} has no exact meaning. Deny the fields to hide.`,
  );
}

function actionsIn(pattern: string, known: readonly string[]): string[] {
  const anchored = /^\^(?:\((?:\?:)?([^()]*)\)|([^|]*))\$$/.exec(pattern);
  const parts = (anchored?.[1] ?? anchored?.[2] ?? pattern).split("|");
  const actions = parts.map((part) => /^\(?\^?([\w-]+)\$?\)?$/.exec(part.trim())?.[1]);
  for (const [index, action] of actions.entries()) {
    if (action === undefined)
      throw new Error(
        `the pattern ${quoted(pattern)} has no exact meaning. List the actions as (a)|(b).`,
      );
    if (!known.includes(action))
      throw new Error(`there is no action ${quoted(action)} here. ${suggest(action, known)}`);
    const isLoose = !anchored && pattern !== action && !/\^.*\$/.test(parts[index]!);
    const also =
      isLoose && known.find((other) => other.includes(action) && !actions.includes(other));
    if (also)
      throw new Error(
        `to Casbin, ${quoted(pattern)} matches ${quoted(also)} too. List it, or write ^${action}$.`,
      );
  }
  return actions as string[];
}
