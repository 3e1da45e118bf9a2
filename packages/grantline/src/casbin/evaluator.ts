import type { ModelSnapshot } from "../core/snapshot/term.ts";
import { functionsOf, type FunctionOptions } from "./evaluate/functions.ts";
import { modelDecider } from "./evaluate/model-decider.ts";
import { withJsonRead } from "./json-requests.ts";

export type { ModelSnapshot };

/** What `modelEvaluator` takes besides the snapshot. */
export interface EvaluatorOptions extends FunctionOptions {
  /** Hears of each error that made it deny. */
  onError?: ((error: Error) => void) | undefined;
}

/**
 * Decides from a snapshot of any model. It takes the values that `snapshot.request` names. Where a
 * rule needs a function that was not given, it denies.
 */
export function modelEvaluator(
  snapshot: ModelSnapshot,
  options: EvaluatorOptions = {},
): (...request: unknown[]) => boolean {
  if (snapshot.format !== "model-1") throw new Error("This snapshot has an unknown format.");
  const decide = modelDecider(snapshot.rules, snapshot.isOrdered, functionsOf(options));
  return (...request) => {
    try {
      if (request.length !== snapshot.request.length)
        throw new Error(`A request has the values ${snapshot.request.join(", ")}.`);
      const rule = decide(withJsonRead(request, snapshot.json, snapshot.request));
      return !!rule && !rule.deny;
    } catch (error) {
      options.onError?.(error as Error);
      return false;
    }
  };
}
