import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { Question } from "../question.ts";
import { exportInWords, type Chosen, type Exported, type Module } from "./modules.ts";

const MAKES_CLIENT = /new\s+PrismaClient\b/;
const USUAL_NAME = "(db|prisma|prismaClient)";
/** An object or a function may hold a client, and is none. */
const NO_CLIENT = /^(\{|(async\s*)?(function\b|\([^)]*\)\s*(:[^=]+)?=>))/;

/** The app's Prisma client, if any module has one to give. */
export function findClient(
  root: string,
  modules: readonly Module[],
  flag: string | undefined,
): Chosen<Exported> | undefined {
  if (flag) return { ...namedClient(root, flag), why: "--db names it" };
  const own = modules.flatMap(({ file, text }) => {
    const made = MAKES_CLIENT.test(text) && clientExportIn(text);
    if (made) return [{ file, name: made, why: "it makes a PrismaClient" }];
    const passedOn = takenFromPackage("export", text);
    return passedOn ? [{ file, name: passedOn.name, why: `it has that of ${passedOn.file}` }] : [];
  });
  const imported = modules.flatMap(({ text }) => takenFromPackage("import", text) ?? []);
  const distinct = new Map(imported.map((it) => [exportInWords(root, it), it]));
  const found =
    own.length > 0
      ? own
      : [...distinct.values()].map((it) => ({ ...it, why: "the app imports it" }));
  if (found.length < 2) return found[0];
  // One of them could be a read replica, on which a revocation would come late.
  throw new Question(
    "There are several Prisma clients. Which is the primary database's?",
    found.map((it) => ({ flags: ["--db", exportInWords(root, it)], label: it.why })),
  );
}

/** The modules that make a client, and export none that can be told for one. */
export function modulesHidingClient(modules: readonly Module[]): Module[] {
  return modules.filter(({ text }) => MAKES_CLIENT.test(text) && !clientExportIn(text));
}

function namedClient(root: string, flag: string): Exported {
  const [name = "", exported] = flag.split("#");
  const file = path.resolve(root, name);
  const isPackage = /^(@[\w.-]+\/)?[\w-]+(\/[\w-]+)*$/.test(name) && !existsSync(file);
  if (isPackage && exported) return { file: name, name: exported };
  if (!existsSync(file)) throw new Error(`--db names ${name}, which does not exist.`);
  const found = exported ?? clientExportIn(readFileSync(file, "utf8"));
  if (!found) throw new Error(`Name the client's export too, as in --db ${name}#prisma.`);
  return { file, name: found };
}

function clientExportIn(text: string): string | undefined {
  const valueOf = (name: string): string =>
    new RegExp(
      String.raw`\b(?:(?:const|let|var)\s+${name}\b[^=;]*=\s*|(?=function\s+${name}\b))([^]*)`,
    ).exec(text)?.[1] ?? "";
  const named = [
    /^export\s+(?:const\s+|\{[^}]*?)\b(db|prisma|prismaClient|client)\b(?!\s+as\b)/m,
    /^export\s+const\s+(\w+)[^;]*?new\s+PrismaClient\b/m,
  ].flatMap((pattern) => pattern.exec(text)?.[1] ?? []);
  const name = named.find((it) => !NO_CLIENT.test(valueOf(it)));
  if (name) return name;
  const [, value] = /^export\s+default\s+([^]*)/m.exec(text) ?? [];
  if (value === undefined) return undefined;
  const [, variable] = /^(\w+)\s*(;|$)/m.exec(value.split("\n")[0]!) ?? [];
  return NO_CLIENT.test(variable ? valueOf(variable) : value) ? undefined : "default";
}

/** A client that a module takes from a workspace's package, such as `@acme/database`. */
function takenFromPackage(keyword: "import" | "export", text: string): Exported | undefined {
  const from = String.raw`\s+from\s+["'](@[\w.-]+\/[\w./-]+|[a-z][\w.-]*)["']`;
  const named = String.raw`\{[^}]*?\b${USUAL_NAME}\s*(?:,[^}]*)?\}`;
  const [, name, , file] =
    new RegExp(String.raw`^${keyword}\s+(?:${named}|${USUAL_NAME})${from}`, "m").exec(text) ?? [];
  return file === undefined ? undefined : { file, name: name ?? "default" };
}
