import { ANY } from "../core/catalog/keys.ts";
import { knownActions, resourceNamed } from "../core/catalog/lookup.ts";
import type { Resource, Schema } from "../core/catalog/types.ts";
import type { Rule } from "../core/rules/types.ts";
import { quoted, suggest } from "../core/utilities/suggest.ts";

type Coverage = Pick<Rule, "resource" | "action" | "record" | "fields">;
type Warn = (message: string) => void;

interface Reading {
  isDeny: boolean;
  /** Whether any object in the file has an id or a pattern for one, and so its app asks with ids. */
  hasRecordObjects: boolean;
  warn: Warn;
}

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
  { isDeny, hasRecordObjects, warn }: Reading,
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
  if (resource && id && pattern === FIELD_ACTION && !known.includes(pattern)) {
    const fields = ofFields(resource, id, isDeny);
    if (fields.length === 0) warn("it needs no rule, since whoever sees a record sees its fields.");
    return fields;
  }

  const target = { name, resource, id, known };
  return isDeny ? denied(target, pattern, warn) : allowed(target, pattern, hasRecordObjects, warn);
}

/** The object of a rule. With no resource, it is every one. */
interface Target {
  name: string;
  resource: Resource | undefined;
  id: string | undefined;
  known: readonly string[];
}

/** The actions that are asked of `posts`, or else of `posts/5`. A new record has no id to ask about. */
function askedOf({ resource, id, known }: Target): string[] {
  const needsId = (action: string): boolean =>
    resource!.actions.includes(action) && action !== "create";
  return known.filter((action) => !resource || needsId(action) === (id !== undefined));
}

function covering({ name, id }: Target, actions: readonly string[]): Coverage[] {
  return actions.map((action) => ({ resource: name, action, record: id === ANY ? undefined : id }));
}

/** No more than Casbin allowed. */
function allowed(
  target: Target,
  pattern: string,
  hasRecordObjects: boolean,
  warn: Warn,
): Coverage[] {
  const { name, resource, id, known } = target;
  const asked = askedOf(target);
  if (EVERYTHING.test(pattern)) {
    if (!resource) return covering(target, [ANY]);
    if (asked.length === 0)
      throw new Error(`no action is asked of this object. Write ${name}${id ? "" : "/*"}.`);
    if (!id && asked.length < known.length)
      warn(`${name} covers only ${asked.join(", ")}. For its records, add a line for ${name}/*.`);
    return covering(target, asked);
  }
  const actions = actionsIn(pattern, known);
  for (const action of actions.filter((it) => !asked.includes(it))) {
    if (id) throw notOnRecord(action, target);
    if (hasRecordObjects) {
      throw new Error(
        `${quoted(action)} is an action on a record, and ${name} matches none. Write ${name}/*.`,
      );
    }
    // An app that never asks with an id can have meant nothing else by naming the action.
    warn(`no object in the file names a record, so this allows ${action} on all ${name}.`);
  }
  return covering(target, actions);
}

/** No less than Casbin denied. A deny on `posts` binds its records too, as it may have been meant to. */
function denied(target: Target, pattern: string, warn: Warn): Coverage[] {
  const { resource, id, known } = target;
  const isEverything = EVERYTHING.test(pattern);
  const matches = (action: string): boolean => isEverything || isMatch(pattern, action);
  let actions = id === ANY ? askedOf(target) : [ANY];
  if (!isEverything) {
    const named = actionsIn(pattern, known);
    const misplaced = id && named.find((action) => !resource!.actions.includes(action));
    if (misplaced) throw notOnRecord(misplaced, target);
    const others = askedOf(target).filter((it) => matches(it) && !named.includes(it));
    if (others.length > 0)
      warn(`to Casbin, ${quoted(pattern)} matches ${others.join(", ")} too, so that is denied.`);
    actions = [...named, ...others];
  }
  // `posts/hit` names a field as well as a record.
  const hidesField = id !== undefined && resource!.fields.includes(id) && matches(FIELD_ACTION);
  if (!hidesField) return covering(target, actions);
  const canBeId =
    resource!.key.length === 1 && resource!.attributes.get(resource!.key[0]!)?.type === "string";
  return [...ofFields(resource!, id, true), ...(canBeId ? covering(target, actions) : [])];
}

function notOnRecord(action: string, { name, id }: Target): Error {
  return new Error(
    `${quoted(action)} is not an action on one record. Write ${name}, not ${name}/${id}.`,
  );
}

function ofFields(resource: Resource, field: string, isDeny: boolean): Coverage[] {
  const { name, read, hideable } = resource;
  if (read === undefined) throw new Error(`${name} has no fields.`);
  if (isDeny) {
    const shown = resource.fields.find(
      (it) => !resource.key.includes(it) && !hideable.includes(it),
    );
    if (field === ANY && (shown !== undefined || hideable.length === 0)) {
      throw new Error(
        `it hides every field, and ${quoted(shown ?? resource.key[0])} is not hideable. Deny ${read}, or name the fields.`,
      );
    }
    return [{ resource: name, action: read, fields: field === ANY ? hideable : [field] }];
  }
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
  // A space in a regular expression counts, and a stray bracket makes it none.
  const unmatched = actions.find((action) => !isMatch(pattern, action!));
  if (unmatched !== undefined)
    throw new Error(
      `to Casbin, ${quoted(pattern)} does not match ${quoted(unmatched)}. List the actions as (a)|(b).`,
    );
  return actions as string[];
}

/** Only for a pattern that lists plain names, which cannot take long. */
function isMatch(pattern: string, action: string): boolean {
  try {
    return new RegExp(pattern).test(action);
  } catch {
    return false;
  }
}

/** To Casbin `/posts` and `posts` are two objects, and an app asks about one. Gives a check for each line's. */
export function oneSpellingCheck(): (object: string) => void {
  const names = { slashed: new Set<string>(), bare: new Set<string>() };
  return (object) => {
    if (object === ANY) return;
    const isSlashed = object.startsWith("/");
    const name = object.split("/")[isSlashed ? 1 : 0]!;
    const [own, other] = isSlashed ? [names.slashed, names.bare] : [names.bare, names.slashed];
    if (other.has(name) || other.has(ANY) || (name === ANY && other.size > 0))
      throw new Error("some objects start with a slash and some do not. Write them all alike.");
    own.add(name);
  };
}
