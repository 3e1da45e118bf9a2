import { expect, test } from "vitest";
import { accessOf, addDoc, allow, apply, clock, db, T0 } from "../../fixture/app.ts";

const count = async () => db.doc.count({ where: (await accessOf("ann")).where("show", "docs") });

test("what the app does to a filter does not reach the next request", async () => {
  await apply(allow("ann", "show", "docs", { when: "record.ownerId == user.id" }));
  await Promise.all([addDoc({ ownerId: "ann" }), addDoc({ ownerId: "bob" })]);
  for (const part of (await accessOf("ann")).where("show", "docs").AND)
    for (const name in part) delete part[name];
  expect(await count()).toBe(1);
});

test("a filter follows the time", async () => {
  const until = new Date(T0 + 1_000);
  await apply(allow("ann", "view", "policy"), allow("ann", "show", "docs", { until }));
  await addDoc();
  expect(await count()).toBe(1);
  clock.now = T0 + 1_000;
  expect(await count()).toBe(0);
});
