/** Only a fault fails the command. A warning costs speed or comfort, and a note is for information. */
export interface Finding {
  level: "fault" | "warning" | "note";
  text: string;
  /** What to do about it. */
  mend: string;
}

/** What one check gives. */
export interface Outcome {
  /** What it saw, in a line. */
  summary?: string;
  findings: Finding[];
  /** Why all or part of it could not run. The cause is another check's fault. */
  skipped?: string;
}

const at =
  (level: Finding["level"]) =>
  (text: string, mend: string): Finding => ({ level, text, mend });

export const [fault, warning, note] = [at("fault"), at("warning"), at("note")];

export function skipped(reason: string): Outcome {
  return { findings: [], skipped: reason };
}

export const NEEDS = {
  schema: "the Prisma schema cannot be read",
  config: "grantline.config.ts cannot be loaded",
  database: "there is no connection to the database",
  policy: "the policy cannot be read",
} as const;

/** An error's words, without the password of any URL in them. */
export function wordsOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return (message || code || String(error))
    .replace(/\nRequire stack:[^]*/, "")
    .replace(/Invalid `prisma\.\S+` invocation:/, "")
    .replace(/(:\/\/[^:/\s]*:)\S*@/g, "$1…@")
    .trim();
}
