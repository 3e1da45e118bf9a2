import type { Command } from "commander";
import { compilePolicy, type CompileOptions } from "../../casbin/compile-policy.ts";
import { badRequest } from "../../core/errors.ts";
import { decodeText } from "../../files/decode-text.ts";
import { readInput, warn, writeOutput } from "../output.ts";

interface Flags {
  model: string;
  policy?: string;
  requests: string;
  roleMatcher?: string[];
  domainMatcher?: string[];
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("decide requests under any Casbin model and policy, with no database")
    .requiredOption("--model <file>", "a model.conf")
    .option("--policy <file>", "Casbin CSV (default: no rules)")
    .requiredOption("--requests <file>", "one JSON array a line, or - for stdin")
    .option("--role-matcher <g=function...>", "match role names as patterns, as in g2=keyMatch2")
    .option("--domain-matcher <g=function...>", "match domains as patterns, as in g=keyMatch")
    .action(async (flags: Flags) => {
      const onWarning = (message: string): void => warn(`warning: ${message}`);
      const textOf = async (path: string): Promise<string> =>
        decodeText(await readInput(path), onWarning);
      const policy = compilePolicy(
        await textOf(flags.model),
        flags.policy === undefined ? "" : await readInput(flags.policy),
        {
          onWarning,
          roleMatchers: matchersIn(flags.roleMatcher),
          domainMatchers: matchersIn(flags.domainMatcher),
        },
      );
      // All are read first, so that a bad line leaves no partial output.
      const answers = requestsIn(await textOf(flags.requests), policy.request).map(
        ([line, request]) => {
          const { allowed, error } = policy.decide(...request);
          if (error)
            onWarning(`line ${line} of the requests is denied by an error: ${error.message}`);
          return allowed ? "allow\n" : "deny\n";
        },
      );
      await writeOutput(answers.join(""));
    });
}

function matchersIn(pairs: readonly string[] = []): CompileOptions["roleMatchers"] {
  return Object.fromEntries(
    pairs.map((pair) => [pair.split("=")[0]!, pair.split("=")[1] as never]),
  );
}

function requestsIn(text: string, names: readonly string[]): [line: number, request: unknown[]][] {
  return text.split(/\r\n?|\n/).flatMap((json, index): [number, unknown[]][] => {
    if (json.trim() === "") return [];
    const refuse = (problem: string): Error =>
      badRequest(`line ${index + 1} of the requests: ${problem}`);
    let request: unknown;
    try {
      request = JSON.parse(json);
    } catch (error) {
      throw refuse(`this is not JSON. ${(error as Error).message}`);
    }
    if (Array.isArray(request) && request.length === names.length) return [[index + 1, request]];
    throw refuse(`a request is a JSON array of ${names.length} values (${names.join(", ")}).`);
  });
}
