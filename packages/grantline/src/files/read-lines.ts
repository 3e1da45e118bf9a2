import { badRequest } from "../core/errors.ts";
import { quoted } from "../core/utilities/suggest.ts";
import { Faults } from "./faults.ts";
import { splitLine, withoutComment } from "./split-line.ts";

export const MAX_FILE_BYTES = 64_000_000;
export const MAX_FILE_ROWS = 1_000_000;
const MAX_LINE_LENGTH = 250_000;

/** One rule or membership of a policy file. */
export interface PolicyLine {
  line: number;
  /** In lower case. */
  ptype: string;
  values: string[];
  /** How many values it has with the empty ones at its end. */
  width: number;
  /** From the `#:name text` lines before it, or from a table dump's other columns. */
  notes?: Record<string, string>;
}

export function assertFileSize({ length }: string | Uint8Array): void {
  if (length > MAX_FILE_BYTES)
    throw badRequest(`A policy file can have ${MAX_FILE_BYTES / 1e6} MB.`);
}

const ROW_TYPE = /^[pg]\d*$/i;
const TYPE_HEADING = /^(p|policy|rule|row)?[ _-]?(type|kind)$/i;
const DELIMITER = /^[ \u00a0]*"?[^,;\t"]*"?(?:\s*([,;])|[ \u00a0]*(\t))/;

/** The rows of a Casbin policy file, as people and spreadsheets save it. */
export function readPolicyLines(text: string, warn: (message: string) => void): PolicyLine[] {
  assertFileSize(text);
  return [...policyLinesIn([text], warn)].filter((it) => it !== undefined);
}

/** The same, a line at a time. One that is no row gives nothing. Any faults are thrown at the end. */
export function* policyLinesIn(
  pieces: Iterable<string>,
  warn: (message: string) => void,
): Generator<PolicyLine | undefined> {
  const faults = new Faults();
  let headings: string[] | undefined;
  let notes: PolicyLine["notes"];
  let [line, count] = [0, 0];

  for (const raw of rawLinesIn(pieces)) {
    if (count > MAX_FILE_ROWS)
      throw badRequest(`line ${line}: a policy file can have ${MAX_FILE_ROWS} rows.`);
    let found: PolicyLine | undefined;
    faults.at(++line, () => {
      if (raw.length > MAX_LINE_LENGTH)
        throw new Error(`a line can have ${MAX_LINE_LENGTH} characters.`);
      if (raw.includes("\0")) throw new Error("this is not text. Save the file as CSV, in UTF-8.");
      const [, name, note] = /^\s*"?#:(\w+) ([^",;\t]*)/.exec(raw) ?? [];
      if (name) notes = { ...notes, [name]: note!.trim() };
      if (/^[\s",;]*(#|$)/.test(raw) || raw === "\x1a") return;

      const all = cellsOf(raw, (message) => warn(`line ${line}: ${message}`));
      const cells = all.slice(0, all.findLastIndex((cell) => cell !== "") + 1);
      const row: Omit<PolicyLine, "line" | "width"> = headings
        ? byHeadings(cells, headings)
        : { ptype: cells[0] ?? "", values: cells.slice(1) };
      if (ROW_TYPE.test(row.ptype)) {
        const { values, notes: own = notes } = row;
        found = { line, width: all.length - 1, ptype: row.ptype.toLowerCase(), values };
        if (own) found.notes = own;
        count++;
        notes = undefined;
      } else if (cells.some((cell) => TYPE_HEADING.test(cell)) && !cells.some(looksLikeRule)) {
        headings = headingsIn(cells);
      } else if (count === 0 && cells.length <= 2 && !cells.some(looksLikeRule)) {
        warn(`line ${line}: ${quoted(cells.join(", "))} was taken for a title.`);
      } else {
        throw new Error(`a row starts with "p" or "g" and a comma, not with ${quoted(row.ptype)}.`);
      }
    });
    yield found;
  }
  faults.throwIfAny();
}

// Two files that were joined have a byte-order mark in the middle, and DOS ends one with Ctrl-Z.
const LINE = /\uFEFF*([^\r\n]*)(?:\r*\n|\r|$)/g;

function* rawLinesIn(pieces: Iterable<string>): Generator<string> {
  let rest = "";
  for (const piece of pieces) {
    // A CR at the end of a piece may belong to an LF in the next.
    const end = piece.lastIndexOf("\n") + 1 || (/^.*\r(?=[^\r])/s.exec(piece)?.[0].length ?? 0);
    if (end > 0) {
      for (const [whole, raw = ""] of (rest + piece.slice(0, end)).matchAll(LINE))
        if (whole !== "") yield raw;
      rest = "";
    }
    rest += piece.slice(end);
  }
  for (const [, raw = ""] of rest.matchAll(LINE)) yield raw;
}

function cellsOf(raw: string, warn: (message: string) => void): string[] {
  const [, mark, tab] = DELIMITER.exec(raw.replace(/^\s+(?=[pg]\d*\s*[,;\t])/i, "")) ?? [];
  const delimiter = mark ?? tab ?? ",";
  const text = raw.includes("#") ? withoutComment(raw, delimiter) : raw;
  if (text !== raw)
    warn("a comment follows the row. Stock Casbin would take it for part of a value.");
  const cells = splitLine(text.trim(), delimiter);
  // A spreadsheet that expects another separator saves the whole line as one quoted cell.
  return cells.slice(1).every((cell) => cell === "") &&
    cells[0] !== text.trim() &&
    /^[pg]\d*\s*[,;\t]/i.test(cells[0] ?? "")
    ? cellsOf(cells[0]!, warn)
    : cells;
}

function looksLikeRule(cell: string): boolean {
  return /^\W*[pg]\d*(\W|$)|\b(allow|deny)\W*$/i.test(cell);
}

/** A dump of the rule table names its columns, which may then come in any order. */
function headingsIn(cells: readonly string[]): string[] | undefined {
  const names = cells.map((cell) => (TYPE_HEADING.test(cell) ? "ptype" : cell.toLowerCase()));
  if (names.includes("v0")) {
    const twice = names.find((name, index) => name !== "" && names.indexOf(name) < index);
    if (twice) throw new Error(`two columns are headed ${quoted(twice)}.`);
    return names;
  }
  if (names[0] === "ptype") return undefined;
  throw new Error(
    "the columns must be headed ptype, v0, v1 and so on, or start with the row's type.",
  );
}

function byHeadings(
  cells: readonly string[],
  headings: readonly string[],
): Omit<PolicyLine, "line" | "width"> {
  if (cells.length > headings.length)
    throw new Error("it has more values than the header has columns.");
  const row = { ptype: "", values: [] as string[], notes: undefined as PolicyLine["notes"] };
  cells.forEach((cell, index) => {
    const heading = headings[index]!;
    if (heading === "ptype") row.ptype = cell;
    else if (cell !== "" && /^v\d$/.test(heading)) row.values[Number(heading[1])] = cell;
    else if (cell !== "" && ["reason", "source"].includes(heading))
      row.notes = { ...row.notes, [heading]: encodeURIComponent(cell) };
    else if (/^deny$/i.test(cell))
      throw new Error(`"deny" stands in the column ${quoted(heading)}, which is not read.`);
  });
  return {
    ptype: row.ptype,
    values: Array.from(row.values, (value = "") => value),
    ...(row.notes && { notes: row.notes }),
  };
}
