import { labelsOnPath, pathLabel } from "../../catalog/path-labels.ts";
import type { Variable } from "../../snapshot/format.ts";
import type { Scope } from "../check/operands.ts";
import { isRowVariable, itemIndex, startOf, type RowVariable } from "../relations.ts";

const SIDES = { before: "the earlier", after: "the new" };
const ORDINALS = ["first", "second", "third", "fourth"];

/** "the category’s owner" for `record.category.ownerId`, and "their teams" for `user.teamIds`. */
export function variableInWords(variable: Variable, scope: Scope): string {
  if (variable[0] === "user") return `their ${pathLabel(scope.schema, undefined, variable[1])}`;
  if (variable[0] === "context" || variable[0] === "tenant") {
    const owner = variable[0] === "context" ? "the request" : "the tenant";
    return variable[1] ? `${owner}’s ${pathLabel(scope.schema, undefined, variable[1])}` : owner;
  }
  if (!isRowVariable(variable)) return variable[0] === "now" ? "the time" : "the field";
  return pathInWords(variable, scope, "the");
}

/** The row at the end of a path: "it", "its category", "that grant’s folder". */
export function rowInWords(variable: RowVariable, scope: Scope): string {
  if (variable[1] !== "") return pathInWords(variable, scope, "its");
  const [kind] = variable;
  const { singular } = startOf(variable, scope)!.labels;
  if (kind === "before" || kind === "after") return `${SIDES[kind]} ${singular}`;
  const { items = [] } = scope;
  if (kind === "record") return items.length === 0 ? "it" : `this ${singular}`;
  const alike = items.flatMap(({ labels }, index) => (labels.singular === singular ? [index] : []));
  return alike.length === 1
    ? `that ${singular}`
    : `the ${ORDINALS[alike.indexOf(itemIndex(variable))]} related ${singular}`;
}

/** The row that holds a path's last step, and that step's label. */
export function lastStepInWords(variable: RowVariable, scope: Scope): [row: string, label: string] {
  const [kind, path] = variable;
  const { label } = labelsOnPath(scope.schema, startOf(variable, scope), path).at(-1)!;
  return [rowInWords([kind, path.split(".").slice(0, -1).join(".")], scope), label];
}

function pathInWords(variable: RowVariable, scope: Scope, ofRecord: "the" | "its"): string {
  const [kind, path] = variable;
  const label = pathLabel(scope.schema, startOf(variable, scope), path);
  if (kind === "before" || kind === "after") return `${SIDES[kind]} ${label}`;
  // Among related rows, "the owner" would not say whose.
  return `${scope.items?.length ? `${rowInWords([kind, ""], scope)}’s` : ofRecord} ${label}`;
}
