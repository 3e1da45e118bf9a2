import { expect, test } from "vitest";
import { accessOf, add, apply, seat, user } from "../../../fixture/hub/app.ts";

/** Ann's edit of a doc, in a team on the Pro plan with no limit of rooms. */
async function decideEdit({ allow, deny, show, size = null }) {
  const rule = (effect, when, action = "edit") => ({
    type: "addRule",
    rule: { effect, to: { role: "editor" }, resource: "docs", action, when },
  });
  await apply(rule("allow", allow), deny ? rule("deny", deny) : [], rule("allow", show, "show"));
  await seat("ann", "EDITOR");
  return (await accessOf(user("ann"))).check("edit", "docs", await add("doc", "doc", { size }));
}

test.each([
  ["the rule is for requests with no tenant", { allow: "tenant == null" }],
  [
    "the plan that is allowed is denied too",
    { allow: "tenant.plan == 'max'", deny: "tenant.plan != 'pro'" },
  ],
  [
    "the other plan takes away an action that is needed",
    { allow: "tenant.plan == 'max' and record.can('show')", show: "tenant.plan == 'pro'" },
  ],
  ["the record has no value to fit a limit", { allow: "record.size < tenant.maxRooms" }],
])("no upgrade is offered where %s", async (_, rules) => {
  const decision = await decideEdit(rules);
  expect([decision.allowed, decision.needsUpgrade]).toEqual([false, undefined]);
});

test.each([
  ["another plan", { allow: "tenant.plan == 'max'", deny: "tenant.plan == 'free'" }],
  ["a plan that no rule names", { deny: "tenant.plan in ['free', 'pro']" }],
  ["a limit above the record's size", { allow: "record.size < tenant.maxRooms", size: 500 }],
  ["two facts at once", { allow: "tenant.plan == 'max' and tenant.rooms < tenant.maxRooms" }],
])("an upgrade is offered where %s would allow", async (_, rules) => {
  expect(await decideEdit(rules)).toMatchObject({ allowed: false, needsUpgrade: true });
});
