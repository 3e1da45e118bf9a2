import { readFileSync } from "node:fs";
import path from "node:path";

const FOLDER = path.join(import.meta.dirname, "../../../templates");

/** A file that is the same in every app. */
export function template(name: string): string {
  return readFileSync(path.join(FOLDER, name), "utf8");
}
