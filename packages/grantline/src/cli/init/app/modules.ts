import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export interface Module {
  file: string;
  text: string;
}

/** A value that a module exports. */
export interface Exported {
  /** An absolute path, or a package. */
  file: string;
  /** `default` for the default export. */
  name: string;
}

/** Something that `init` chose, and on what grounds. */
export type Chosen<T> = T & { why: string };

const NOT_SOURCE = /^(\.|(node_modules|generated|dist|build|public|scripts)$)|\.d\.ts$/;
const FOR_TESTS =
  /(^|[._-])(tests?|testing|specs?|e2e|harness|fakes?|mocks?|fixtures?|stubs?|seeds?|playwright|cypress)([._-]|$)/i;

/** The app's own TypeScript modules, without those for tests. */
export function modulesIn(folder: string): Module[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name) && !FOR_TESTS.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return modulesIn(file);
      const isModule = entry.isFile() && /\.tsx?$/.test(file);
      return isModule ? [{ file, text: readFileSync(file, "utf8") }] : [];
    });
}

/** As a flag names it. */
export function exportInWords(root: string, { file, name }: Exported): string {
  return `${path.isAbsolute(file) ? path.relative(root, file) : file}#${name}`;
}
