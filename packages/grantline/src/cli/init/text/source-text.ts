import path from "node:path";
import type { Exported } from "../app/modules.ts";

export function indented(lines: string[], depth: number): string {
  return lines.map((line) => (line ? `${"  ".repeat(depth)}${line}\n` : "\n")).join("");
}

/** A plain value as TypeScript, on one line. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{ ${propertiesOf(value).join(", ")} }`;
}

export function propertiesOf(object: object): string[] {
  return Object.entries(object).map(
    ([key, value]) => `${/^[a-z_]\w*$/i.test(key) ? key : literal(key)}: ${literal(value)}`,
  );
}

/** The specifier by which a module in `folder` imports a file. */
export function specifierOf(folder: string, file: string): string {
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(folder, file).replaceAll(path.sep, "/").replace(/\.ts$/, "");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

export function importAs(alias: string, { file, name }: Exported, folder: string): string {
  const binding =
    name === "default" ? alias : `{ ${name === alias ? name : `${name} as ${alias}`} }`;
  return `import ${binding} from ${literal(specifierOf(folder, file))};`;
}
