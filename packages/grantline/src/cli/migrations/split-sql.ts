const TOKEN = new RegExp(
  [
    String.raw`--.*`,
    String.raw`/\*`,
    String.raw`[Ee]'(?:[^'\\]|\\[^]|'')*'`,
    String.raw`'[^']*'|"[^"]*"`,
    String.raw`(\$(?:[\p{L}_][\p{L}\d_]*)?\$)[^]*?\1`,
    String.raw`[\p{L}\d_][\p{L}\d_$]*`,
    String.raw`\S`,
  ].join("|"),
  "gu",
);

/** The statements of a script, each without the comments before it. */
export function splitSql(sql: string): string[] {
  const statements: string[] = [];
  const tokens = new RegExp(TOKEN);
  let start: number | undefined;
  let previous = "";
  // A semicolon ends nothing inside brackets, or in a function's BEGIN ATOMIC … END.
  let [brackets, blocks] = [0, 0];
  for (let match; (match = tokens.exec(sql));) {
    const token = match[0].toUpperCase();
    if (token === "/*") tokens.lastIndex = endOfComment(sql, tokens.lastIndex);
    if (token === "/*" || token.startsWith("--")) continue;
    if (token === ";" && brackets === 0 && blocks === 0) {
      if (start !== undefined) statements.push(sql.slice(start, match.index));
      start = undefined;
      continue;
    }
    start ??= match.index;
    if (token === "(") brackets++;
    if (token === ")") brackets--;
    if ((token === "ATOMIC" && previous === "BEGIN") || (token === "CASE" && blocks > 0)) blocks++;
    if (token === "END" && blocks > 0) blocks--;
    previous = token;
  }
  return start === undefined ? statements : [...statements, sql.slice(start)];
}

/** PostgreSQL's comments nest. */
function endOfComment(sql: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(sql);
    if (!mark) return sql.length;
    depth += mark[0] === "/*" ? 1 : -1;
  }
  return marks.lastIndex;
}
