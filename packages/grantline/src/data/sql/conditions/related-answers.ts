import type { Resource } from "../../../core/catalog/types.ts";
import type { OpenTests } from "../../../core/compile/open-tests.ts";
import type { Permissions } from "../../../core/compile/permissions.ts";
import type { Update } from "../../../core/compile/update-decider.ts";
import { SIDES } from "../../../core/conditions/before-after.ts";
import { compare, variablesOf } from "../../../core/conditions/logic.ts";
import { PENDING, SOME_RECORD } from "../../../core/snapshot/evaluator.ts";
import type { Condition, Decision } from "../../../core/snapshot/format.ts";
import { groupBy } from "../../../core/utilities/group-by.ts";
import type { Queryable } from "../connection/database.ts";
import { answerConditions, type Subject } from "./answer-conditions.ts";
import { ConditionSql, type SqlOptions } from "./condition-sql.ts";
import { FEW } from "../recursion/recursive-test.ts";

/** A check that is about to be made. For the check after an update, the new row and then the old one. */
export type ComingCheck = readonly [
  action: string,
  resource: string,
  record: unknown,
  before?: unknown,
];

interface Need {
  resource: Resource;
  subject: Subject;
  /** The object by which the answers are found again. */
  owner: object;
  open: OpenTests;
}

/** What the database has said of the rows that are related to one request's records. */
export class RelatedAnswers {
  readonly #answers = new WeakMap<object, Map<OpenTests, readonly boolean[]>>();

  constructor(
    private readonly permissions: Permissions,
    private readonly now: number,
  ) {}

  /** Whether `fetch` would ask the database anything. */
  areNeededFor(checks: readonly ComingCheck[]): boolean {
    return checks.some((check) => this.#needsOf(check).length > 0);
  }

  /** Asks again whatever these checks leave open, with a statement for each resource. It gives the tables that it read. */
  async fetch(
    db: Queryable,
    checks: readonly ComingCheck[],
    options: Omit<SqlOptions, "isForFew"> = {},
  ): Promise<Set<Resource>> {
    const tablesRead = new Set<Resource>();
    const needs = checks.flatMap((check) => this.#needsOf(check));
    const groups = groupBy(needs, (it) => `${it.resource.name} ${"record" in it.subject}`);
    for (const group of groups.values()) {
      const sets = [...new Set(group.map(({ open }) => open))];
      const tests = new Map(sets.flatMap((it) => it.tests).map((it) => [JSON.stringify(it), it]));
      const texts = [...tests.keys()];
      const places = new Map(
        sets.map((open) => [open, open.tests.map((it) => texts.indexOf(JSON.stringify(it)))]),
      );
      // Walking down from the top would lock every row on which the action is allowed.
      const isForFew = !!options.locks || new Set(group.map(({ owner }) => owner)).size <= FEW;
      const builder = new ConditionSql(this.permissions, this.now, { ...options, isForFew });
      // A record is asked about once, for all of its actions.
      const idOf = ({ subject }: Need): object => subject.record ?? subject;
      const subjects = new Map(group.map((need) => [idOf(need), need.subject]));
      const rows = new Map([...subjects.keys()].map((id, at) => [id, at]));
      const found = await answerConditions(
        db,
        builder,
        group[0]!.resource,
        [...tests.values()],
        [...subjects.values()],
      );
      for (const need of group) {
        const { owner, open } = need;
        const row = found[rows.get(idOf(need))!]!;
        const answers = places.get(open)!.map((place) => row[place]!);
        const known = this.#answers.get(owner) ?? new Map<OpenTests, readonly boolean[]>();
        this.#answers.set(owner, known.set(open, answers));
      }
      for (const resource of builder.named.tables) tablesRead.add(resource);
    }
    return tablesRead;
  }

  /** Keeps others from changing the to-one records whose attributes an action's rules read. False if there are none. */
  async lockFollowed(
    db: Queryable,
    action: string,
    resource: Resource,
    records: readonly object[],
  ): Promise<boolean> {
    const { reads = [] } = resource.asksDatabase ? this.permissions.rules(action, resource) : {};
    const relations = [...resource.attributes].filter(
      ([path, { type }]) => type === "relation" && reads.some(([it]) => it.startsWith(`${path}.`)),
    );
    if (relations.length === 0 || records.length === 0) return false;
    const tests = relations.map(([path]): Condition => compare("eq", ["record", path], null));
    const builder = new ConditionSql(this.permissions, this.now, { locks: true });
    const subjects = records.map((record) => ({ record }));
    await answerConditions(db, builder, resource, tests, subjects);
    return true;
  }

  /** A check that the rules alone leave open. It stays so unless `fetch` was given this very record. */
  decide(
    action: string,
    resource: string,
    record: unknown,
    field?: string,
    update?: Update,
  ): Decision {
    const { permissions, now } = this;
    if (!update) {
      const open = permissions.openTests(action, resource);
      const answers = open && this.#answers.get(record as object)?.get(open);
      return answers ? open.given(answers)(record, field, now) : PENDING;
    }
    const side = record === update.before ? "before" : "after";
    const open = permissions.openTestsOfUpdate(action, resource)?.[side];
    const answers = open && this.#answers.get(update.after as object)?.get(open);
    return answers ? open.given(answers)(record, update, field, now) : PENDING;
  }

  #needsOf([action, name, record, before]: ComingCheck): Need[] {
    const { permissions, now } = this;
    const resource = permissions.schema.resources.get(name);
    if (!resource?.asksDatabase || !record || record === SOME_RECORD) return [];
    const owner = record;
    if (before && permissions.updateDecider(action, name)) {
      const tests = permissions.openTestsOfUpdate(action, name);
      const subject = { before, after: owner };
      return tests ? SIDES.map((side) => ({ resource, subject, owner, open: tests[side] })) : [];
    }
    const open = permissions.openTests(action, name);
    if (!open) return [];
    const whole = permissions.evaluate(action, name, record, undefined, now);
    const isOpen =
      whole.code === "pending" ||
      (whole.code !== "bad-record" && readsField(permissions, action, resource));
    return isOpen ? [{ resource, subject: { record: owner }, owner, open }] : [];
  }
}

const fieldReaders = new WeakMap<object, boolean>();

/** Whether a field can be decided otherwise than its record. */
export function readsField(permissions: Permissions, action: string, resource: Resource): boolean {
  const entry = permissions.rules(action, resource);
  if (!fieldReaders.has(entry)) {
    const variables = entry.rules.flatMap(({ when = true }) => variablesOf(when));
    fieldReaders.set(
      entry,
      variables.some(([kind]) => kind === "field"),
    );
  }
  return fieldReaders.get(entry)!;
}
