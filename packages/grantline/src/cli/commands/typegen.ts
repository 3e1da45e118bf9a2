import type { Command } from "commander";
import { z } from "zod/v4";
import { parsePolicy } from "../../casbin/parse-policy.ts";
import { alternativesIn } from "../../casbin/permissions.ts";
import { badRequest } from "../../core/errors.ts";
import { parseModel } from "../../core/model/model.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { decodeText } from "../../files/decode-text.ts";
import { readPolicyLines } from "../../files/read-lines.ts";
import { readInput, warn, writeOutput } from "../output.ts";

type Pair = readonly [action: string, object: string];

export function addTypegen(program: Command): void {
  program
    .command("typegen")
    .description("write typed constants for the actions and objects of a policy")
    .argument("<file>", 'Casbin CSV, or JSON such as { "read": ["data"] }')
    .option(
      "--model <file>",
      "says which columns are obj and act (default: the last two before an effect)",
    )
    .option("-o, --output <file>", "write them to a file")
    .action(async (file: string, { model, output }: { model?: string; output?: string }) => {
      const textOf = async (path: string): Promise<string> =>
        decodeText(await readInput(path), warn);
      const text = await textOf(file);
      const pairs = /^\s*[{[]/.test(text)
        ? inJson(text)
        : inCsv(text, model && (await textOf(model)));
      if (pairs.length === 0) throw badRequest("The file names no action with an object.");
      await writeOutput(sourceOf(pairs), output);
    });
}

function inJson(text: string): Pair[] {
  const json = JSON.parse(text) as object;
  const entries = z
    .array(z.tuple([z.string(), z.array(z.string())]))
    .safeParse(Object.entries(json)).data;
  if (!entries || Array.isArray(json))
    throw badRequest('Permissions are lists of objects by action, as in { "read": ["data"] }.');
  return entries.flatMap(([action, objects]) => objects.map((object): Pair => [action, object]));
}

function inCsv(text: string, modelText: string | undefined): Pair[] {
  const model = modelText === undefined ? undefined : parseModel(modelText, warn);
  const places = model && ["obj", "act"].map((name) => model.policies.p!.indexOf(name));
  if (places?.includes(-1))
    throw badRequest("The model's rules have no columns named obj and act.");
  const rows = model ? parsePolicy(model, text, warn) : readPolicyLines(text, warn);
  return rows
    .filter(({ ptype }) => ptype === "p")
    .flatMap(({ line, values }) => {
      const plain = /^(allow|deny)$/i.test(values.at(-1) ?? "") ? values.slice(0, -1) : values;
      // Five are Grantline's own: a condition follows the action.
      const [object, action] =
        places?.map((at) => values[at]) ?? (plain.length === 5 ? plain.slice(2) : plain.slice(-2));
      if (!places && (plain.length < 3 || plain.length > 5))
        throw badRequest(`line ${line}: its object and action are not clear. Pass --model.`);
      return alternativesIn(action!).map((it): Pair => [it, object!]);
    });
}

function sourceOf(pairs: readonly Pair[]): string {
  const list = (names: readonly string[]): string =>
    `[${[...new Set(names)]
      .sort()
      .map((it) => JSON.stringify(it))
      .join(", ")}]`;
  // As a plain key, this name would set the prototype.
  const key = (action: string): string =>
    action === "__proto__" ? '["__proto__"]' : JSON.stringify(action);
  const groups = [...groupBy(pairs, ([action]) => action)].sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    "// Written by `grantline typegen`.",
    "",
    `export const actions = ${list(pairs.map(([action]) => action))} as const;`,
    `export const objects = ${list(pairs.map(([, object]) => object))} as const;`,
    "export const objectsByAction = {",
    ...groups.map(([action, own]) => `  ${key(action)}: ${list(own.map(([, object]) => object))},`),
    "} as const;",
    "",
    "export type Action = (typeof actions)[number];",
    "export type ObjectName = (typeof objects)[number];",
    "/** One subject's share of them, for `createCan` and `createAuthorizer`. */",
    "export type Permissions = { [A in Action]?: readonly (typeof objectsByAction)[A][number][] };",
    "",
  ].join("\n");
}
