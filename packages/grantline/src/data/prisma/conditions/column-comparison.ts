import type { Resource } from "../../../core/catalog/types.ts";
import { canPrismaCompare } from "../../../core/conditions/check/check-relation.ts";
import { isVariable } from "../../../core/conditions/logic.ts";
import type { Test } from "../../../core/snapshot/format.ts";
import type { PlainObject } from "../types.ts";

const OPERATORS = { eq: "equals", lt: "lt", le: "lte" };

/** A filter that compares two columns of one row, if Prisma has one. It is never NULL. */
export function columnComparison(test: Test, resource: Resource): PlainObject | undefined {
  if (test[0] !== "eq" && test[0] !== "lt" && test[0] !== "le") return undefined;
  const [kind, left, right] = test;
  if (!isVariable(left) || !isVariable(right) || !canPrismaCompare(left, right, resource))
    return undefined;
  const fields = [left[1]!, right[1]!];
  // `db.model.fields.x` as the client sends it.
  const other = {
    toJSON: () => ({
      $type: "FieldRef",
      value: { _ref: fields[1], _container: resource.model!.name },
    }),
  };
  const nullable = fields.filter((field) => resource.attributes.get(field)!.nullable);
  const onValues = {
    AND: [
      ...nullable.map((field) => ({ [field]: { not: null } })),
      { [fields[0]!]: { [OPERATORS[kind]]: other } },
    ],
  };
  if (kind !== "eq" || nullable.length < 2) return onValues;
  return { OR: [{ AND: nullable.map((field) => ({ [field]: { equals: null } })) }, onValues] };
}
