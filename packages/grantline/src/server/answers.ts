import { groupBy } from "../compile/group-by.ts";
import type { Decision, Question } from "../snapshot/format.ts";
import type { Judge } from "./judge.ts";
import { tableOf } from "./writes.ts";

const HIDDEN: Decision = {
  allowed: false,
  code: "no-rule",
  reason: "This record does not exist, or you may not see it.",
};

/** Answers a browser's questions with one query for each resource. */
export async function answer(judge: Judge, questions: readonly Question[]): Promise<Decision[]> {
  const { runtime, permissions } = judge;
  const answerable = questions.filter(
    ({ action, resource }) => permissions.knows(action, resource) && runtime.models[resource],
  );
  const answers = new Map<Question, Decision>();
  for (const [resource, group] of groupBy(answerable, (question) => question.resource)) {
    const rows = await tableOf(judge, runtime.store.db, resource).find(group.map(({ id }) => id));
    const visible = new Map(
      rows.filter((row) => judge.sees(resource, row)).map((row) => [row.id, row]),
    );
    for (const question of group) {
      const row = visible.get(question.id);
      if (!row) continue;
      const { rule: _rule, ...decision } = judge.decide(
        question.action,
        resource,
        row,
        question.field,
      );
      answers.set(question, decision);
    }
  }
  return questions.map((question) => answers.get(question) ?? HIDDEN);
}
