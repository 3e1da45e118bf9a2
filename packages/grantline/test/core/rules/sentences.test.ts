import { beforeEach, expect, test } from "vitest";
import { consoleOf } from "../../fixture/admin.ts";
import { allow, apply, deny, insertRow, member, T0 } from "../../fixture/app.ts";

const cy = consoleOf("cy");

beforeEach(() => apply(allow("role:root", "*", "*"), member("cy", "root")));

const where = (when) => allow("role:author", "edit", "docs", { when });

test.each([
  [where("record.ownerId == user.id"), "Authors can edit docs where the owner is them"],
  [
    where("5 < record.pages or record.folder.team.region != user.region"),
    "Authors can edit docs where the pages is more than 5 or the folder’s team’s region is not their region",
  ],
  [
    where("not (record.stage in ['draft', 'final']) and now < record.due"),
    "Authors can edit docs where the stage is not “draft” or “final” and the due is after the time",
  ],
  [
    where("not (record.secret and record.folder.teamId in user.teams)"),
    "Authors can edit docs where it is not so that (the secret is true and the folder’s team is one of their teams)",
  ],
  [
    deny("role:support", "show", "docs", { fields: ["score", "pages"], until: "2031-02-03" }),
    "People in “support” cannot see the fields pages and score of docs, until 2031-02-03 00:00 UTC",
  ],
  [
    allow("ann", "edit", "docs", { record: 7, fields: ["title"] }),
    "This person can edit the record “7” of docs, but only the field title",
  ],
  [allow("role:admin", "manage", "policy"), "Admins can manage the policy"],
])("a rule reads as a sentence: %#", async ({ rule }, sentence) => {
  expect((await cy.preview({ rule })).sentence).toBe(sentence);
});

test("Health finds each kind of entry that never matters, and no other", async () => {
  await apply(
    allow("role:base", "show", "docs", { when: "record.pages > 1" }),
    member("role:upper", "base"),
    member("ann", "upper"),
    allow("role:upper", "show", "docs", { when: "record.pages > 5" }),
    allow("role:upper", "show", "docs", { when: "record.pages > 0" }),
    allow("ann", "show", "docs", { when: "record.pages > 5" }),
    deny("role:base", "delete", "docs"),
    allow("role:upper", "delete", "docs", { record: 1 }),
    allow("bob", "list", "docs", { until: new Date(T0) }),
    member("bob", "lapsed", { until: new Date(T0) }),
    allow("bob", "edit", "docs", { when: "record.secret and record.secret == false" }),
  );
  await insertRow("p", "role:base", "*", "docs", "delete", "true", "deny");
  await insertRow("p", "role:base", "*", "invoices", "pay", "true", "allow");
  expect(
    (await cy.health({})).items.map(
      ({ kind, entry, role }) => `${kind}: ${entry?.sentence ?? role}`,
    ),
  ).toEqual([
    "unreadable: p, role:base, *, invoices, pay, true, allow",
    "expired: BOB can list docs, until 2030-01-01 00:00 UTC",
    "expired: BOB has the role “lapsed”, until 2030-01-01 00:00 UTC",
    "impossible: BOB can edit docs where the secret is true and the secret is false",
    "duplicate: People in “base” cannot delete docs",
    "shadowed: Uppers can delete the record “1” of docs",
    "shadowed: Uppers can see docs where the pages is more than 5",
    "no-members: lapsed",
  ]);
});
