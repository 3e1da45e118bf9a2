// Generated rules with and without `after`, against their plain meaning and against stock Casbin.
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  deny,
  errors,
  include,
  T0,
} from "../../fixture/app.ts";
import { conditions, STAGES, TIMES } from "../../fixture/conditions.ts";
import { seed } from "../../fixture/worlds.ts";

const verified = createInstance({ verify: true });
const WORDS = ["ann", "f"];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const orNull = (...values) => fc.constantFrom(null, ...values);
const condition = conditions(WORDS, true);

const afters = fc.oneof(
  fc.constant({ text: true, holds: () => true }),
  condition.map(({ text, holds }) => ({ text, holds: (_, after) => holds(after) })),
  fc.tuple(condition, condition).map(([old, next]) => ({
    text: `(${old.text.replaceAll("record.", "before.")}) or (${next.text})`,
    holds: (before, after) => old.holds(before) || next.holds(after),
  })),
  fc.constantFrom("stage", "pages", "ownerId").map((field) => ({
    text: `record.${field} == before.${field}`,
    holds: (before, after) => before.record[field] === after.record[field],
  })),
);
const rules = fc.array(
  fc.record({
    effect: fc.constantFrom(allow, allow, allow, deny),
    when: maybe(condition),
    after: maybe(afters),
  }),
  { minLength: 1, maxLength: 4 },
);
const rows = fc.record({
  ownerId: orNull(...WORDS),
  stage: orNull(...STAGES),
  pages: orNull(0, 2),
  secret: orNull(true, false),
  due: orNull(...TIMES.map((time) => new Date(time))),
  folderId: orNull("f"),
});

const clearRules = () => db.casbinRule.deleteMany({ where: { v3: "edit" } });

function intended(all, before, after) {
  const [allows, denies] = [allow, deny].map((effect) => all.filter((it) => it.effect === effect));
  const meets = ({ when }, at) => when?.holds(at) ?? true;
  const onRow = (some, at) => some.some((it) => !it.after && meets(it, at));
  const onChange = (some) => some.some((it) => meets(it, before) && it.after?.holds(before, after));
  if (onRow(denies, before) || onRow(denies, after) || onChange(denies)) return false;
  return onChange(allows) || (onRow(allows, before) && onRow(allows, after));
}

test("an update is decided as its rules say, also once they were listed and written again", async () => {
  await db.folder.create({ data: { id: "f", tenant: "acme", ownerId: "ann", locked: true } });
  const user = await db.person.update({ where: { id: "ann" }, data: { level: 1, teams: ["f"] } });
  await apply(allow("ann", "show", "*"));
  const outcomes = new Set();
  const property = fc.asyncProperty(
    rules,
    fc.array(fc.tuple(rows, rows), { minLength: 3, maxLength: 3 }),
    async (all, updates) => {
      const written = all.map(({ effect, when, after }) =>
        effect("ann", "edit", "docs", { when: when?.text, after: after?.text }),
      );
      await clearRules();
      await apply(written);
      const listed = (await verified.listPolicy()).rules.filter(({ action }) => action === "edit");
      await clearRules();
      await apply(listed.map(({ id, ...rule }) => ({ type: "addRule", rule })));
      const ann = await verified.accessFor({ userId: "ann", tenant: "acme" });
      for (const [start, data] of updates) {
        const before = await addDoc(start);
        const allowed = await ann.update("docs", before.id, data).then(
          () => true,
          (error) => (error.code === "FORBIDDEN" ? false : Promise.reject(error)),
        );
        const after = await db.doc.update({ where: { id: before.id }, data, include });
        expect(allowed).toBe(
          intended(all, ...[before, after].map((record) => ({ record, user, now: T0 }))),
        );
        outcomes.add(allowed);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: 25 });
  expect(outcomes.size).toBe(2);
  expect(errors).toEqual([]);
});
