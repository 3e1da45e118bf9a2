// An enforcer's own lines. Each change is one synchronous step, so that no check sees half of it.
import { Assertion, type Model } from "casbin";
import { linesIn, type Line } from "../lines.ts";

const TYPES = ["p", "g"];

/** All of them, or one subject's. Each has the model's own list of values. */
export function allLinesIn(model: Model, subject?: string): Line[] {
  return TYPES.flatMap((ptype) =>
    linesIn(model, ptype)!
      .filter((values) => subject === undefined || values[0] === subject)
      .map((values) => ({ ptype, values })),
  );
}

export function namesIn(model: Model, key: string): boolean {
  return (
    linesIn(model, "p")!.some(([subject]) => subject === key) ||
    linesIn(model, "g")!.some(([member, role]) => member === key || role === key)
  );
}

export function replaceLines(model: Model, added: readonly Line[]): void {
  void model.model.get("g")!.get("g")!.rm.clear();
  model.model.get("p")!.set("p", withLines(model, "p", []));
  model.model.get("g")!.set("g", withLines(model, "g", []));
  changeLines(model, { removed: [], added });
}

/** The removed ones are from `allLinesIn`. Casbin's role manager does its work before it returns. */
export function changeLines(
  model: Model,
  { removed, added }: { removed: readonly Line[]; added: readonly Line[] },
): void {
  const { rm } = model.model.get("g")!.get("g")!;
  const links = (lines: readonly Line[]): [string, string, string][] =>
    lines.filter(({ ptype }) => ptype === "g").map(({ values }) => values as never);
  for (const link of links(removed)) void rm.deleteLink(...link);
  for (const link of links(added)) void rm.addLink(...link);
  const gone = new Set(removed.map(({ values }) => values));
  for (const ptype of TYPES) {
    const lines = linesIn(model, ptype)!.filter((values) => !gone.has(values));
    for (const line of added) if (line.ptype === ptype) lines.push([...line.values]);
    model.model.get(ptype)!.set(ptype, withLines(model, ptype, lines));
  }
}

/** A copy, since an `enforce` that is under way goes through the old list by its length. */
function withLines(model: Model, ptype: string, policy: string[][]): Assertion {
  return Object.assign(new Assertion(), model.model.get(ptype)!.get(ptype), { policy });
}
