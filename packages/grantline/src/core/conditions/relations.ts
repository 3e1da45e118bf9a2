import { resourceNamed } from "../catalog/lookup.ts";
import type { Resource } from "../catalog/types.ts";
import type { Condition, RelationTest, Test, Variable } from "../snapshot/format.ts";
import { isRelationTest, testsOf } from "./logic.ts";
import type { Scope } from "./check/operands.ts";

/** The related rows that a condition is inside of, from the outermost `some` inwards. */
export const ITEMS = ["item1", "item2", "item3", "item4"] as const;

const NO_ROWS = ["user", "context", "tenant", "now", "field"] as const;

/** A variable that reads a row: the record, a side of an update, or a related row. */
export type RowVariable = Exclude<Variable, readonly [(typeof NO_ROWS)[number], ...unknown[]]>;

export function isRowVariable(variable: Variable): variable is RowVariable {
  return !(NO_ROWS as readonly string[]).includes(variable[0]);
}

/** Its place in `Scope.items`, or -1 for any other row. */
export function itemIndex([kind]: Variable): number {
  return (ITEMS as readonly string[]).indexOf(kind);
}

/** The resource of the row that a variable starts from. */
export function startOf(variable: Variable, { resource, items }: Scope): Resource | undefined {
  return itemIndex(variable) < 0 ? resource : items?.[itemIndex(variable)];
}

/** The resource at the end of a variable's path of relations. */
export function resourceAt(variable: Variable, scope: Scope): Resource {
  const steps = variable[1] ? variable[1].split(".") : [];
  return steps.reduce(
    (at, step) => resourceNamed(scope.schema, at.relations.get(step)!),
    startOf(variable, scope)!,
  );
}

/** What the condition inside a `some` may read. */
export function scopeInside([, variable]: RelationTest, scope: Scope): Scope {
  return { ...scope, fields: [], items: [...(scope.items ?? []), resourceAt(variable, scope)] };
}

/** Every test of a condition, those about related rows too, each with what it may read. */
export function testsWithin(condition: Condition, scope: Scope): [Test, Scope][] {
  return testsOf(condition).flatMap((test): [Test, Scope][] => [
    [test, scope],
    ...(test[0] === "some" ? testsWithin(test[2], scopeInside(test, scope)) : []),
  ]);
}

export function hasRelationTest(condition: Condition): boolean {
  return testsOf(condition).some(isRelationTest);
}

export function hasCan(condition: Condition): boolean {
  return testsOf(condition).some((it) => it[0] === "can" || (it[0] === "some" && hasCan(it[2])));
}

/** An action on the records of a resource. */
export interface RecordAction {
  action: string;
  resource: Resource;
}

export function nameOfAction({ action, resource }: RecordAction): string {
  return `${resource.name}.${action}`;
}

/** An action that a condition asks about with `can`. */
export interface Dependency extends RecordAction {
  /** Whether more of that action makes the condition hold less. */
  isNegated: boolean;
  isOnSameRecord: boolean;
}

export function dependenciesOf(
  condition: Condition,
  scope: Scope,
  isNegated = false,
): Dependency[] {
  if (typeof condition === "boolean") return [];
  switch (condition[0]) {
    case "not":
      return dependenciesOf(condition[1], scope, !isNegated);
    case "and":
    case "or":
      return condition[1].flatMap((part) => dependenciesOf(part, scope, isNegated));
    case "some":
      return dependenciesOf(condition[2], scopeInside(condition, scope), isNegated);
    case "can": {
      const [, variable, action] = condition;
      const isOnSameRecord = variable[1] === "" && itemIndex(variable) < 0;
      return [{ action, resource: resourceAt(variable, scope), isNegated, isOnSameRecord }];
    }
    default:
      return [];
  }
}
