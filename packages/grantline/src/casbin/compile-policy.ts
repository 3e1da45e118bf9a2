import { badRequest } from "../core/errors.ts";
import { parseModel, type Model } from "../core/model/model.ts";
import type { ModelSnapshot } from "../core/snapshot/term.ts";
import { enforcing, subjectPlaceIn } from "./compile/enforcing.ts";
import { modelSnapshot } from "./compile/model-snapshot.ts";
import { Program, type Sections } from "./compile/program.ts";
import type { FunctionOptions } from "./evaluate/functions.ts";
import { withJsonRead } from "./json-requests.ts";
import { parsePolicy, type PolicySource } from "./parse-policy.ts";
import { alternativesIn, permissionsFrom } from "./permissions.ts";

/** What `compilePolicy` takes besides the model and the policy. */
export interface CompileOptions extends FunctionOptions {
  /** For a model with `r2`, `m2` and so on: the definitions to use. */
  sections?: Sections | undefined;
  /**
   * `true` parses each value of a request that is JSON text, as Casbin's `enableAcceptJsonRequest` does.
   * `false` leaves it text. By default such text denies, where the matcher reads the value's attributes.
   */
  acceptJsonRequest?: boolean | undefined;
  /** Hears of each line that was read as its author meant, and not as Casbin would. Default: `console.warn`. */
  onWarning?: ((message: string) => void) | undefined;
  /** Hears of each error that made `enforce` deny. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined;
}

/** Casbin's answer, with its cause. */
export interface ModelDecision {
  allowed: boolean;
  /** The rule that decided, if one did. */
  rule?: { line: number; values: readonly string[]; isDeny: boolean };
  /** What went wrong, if that is why it denied. */
  error?: Error;
}

/** A Casbin model and its policy, compiled. It never changes. */
export interface CompiledPolicy {
  /** The names of a request's values, in order. */
  readonly request: readonly string[];
  /** Casbin's answer. An error is a denial. */
  enforce: (...request: unknown[]) => boolean;
  decide: (...request: unknown[]) => ModelDecision;
  /** Only what bears on one subject, fit to send to them. `known` fixes more values, such as `{ dom }`. */
  snapshotFor: (subject: unknown, known?: Readonly<Record<string, unknown>>) => ModelSnapshot;
  /** The objects, as the rules spell them, that a subject is allowed for each action. */
  permissionsOf: (
    subject: unknown,
    known?: Readonly<Record<string, unknown>>,
  ) => Record<string, string[]>;
}

/** Compiles any Casbin model with its policy. What cannot be compiled is refused here, with its line. */
export function compilePolicy(
  model: string | Model,
  policy: PolicySource = "",
  options: CompileOptions = {},
): CompiledPolicy {
  const { onWarning = console.warn, onError = console.error } = options;
  const parsed = typeof model === "string" ? parseModel(model, onWarning) : model;
  const program = new Program(parsed, parsePolicy(parsed, policy, onWarning), options, onWarning);
  const decideParsed = enforcing(program);
  const jsonAmong = (names: readonly string[]): ModelSnapshot["json"] => {
    if (options.acceptJsonRequest !== undefined) return options.acceptJsonRequest || undefined;
    const places = names.flatMap((name, place) =>
      program.matcher.attributePlaces.has(program.request.indexOf(name)) ? [place] : [],
    );
    return places.length > 0 ? places : undefined;
  };
  const json = jsonAmong(program.request);
  const decidingRule: typeof decideParsed = json
    ? (request) => decideParsed(withJsonRead(request, json, program.request))
    : decideParsed;

  function knownOf(subject: unknown, known = {}): Map<string, unknown> {
    const name = program.request[subjectPlaceIn(program)]!;
    if (Object.hasOwn(known, name))
      throw badRequest(`The subject is the request's "${name}", which was given twice.`);
    return new Map([...Object.entries(known), [name, subject]]);
  }

  function enforce(...request: unknown[]): boolean {
    try {
      const found = decidingRule(request);
      return !!found && !found.deny;
    } catch (error) {
      onError(asError(error));
      return false;
    }
  }

  return {
    request: program.request,
    enforce,
    decide(...request) {
      try {
        const found = decidingRule(request);
        const { line = 0, values = [], isDeny = false } = found?.source ?? {};
        return {
          allowed: !!found && !found.deny,
          ...(line > 0 && { rule: { line, values, isDeny } }),
        };
      } catch (error) {
        return { allowed: false, error: asError(error) };
      }
    },

    snapshotFor(subject, given) {
      const known = knownOf(subject, given);
      const names = [...known.keys()];
      const values = withJsonRead([...known.values()], jsonAmong(names), names);
      const snapshot = modelSnapshot(program, new Map(names.map((it, at) => [it, values[at]])));
      const open = jsonAmong(snapshot.request);
      return open ? { ...snapshot, json: open } : snapshot;
    },

    permissionsOf(subject, given) {
      const known = knownOf(subject, given);
      const open = program.request.filter((name) => !known.has(name));
      const [objectAt, actionAt] = ["obj", "act"].map((name) => program.columns.indexOf(name)) as [
        number,
        number,
      ];
      if (open.toSorted().join() !== "act,obj" || objectAt < 0 || actionAt < 0) {
        throw badRequest(
          "permissionsOf needs obj and act in the request and in the rules, and a value for all else.",
        );
      }
      const pairs = program.rules.flatMap(({ values }) =>
        alternativesIn(values[actionAt]!).map((action) => [action, values[objectAt]!] as const),
      );
      return permissionsFrom(
        pairs.filter(([action, object]) =>
          enforce(
            ...program.request.map((name) =>
              name === "obj" ? object : name === "act" ? action : known.get(name),
            ),
          ),
        ),
      );
    },
  };
}

function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
