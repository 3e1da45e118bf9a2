import type { Answer, Check } from "../../core/snapshot/carried-answers.ts";
import { evaluatorOf, PENDING, type MoreTypes } from "../../core/snapshot/evaluator.ts";
import type { Decision, Question, Snapshot } from "../../core/snapshot/format.ts";

/** Sends the checks that the snapshot cannot decide to the server's `authz.ask`. */
export type Ask = (questions: Question[]) => Promise<Decision[]>;

export type { Check };

export interface Store {
  subscribe: (listener: () => void) => () => void;
  decide(check: Check): Decision;
  /** The decision of the server render, which hydration must repeat. */
  atFirstPaint(check: Check): Decision;
}

const TICK_MS = 1_000;
const ANSWER_LIFETIME_MS = 30_000;
const MAX_BATCH = 1_000;

const FAILED: Decision = {
  allowed: false,
  code: "no-rule",
  reason: "Access could not be checked.",
};

/** One snapshot's decisions over time. `clock` gives the server's time. */
export function createStore(
  snapshot: Snapshot | null,
  renderedAt: number,
  clock: () => number,
  ask: Ask | undefined,
  more?: MoreTypes,
): Store {
  const evaluate = evaluatorOf(snapshot, more);
  const listeners = new Set<() => void>();
  const answers = new Map<string, Answer>();
  const queue: [question: Question, answer: { decision: Decision }][] = [];
  let now = clock();
  let timer: ReturnType<typeof setInterval> | undefined;

  // React renders again only where a decision changed, so a tick is cheap. It also covers sleep.
  function notify(): void {
    now = clock();
    for (const [key, { at }] of answers) {
      if (now - at > 2 * ANSWER_LIFETIME_MS) answers.delete(key);
    }
    for (const listener of listeners) listener();
  }

  async function flush(): Promise<void> {
    const batch = queue.splice(0, MAX_BATCH);
    if (queue.length) void flush();
    const decisions = await ask?.(batch.map(([question]) => question)).catch(() => []);
    batch.forEach(([, answer], index) => (answer.decision = decisions?.[index] ?? FAILED));
    notify();
  }

  return {
    subscribe(listener) {
      listeners.add(listener);
      timer ??= setInterval(notify, TICK_MS);
      return () => {
        listeners.delete(listener);
        if (!listeners.size) timer = void clearInterval(timer);
      };
    },

    atFirstPaint(check) {
      const [action, resource, record, field] = check;
      return (
        more?.carried(snapshot, check)?.decision ??
        evaluate(action, resource, record, field, renderedAt)
      );
    },

    decide(check) {
      const [action, resource, record, field] = check;
      if (!timer) now = clock();
      const decision = evaluate(action, resource, record, field, now);
      // The server has the whole record, so it can decide what this one lacks too.
      if (decision !== PENDING && decision.code !== "bad-record") return decision;
      // The whole record is in the key, so an edit asks again.
      const key = JSON.stringify(check, (_, it: unknown) =>
        typeof it === "bigint" ? `${it}` : it,
      );
      const answer = answers.get(key) ??
        more?.carried(snapshot, check) ?? {
          decision,
          at: -Infinity,
        };
      if (now - answer.at > ANSWER_LIFETIME_MS) {
        answer.at = now;
        answers.set(key, answer);
        const id = more
          ? more.idOf(record, snapshot?.actions[`${resource}.${action}`]?.key)
          : (record as Question | undefined)?.id;
        if (queue.push([{ action, resource, field, id }, answer]) === 1)
          setTimeout(() => void flush());
      }
      return answer.decision;
    },
  };
}
