import type { Command } from "commander";
import { compilePolicy, type CompileOptions } from "../../casbin/compile-policy.ts";
import { NO_FUNCTION } from "../../casbin/compile/model-matcher.ts";
import { badRequest } from "../../core/errors.ts";
import { parseModel, type Model } from "../../core/model/model.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { decodeText } from "../../files/decode-text.ts";
import { casesOfFile } from "../case-file.ts";
import { importFromApp } from "../init/app-modules.ts";
import { readInput, warn, writeOutput } from "../output.ts";

interface Flags {
  model: string;
  policy?: string;
  requests: string;
  functions?: string;
  sections?: string[];
  acceptJsonRequest?: boolean;
  roleMatcher?: string[];
  domainMatcher?: string[];
}

type Functions = NonNullable<CompileOptions["functions"]>;

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("decide requests under any Casbin model and policy, with no database")
    .requiredOption("--model <file>", "a model.conf")
    .option("--policy <file>", "Casbin CSV (default: no rules)")
    .requiredOption("--requests <file>", "one JSON array a line, or an array of them; - is stdin")
    .option("--functions <module>", "run this JavaScript or TypeScript for the matcher's functions")
    .option("--sections <names...>", "the definitions to use, as in r2,p2,m2, or 2 for all four")
    .option("--accept-json-request", "parse a request's values that are JSON text")
    .option("--no-accept-json-request", "leave them text")
    .option("--role-matcher <g=function...>", "match role names as patterns, as in g2=keyMatch2")
    .option("--domain-matcher <g=function...>", "match domains as patterns, as in g=keyMatch")
    .action((flags: Flags) =>
      check(flags).catch((error: Error) => {
        if (!error.message.includes(NO_FUNCTION)) throw error;
        throw badRequest(
          `${error.message}\nExport it from a module, and pass that as --functions.`,
        );
      }),
    );
}

async function check(flags: Flags): Promise<void> {
  const onWarning = (message: string): void => warn(`warning: ${message}`);
  const textOf = async (path: string): Promise<string> =>
    decodeText(await readInput(path), onWarning);
  const model = parseModel(await textOf(flags.model), onWarning);
  const functions = flags.functions === undefined ? {} : await functionsIn(flags.functions);
  const policy = compilePolicy(
    model,
    flags.policy === undefined ? "" : await readInput(flags.policy),
    {
      onWarning,
      functions,
      sections: sectionsIn(flags.sections),
      acceptJsonRequest: flags.acceptJsonRequest,
      roleMatchers: matchersIn(flags.roleMatcher, model, functions),
      domainMatchers: matchersIn(flags.domainMatcher, model, functions),
    },
  );
  // All are read first, so that a bad line leaves no partial output.
  const answers = requestsIn(await textOf(flags.requests), policy.request).map(
    ([place, request]) => {
      const { allowed, error } = policy.decide(...request);
      const cause = error?.message.replace("set acceptJsonRequest", "add --accept-json-request");
      if (error) onWarning(`${place} is denied by an error: ${cause}`);
      return allowed ? "allow\n" : "deny\n";
    },
  );
  await writeOutput(answers.join(""));
}

/** A module's named exports, and the members of its default export or of `module.exports`. */
async function functionsIn(file: string): Promise<Functions> {
  const module = await importFromApp<{ default?: object }>(process.cwd(), file);
  const found = Object.entries({ ...module.default, ...module }).filter(
    ([name, value]) => name !== "default" && typeof value === "function",
  );
  if (found.length === 0) throw badRequest(`${file} exports no function by name.`);
  return Object.fromEntries(found) as Functions;
}

function sectionsIn(given: readonly string[] = []): CompileOptions["sections"] {
  const keys = given
    .flatMap((it) => it.split(","))
    .flatMap((it) => (/^\d+$/.test(it) ? [..."rpem"].map((letter) => letter + it) : [it]));
  const odd = keys.find(
    (key, index) => !/^[rpem]\d*$/.test(key) || keys.findIndex((it) => it[0] === key[0]) < index,
  );
  if (odd !== undefined)
    throw badRequest(
      `--sections takes one each of r, p, e and m, as in r2,m2, not ${quoted(odd)}.`,
    );
  return Object.fromEntries(keys.map((key) => [key[0]!, key]));
}

function matchersIn(
  pairs: readonly string[] = [],
  { roles }: Model,
  functions: Functions,
): CompileOptions["roleMatchers"] {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [key = "", name = ""] = pair.split("=");
      if (!Object.hasOwn(roles, key))
        warn(`warning: the model has no role definition ${quoted(key)}, so ${pair} does nothing.`);
      return [key, (Object.hasOwn(functions, name) ? functions[name] : name) as never];
    }),
  );
}

function requestsIn(text: string, names: readonly string[]): [place: string, request: unknown[]][] {
  const isRequest = (value: unknown): value is unknown[] =>
    Array.isArray(value) && value.length === names.length;
  const found = casesOfFile(text, {
    // One request can consist of arrays too, if none of them could be a request.
    isList: (list) =>
      list.every(Array.isArray) && (list.length !== names.length || list.some(isRequest)),
    item: "request",
    ofFile: " of the requests",
  });
  if (found.length === 0) throw badRequest("The file holds no request.");
  return found.map(([place, request]) => {
    if (isRequest(request)) return [place, request];
    throw badRequest(
      `${place}: a request is a JSON array of ${names.length} values (${names.join(", ")}).`,
    );
  });
}
