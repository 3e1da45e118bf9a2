import type { AttributeDescription } from "../client.ts";
import { fromLocalInput } from "../times.ts";

/** What was typed for each context value, by its name. */
export type TypedContext = Record<string, string>;

/** The context of a question, or nothing if no value is given. An empty input is a value that the request lacks. */
export function contextOf(
  declared: readonly AttributeDescription[],
  typed: TypedContext,
): Record<string, unknown> | undefined {
  const given = declared.flatMap(({ path, type, list }): [string, unknown][] => {
    const text = Object.hasOwn(typed, path) ? typed[path]! : "";
    if (text === "") return [];
    if (!list) return [[path, valueOf(text, type)]];
    const items = text.split(",").flatMap((it) => it.trim() || []);
    return [[path, items.map((it) => valueOf(it, type))]];
  });
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** Text that does not fit its type stays text, which the server refuses by the value's name. */
function valueOf(text: string, type: AttributeDescription["type"]): unknown {
  if (type === "boolean" && ["true", "false"].includes(text)) return text === "true";
  if (type === "date" && !Number.isNaN(Date.parse(text))) return fromLocalInput(text);
  const isNumber = (type === "number" || type === "integer") && Number.isFinite(Number(text));
  return isNumber ? Number(text) : text;
}
