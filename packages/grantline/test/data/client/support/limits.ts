// What a write may tell of hidden rows. Each of these is a limit that docs/security.md states.
import { find, idOf, MODELS, NAMES } from "./models.ts";
import { isMark } from "./rows.ts";

/** Whether a unique value that the write may store is in a hidden row, or in a hidden field. */
function claimsHidden({ claims, seen }, rows) {
  return claims.some(([model, field, value]) =>
    rows[model].some((row) => {
      const shown = find(seen, model, idOf(model, row));
      return row[field] === value && (!shown || isMark(shown[field]));
    }),
  );
}

function isRestricted({ notes, seen }, rows) {
  const holds = (line) => line.sku !== null && !find(seen, "line", idOf("line", line));
  return notes.has("deletes product") && rows.line.some(holds);
}

/** Whether the caller now sees a row or a field that was there before, but hidden. */
function hasRevealed({ seen }, rows, seenAfter) {
  return NAMES.some((model) =>
    seenAfter[model].some((row) => {
      const id = idOf(model, row);
      const before = find(seen, model, id);
      if (!before) return find(rows, model, id);
      return MODELS[model].hideable.some((it) => isMark(before[it]) && !isMark(row[it]));
    }),
  );
}

/** The limit that lets a write on these rows end otherwise than on their twin, if there is one. */
export function limitMet(scene, { rows, outcome: { code, message }, seenAfter }) {
  const isClash = code === "CONFLICT" && message.includes("unique");
  if ((isClash || scene.notes.has("skips duplicates")) && claimsHidden(scene, rows))
    return "unique clash";
  if (code === "CONFLICT" && message.includes("refers to") && isRestricted(scene, rows))
    return "restrict";
  return !code && hasRevealed(scene, rows, seenAfter) ? "brought into sight" : undefined;
}
