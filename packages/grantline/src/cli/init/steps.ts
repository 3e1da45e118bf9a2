import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

/** What `init` will do with one file. */
export interface Step {
  /** `extend` only adds lines. `keep` is a file with other content, and `same` one with this. */
  kind: "create" | "extend" | "keep" | "same";
  file: string;
  /** The whole text of the file. */
  text: string;
  /** What is new in it. */
  added: string;
}

export function creating(file: string, text: string): Step {
  if (!existsSync(file)) return { kind: "create", file, text, added: text };
  return { kind: readFileSync(file, "utf8") === text ? "same" : "keep", file, text, added: "" };
}

export function writes({ kind }: Step): boolean {
  return kind === "create" || kind === "extend";
}

export function carryOut(steps: readonly Step[]): void {
  for (const { kind, file, text } of steps.filter(writes)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: kind === "create" ? "wx" : "w" });
  }
}
