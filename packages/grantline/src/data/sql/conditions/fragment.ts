import type { Resource } from "../../../core/catalog/types.ts";
import type { Permissions } from "../../../core/compile/permissions.ts";
import { quoted } from "../../../core/utilities/suggest.ts";
import { ConditionSql } from "./condition-sql.ts";
import { FALSE } from "./comparisons.ts";

/** A test for a `WHERE`. Every value in it is a parameter. */
export interface SqlFragment {
  /** With `values`, the arguments of a tagged template: `Prisma.sql(strings, ...values)`. */
  strings: TemplateStringsArray;
  values: string[];
  /** The same with `$1`, `$2` and so on. Number your own parameters after these. */
  text: string;
}

/** True for the rows on which an action is allowed, and false for all others. */
export function fragmentOf(
  permissions: Permissions,
  action: string,
  resource: Resource,
  now: number,
  alias: string | undefined,
): SqlFragment {
  const { model, name } = resource;
  if (!model) throw new Error(`SQL for ${quoted(name)} needs a catalog on the generated schema.`);
  if (alias !== undefined && (typeof alias !== "string" || /^$|^grantline_|\0/.test(alias)))
    throw new Error(`${quoted(alias)} cannot be a table's alias.`);
  const row = { resource, model, alias: alias ?? model.table };
  const { strings, values } = permissions.isBlocked(action, resource)
    ? FALSE
    : new ConditionSql(permissions, now).allows({ action, resource }, row);
  return {
    strings: Object.assign([...strings], { raw: strings }),
    values: [...values],
    text: strings.reduce((text, part, at) => `${text}$${at}${part}`),
  };
}
