import { parse } from "#csv-parse";

const EFFECT = /^"?(allow|deny)"?$/i;

/** The cells of one line, as Casbin splits them. It throws the cause if that is in doubt. */
export function splitLine(line: string, delimiter: string): string[] {
  const cells = line.includes('"') ? parseQuoted(line, delimiter) : line.split(delimiter);
  const trimmed = cells.map((cell) => cell.trim());
  return /[()]/.test(line) ? joinBrackets(trimmed, line) : trimmed;
}

function parseQuoted(line: string, delimiter: string): string[] {
  try {
    // Trimming would take the tabs between empty cells too.
    const text =
      delimiter === "\t" ? line.replace(/(^|\t) +"/g, '$1"').replace(/" +(\t|$)/g, '"$1') : line;
    return parse(text, { delimiter, trim: delimiter !== "\t", relax_quotes: true })[0] ?? [];
  } catch {
    throw new Error("a quote is not closed, or text follows it. A value cannot span lines.");
  }
}

/** Casbin keeps `f(a, b)` in one value, even with no quotes around it. */
function joinBrackets(cells: readonly string[], line: string): string[] {
  const joined: string[] = [];
  let depth = 0;
  for (const cell of cells) {
    joined.push(depth === 0 ? cell : `${joined.pop()},${cell}`);
    const change = cell.split("(").length - cell.split(")").length;
    // Quotes say where the value ends, whatever its brackets.
    if (change !== 0 && !(depth === 0 && line.includes(`"${cell.replaceAll('"', '""')}"`)))
      depth += change;
    if (depth < 0) break;
  }
  if (depth !== 0) throw new Error("its brackets do not match. Put quotes around the value.");
  return joined;
}

/** Cuts a trailing comment off. A `#` that could be part of a value is kept, or refused. */
export function withoutComment(line: string, delimiter: string): string {
  let cellStart = 0;
  let previous = "";
  let isQuoted = false;
  for (let index = 0; index < line.length; index++) {
    const character = line[index];
    const isAtStart =
      character === '"' && line.slice(cellStart, index).replace(/^ *(".*")?/s, "") === "";
    if (character === '"' && (isQuoted || isAtStart)) isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (character === delimiter) {
      previous = line.slice(cellStart, index).trim() || previous;
      cellStart = index + 1;
    } else if (character === "#" && isComment(line, index, cellStart, previous, delimiter)) {
      return line.slice(0, index);
    }
  }
  return line;
}

function isComment(
  line: string,
  at: number,
  cellStart: number,
  previous: string,
  delimiter: string,
): boolean {
  const before = line.slice(cellStart, at);
  if (EFFECT.test(before.trim() || previous)) return true;
  const [rest = "", ...later] = line.slice(at + 1).split(delimiter);
  const isInString = ["'", '"'].some(
    (mark) => before.split(mark).length % 2 === 0 && rest.includes(mark),
  );
  if (isInString || /\S$/.test(before)) return false;

  const following = later.map((cell) => cell.trim()).filter((cell) => cell !== "");
  if (/^\S/.test(rest) && (before.trim() === "" || following.length > 0)) return false;
  if (/^\S/.test(rest) || following.some((cell) => EFFECT.test(cell))) {
    throw new Error(
      'this "#" could start a comment or be part of a value. Quote the value, or move the comment.',
    );
  }
  return true;
}
