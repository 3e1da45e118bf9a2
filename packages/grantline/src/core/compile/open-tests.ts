import { isRelationTest, mapTests, testsOf } from "../conditions/logic.ts";
import type { Condition, RelationTest, SnapshotRule } from "../snapshot/format.ts";

const MAX_KEPT_DECIDERS = 64;

/** The tests in an action's rules that only the database can decide, and what follows from its answers. */
export class OpenTests<Decide = unknown> {
  readonly tests: readonly RelationTest[];
  readonly #places = new Map<string, number>();
  readonly #deciders = new Map<string, Decide>();

  constructor(
    private readonly rules: readonly SnapshotRule[],
    private readonly build: (rules: SnapshotRule[]) => Decide,
    /** The test as the database is to be asked it. */
    asAsked = (test: RelationTest): Condition => test,
  ) {
    const all = rules.flatMap(({ when = true }) => testsOf(when).filter(isRelationTest));
    const distinct = new Map(all.map((test) => [JSON.stringify(test), test]));
    for (const text of distinct.keys()) this.#places.set(text, this.#places.size);
    this.tests = [...distinct.values()].map((test) => asAsked(test) as RelationTest);
  }

  /** The evaluator for a record on which the tests came out so. */
  given(answers: readonly boolean[]): Decide {
    const key = answers.map(Number).join("");
    const kept = this.#deciders.get(key);
    if (kept) return kept;
    const answered = (when: Condition): Condition =>
      mapTests(when, (test) =>
        isRelationTest(test) ? answers[this.#places.get(JSON.stringify(test))!]! : test,
      );
    const decide = this.build(
      this.rules.map((rule) => ({ ...rule, when: answered(rule.when ?? true) })),
    );
    if (this.#deciders.size < MAX_KEPT_DECIDERS) this.#deciders.set(key, decide);
    return decide;
  }
}
