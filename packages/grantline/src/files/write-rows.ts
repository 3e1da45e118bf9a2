import { stringify } from "csv-stringify/sync";
import { percentEncode } from "../core/catalog/keys.ts";
import type { RowContent } from "../core/rules/types.ts";

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r']/;

/** Keeps a spreadsheet from running a cell as a formula. */
function asText(cell: string): string {
  return FORMULA.test(cell) ? `'${cell}` : cell;
}

export function withoutTextMark(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** CSV in which every cell stays text, whichever separator the spreadsheet expects. */
export function toCsv(rows: readonly (readonly string[])[]): string {
  return stringify(
    rows.map((row) => row.map(asText)),
    { quoted_match: /[;\t#\r]|^\s|\s$/ },
  );
}

/** A policy file for stock Casbin. A reason or a source goes before its row, as a comment. */
export function toPolicyCsv(rows: readonly RowContent[]): string {
  const cells = rows.map(({ ptype, values }) => [
    ptype,
    // Only an unreadable row can hold a line break, and Casbin would read on after it.
    ...values
      .slice(0, values.findLastIndex((it) => it !== "") + 1)
      .map((it) => it.replace(/[\r\n]/g, percentEncode)),
  ]);
  const lines = toCsv(cells).split("\n");
  return rows
    .map(
      ({ reason, source }, index) =>
        `${note("reason", reason)}${note("source", source)}${lines[index]}\n`,
    )
    .join("");
}

function note(name: string, text: string | null): string {
  return text ? `#:${name} ${text.replace(/[%",;]|[^\S ]|^ | $/g, percentEncode)}\n` : "";
}
