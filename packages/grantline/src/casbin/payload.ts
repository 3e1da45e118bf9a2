import { badRequest } from "../core/errors.ts";
import { parseModel, type Model } from "../core/model/model.ts";
import { compilePolicy, type CompiledPolicy, type CompileOptions } from "./compile-policy.ts";

/** What Casbin's front-end helpers send. It holds everyone's rules, so prefer `snapshotFor`. */
export interface CasbinPayload {
  m: string;
  p?: readonly (readonly string[])[];
  g?: readonly (readonly string[])[];
}

/** Compiles such a payload, or its JSON. Its rows may start with their type, or not. */
export function compilePayload(
  given: CasbinPayload | string,
  options: CompileOptions = {},
): CompiledPolicy {
  const { model, rows } = readPayload(given, options.onWarning);
  return compilePolicy(model, rows, options);
}

export function readPayload(
  given: CasbinPayload | string,
  warn: CompileOptions["onWarning"],
): { model: Model; rows: (readonly string[])[] } {
  const payload = (
    typeof given === "string" ? parsed(given) : given
  ) as Partial<CasbinPayload> | null;
  const { m, p = [], g = [] } = payload ?? {};
  const isRows = (rows: unknown): boolean => Array.isArray(rows) && rows.every(Array.isArray);
  if (typeof m !== "string" || !isRows(p) || !isRows(g))
    throw badRequest("A payload has the model's text in m, and lists of rows in p and g.");
  const model = parseModel(m, warn);
  const typed = (
    rows: readonly (readonly string[])[],
    ptype: string,
  ): readonly (readonly string[])[] =>
    rows.every(([first]) => /^[pg]\d*$/.test(first ?? ""))
      ? rows
      : rows.map((row) => [ptype, ...row]);
  return { model, rows: [...typed(p, "p"), ...typed(g, "g")] };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw badRequest("The payload is not JSON.");
  }
}
