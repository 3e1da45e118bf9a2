import { badRequest } from "../core/errors.ts";
import type { Model } from "../core/model/model.ts";
import { decodeText } from "../files/decode-text.ts";
import {
  assertFileSize,
  MAX_FILE_ROWS,
  readPolicyLines,
  type PolicyLine,
} from "../files/read-lines.ts";
import { checkRows, type ModelRow } from "./rows.ts";

export type { ModelRow };

/** CSV as text or as a file's bytes, or rows that each start with their type. */
export type PolicySource = string | Uint8Array | readonly (readonly string[])[];

/** Reads a policy, and holds it to its model. A row's `line` is its place in the source. */
export function parsePolicy(
  model: Model,
  source: PolicySource,
  warn: (message: string) => void = () => undefined,
): ModelRow[] {
  return checkRows(model, linesOf(source, warn), warn);
}

function linesOf(source: PolicySource, warn: (message: string) => void): PolicyLine[] {
  if (typeof source === "string") return readPolicyLines(source, warn);
  if (!Array.isArray(source)) {
    assertFileSize(source as Uint8Array);
    return readPolicyLines(decodeText(source as Uint8Array, warn), warn);
  }
  if (source.length > MAX_FILE_ROWS) throw badRequest(`A policy can have ${MAX_FILE_ROWS} rows.`);
  return (source as unknown[]).map((row, index) => {
    if (!Array.isArray(row) || !row.every((it) => typeof it === "string"))
      throw badRequest(`line ${index + 1}: a row is a list of texts.`);
    const [ptype = "", ...values] = row;
    return {
      line: index + 1,
      ptype,
      width: values.length,
      values: values.slice(0, values.findLastIndex((it) => it !== "") + 1),
    };
  });
}
