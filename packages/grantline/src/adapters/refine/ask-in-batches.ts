import type { Decision, Question } from "../../core/snapshot/format.ts";

const MAX_BATCH = 1_000;

/** Sends the questions of one render together. One that gets no answer resolves to nothing. */
export function askInBatches(
  ask: (questions: Question[]) => Promise<Decision[]>,
): (question: Question) => Promise<Decision | undefined> {
  const queue: [Question, (decision: Decision | undefined) => void][] = [];
  async function flush(): Promise<void> {
    const batch = queue.splice(0, MAX_BATCH);
    if (queue.length > 0) void flush();
    const decisions = await Promise.resolve(batch.map(([question]) => question))
      .then(ask)
      .catch(() => []);
    batch.forEach(([, resolve], index) => resolve(decisions[index]));
  }
  return (question) =>
    new Promise((resolve) => {
      if (queue.push([question, resolve]) === 1) setTimeout(() => void flush());
    });
}
