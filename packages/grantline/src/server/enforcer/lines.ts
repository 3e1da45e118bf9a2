import type { Model } from "casbin";
import type { RowContent } from "../../core/rules/types.ts";

/** A row as Casbin holds it. */
export type Line = Pick<RowContent, "ptype" | "values">;

/** Casbin has no empty values at a line's end. */
export function lineOf({ ptype, values }: Line): { ptype: string; values: string[] } {
  return { ptype, values: values.slice(0, values.findLastIndex(Boolean) + 1) };
}

export function keyOfLine(line: Line): string {
  return [line.ptype, ...lineOf(line).values].join("\0");
}

/** The model's own list of one type's lines, or nothing if it has no such type. */
export function linesIn(model: Model, ptype: string): string[][] | undefined {
  return model.model.get(ptype)?.get(ptype)?.policy;
}
