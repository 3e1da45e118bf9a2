import { allTypes } from "../../core/snapshot/all-types.ts";
import type { MoreTypes } from "../../core/snapshot/evaluator.ts";
import type { Decision, Question } from "../../core/snapshot/format.ts";
import type { Ask } from "./store.ts";

const MAX_REMEMBERED = 10_000;

const textOf = ({ action, resource, id, field }: Question): string =>
  JSON.stringify([action, resource, id, field]);

/** After related rows change, each answer is asked again. The last one shows meanwhile, so no button flickers. */
export function askingAgain(server: Ask): {
  ask: Ask;
  /** For a store that takes all answers from before this time for stale. */
  typesAt(staleBefore: number): MoreTypes;
} {
  const latest = new Map<string, Decision>();
  return {
    async ask(questions) {
      const decisions = await server(questions);
      if (latest.size > MAX_REMEMBERED) latest.clear();
      decisions.forEach((decision, at) => latest.set(textOf(questions[at]!), decision));
      return decisions;
    },
    typesAt: (staleBefore) => ({
      ...allTypes,
      carried(snapshot, check) {
        const own = allTypes.carried(snapshot, check);
        if (staleBefore === 0 || (own && own.at >= staleBefore)) return own;
        const [action, resource, record, field] = check;
        const id = allTypes.idOf(record, snapshot?.actions[`${resource}.${action}`]?.key);
        const decision = latest.get(textOf({ action, resource, id, field })) ?? own?.decision;
        return decision && { decision, at: -Infinity };
      },
    }),
  };
}
