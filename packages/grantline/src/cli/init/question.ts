/** One answer, as the flags that give it. */
export interface Choice {
  flags: string[];
  label: string;
}

/** Several things fit, and `init` does not guess. In a terminal, it asks. */
export class Question extends Error {
  constructor(
    readonly question: string,
    readonly choices: Choice[],
  ) {
    const rows = choices.map(({ flags, label }) => [flags.map(forShell).join(" "), label] as const);
    const width = Math.max(...rows.map(([flags]) => flags.length));
    const lines = rows.map(([flags, label]) => `  ${flags.padEnd(width)}  ${label}`.trimEnd());
    super([`${question} Run it again with one of these:`, ...lines].join("\n"));
  }
}

function forShell(word: string): string {
  return /^[\w@./-][\w@./#-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
