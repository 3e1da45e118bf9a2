import { closest, distance } from "fastest-levenshtein";

const MAX_LISTED = 12;

/** Quotes a name from outside for a message, cut short if it is long. */
export function quoted(name: unknown): string {
  const text = String(name);
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** A sentence that helps with a wrong name: the nearest known one, or else the choices. */
export function suggest(wrong: unknown, known: Iterable<string>): string {
  const choices = [...known];
  if (choices.length === 0) return "There are none to choose from.";
  const typed = String(wrong).slice(0, 80).toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const nearest = closest(typed, lowered);
  if (distance(typed, nearest) <= Math.max(2, typed.length / 3)) {
    return `Did you mean ${quoted(choices[lowered.indexOf(nearest)])}?`;
  }
  const more = choices.length > MAX_LISTED ? ", …" : "";
  return `Choose from: ${choices.slice(0, MAX_LISTED).join(", ")}${more}.`;
}
