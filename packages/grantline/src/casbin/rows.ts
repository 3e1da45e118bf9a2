import type { Model } from "../core/model/model.ts";
import { quoted } from "../core/utilities/suggest.ts";
import { Faults } from "../files/faults.ts";
import type { PolicyLine } from "../files/read-lines.ts";

/** A row that fits its model. An effect is in lower case, and never empty. */
export interface ModelRow {
  line: number;
  ptype: string;
  values: string[];
}

/** Holds each row to the model. Casbin would let a wrong one pass, and decide on part of it. */
export function checkRows(
  model: Model,
  lines: readonly PolicyLine[],
  warn: (message: string) => void,
): ModelRow[] {
  const faults = new Faults();
  const told = new Set<string>();
  const rows: ModelRow[] = [];
  for (const given of lines) {
    const { line, ptype } = given;
    const warnOnce = (message: string): void => {
      if (!told.has(message)) warn(`line ${line}: ${message}`);
      told.add(message);
    };
    faults.at(line, () => rows.push({ line, ptype, values: valuesOf(model, given, warnOnce) }));
  }
  faults.throwIfAny();
  return rows;
}

function valuesOf(
  model: Model,
  { ptype, values: given, width }: PolicyLine,
  warn: (message: string) => void,
): string[] {
  const columns = Object.hasOwn(model.policies, ptype) ? model.policies[ptype]! : [];
  const count = columns.length || (Object.hasOwn(model.roles, ptype) ? model.roles[ptype]! : 0);
  if (count === 0) throw new Error(`the model has no rows of type ${quoted(ptype)}.`);
  const effectAt = columns.indexOf("eft");
  const values = [...given];

  if (
    values.length === count + 1 &&
    columns.length > 0 &&
    effectAt < 0 &&
    /^(allow|deny)$/i.test(values[count]!)
  ) {
    if (/deny/i.test(values.pop()!))
      throw new Error(
        'the model has no "eft" column, so Casbin would take this deny for an allow.',
      );
    warn('the model has no "eft" column. This "allow", and any like it, was left out.');
  }
  // An empty value at the end counts if the row then has just enough. A spreadsheet pads further.
  const isUnused = (name: string): boolean =>
    !["eft", "priority"].includes(name) &&
    !Object.values(model.matchers).some(
      ({ text }) =>
        text.includes("eval") || [".", "_"].some((it) => text.includes(ptype + it + name)),
    );
  const isShort = values.length < count && columns.length > 0;
  const lacksNothingNeeded =
    (values.length === count - 1 && effectAt === count - 1) ||
    (isShort && columns.slice(values.length).every(isUnused));
  if (values.length > count || (values.length < count && !lacksNothingNeeded && width !== count)) {
    const names = columns.length > 0 ? ` (${columns.join(", ")})` : "";
    throw new Error(
      `a row of type ${quoted(ptype)} has ${count} values${names}, and this has ${values.length}.`,
    );
  }
  if (values.length < count && !lacksNothingNeeded) warn("its last value is empty.");
  while (values.length < count) values.push("");

  if (effectAt >= 0) values[effectAt] = effectOf(values, effectAt, warn);
  const priority = values[columns.indexOf("priority")];
  if (priority !== undefined && !/^[+-]?\d+$/.test(priority))
    throw new Error(`the priority ${quoted(priority)} is not a whole number.`);
  return values;
}

function effectOf(values: readonly string[], at: number, warn: (message: string) => void): string {
  const given = values[at]!;
  if (given === "" && /^deny$/i.test(values[at - 1] ?? ""))
    throw new Error('a value is missing before "deny".');
  const effect = given.toLowerCase() || "allow";
  // Casbin's own examples switch a rule off in this way.
  if (effect === "indeterminate") return effect;
  if (effect !== "allow" && effect !== "deny")
    throw new Error(`the effect ${quoted(given)} is neither allow nor deny.`);
  if (given === "") warn("it has no effect. This row, and any like it, allows.");
  else if (given !== effect)
    warn(`Casbin ignores the effect ${quoted(given)}. It was read as "${effect}".`);
  return effect;
}
