import type { ModelSnapshot } from "../core/snapshot/term.ts";

/**
 * Deals with a request's values that are JSON text. With `true`, each is parsed. With a list of places, an
 * object in text is refused there: text has no attributes, so a deny that reads one would not match.
 */
export function withJsonRead(
  request: readonly unknown[],
  json: ModelSnapshot["json"],
  names: readonly string[],
): readonly unknown[] {
  if (json === true) return request.map(parsedIfJson);
  for (const place of json ?? []) {
    const value = request[place];
    if (typeof value === "string" && /^\s*[{[]/.test(value) && parsedIfJson(value) !== value) {
      throw new Error(
        `The request's ${names[place]} is JSON text, and the matcher reads its attributes. Pass the object, or set acceptJsonRequest.`,
      );
    }
  }
  return request;
}

function parsedIfJson(value: unknown): unknown {
  // Most values are plain names, and a failed parse is slow.
  if (typeof value !== "string" || !/^\s*(?:[-\d"{[]|true|false|null)/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}
