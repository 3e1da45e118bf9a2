import { idOf, typedId } from "../../core/catalog/record-id.ts";
import type { Decision, Question } from "../../core/snapshot/format.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { RequestDecisions } from "./request-decisions.ts";

const HIDDEN: Decision = {
  allowed: false,
  code: "no-rule",
  reason: "This record does not exist, or you may not see it.",
};

/** Answers a browser's questions with one query for each resource. */
export async function answer(
  decisions: RequestDecisions,
  questions: readonly Question[],
): Promise<Decision[]> {
  const { runtime, permissions } = decisions;
  const answerable = questions.filter(({ action, resource }) =>
    permissions.knows(action, resource),
  );
  const records = new Map<Question, unknown>();
  for (const [name, group] of groupBy(answerable, (question) => question.resource)) {
    const resource = permissions.schema.resources.get(name)!;
    const keyOf = ({ id }: Question): string | number | undefined =>
      id === undefined ? id : typedId(resource, String(id));
    const ids = group.flatMap((question) => keyOf(question) ?? []);
    const table = runtime.models[name] ? runtime.table(runtime.store.db, name) : undefined;
    const rows = (await table?.find(ids)) ?? [];
    const actions = new Set(group.map(({ action }) => action)).add(resource.read!);
    await decisions.askDatabase(
      rows.flatMap((row) => [...actions].map((action) => [action, name, row] as const)),
    );
    const visible = new Map(
      rows
        .filter((row) => decisions.sees(name, row))
        .map((row) => [table!.keyOf(idOf(resource, row)), row]),
    );
    for (const question of group) {
      const row = visible.get(table?.keyOf(keyOf(question)));
      if (!resource.actions.includes(question.action)) records.set(question, undefined);
      else if (row) records.set(question, row);
    }
  }
  await decisions.askDeciders(
    [...records].map(([{ action, resource }, record]) => [action, resource, record]),
  );

  return questions.map((question) => {
    if (!records.has(question)) return HIDDEN;
    const { rule: _rule, ...decision } = decisions.decide(
      question.action,
      question.resource,
      records.get(question),
      question.field,
    );
    return decision;
  });
}
