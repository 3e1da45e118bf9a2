import { describe, expect, onTestFinished, test } from "vitest";
import {
  addDoc,
  allow,
  apply,
  clock,
  db,
  deny,
  include,
  member,
  removal,
  T0,
} from "../../../fixture/app.ts";
import { ANN, guardsOn, nextOf, procedure, router } from "./support.ts";

const until = new Date(T0 + 10);
const ENDED = "SERVICE_UNAVAILABLE";

/** A subscription that asks its access once, and then yields without end. Gives its next item. */
async function keeping(ask, options = {}, identity = ANN) {
  const { allowSignedIn, session } = guardsOn(options);
  session.identity = identity;
  const app = router({
    feed: procedure.use(allowSignedIn()).subscription(async function* ({ ctx }) {
      await ask(ctx.access);
      for (;;) yield "item";
    }),
  });
  const feed = await app.createCaller({}).feed();
  onTestFinished(() => feed.return());
  expect(await nextOf(feed)).toBe("item");
  return () => nextOf(feed);
}

const filter = (access) => access.where("show", "docs");
const whileDue = (action = "show") => allow("ann", action, "docs", { when: "record.due > now" });

describe("a subscription ends when a filter that it holds runs out", () => {
  test.each([
    ["by the end of a share", (id) => allow("ann", "show", "docs", { record: id, until })],
    ["by the record's own time", () => whileDue()],
    [
      "by a deny on the record's time",
      () => [
        allow("ann", "show", "docs"),
        deny("ann", "show", "docs", { when: "record.due <= now" }),
      ],
    ],
    [
      "by the end of one share in 1,001",
      (id) => [
        allow("ann", "show", "docs", { record: id, until }),
        ...Array.from({ length: 1_000 }, (_, at) =>
          allow("ann", "show", "docs", { record: id + at + 1 }),
        ),
      ],
    ],
    [
      "by a time inside a condition on a hidden field",
      () => [
        allow("ann", "show", "docs", {
          when: `record.pages == 1 or now < date('${until.toISOString()}')`,
        }),
        deny("ann", "show", "docs", { fields: ["pages"] }),
      ],
    ],
    [
      "by the end of a membership",
      () => [
        allow("ann", "list", "docs"),
        allow("role:staff", "show", "docs"),
        member("ann", "staff", { tenant: "acme", until }),
      ],
    ],
  ])("%s", async (_, rules) => {
    const { id } = await addDoc({ due: until });
    await apply(rules(id));
    const next = await keeping(filter);
    clock.now = T0 + 9;
    expect(await next()).toBe("item");
    clock.now = T0 + 10;
    expect(await next()).toBe(ENDED);
  });

  test.each([
    ["a filter for another action", (access) => access.where("edit", "docs")],
    ["a query", (access) => access.query("docs", {})],
    [
      "a query of a related resource",
      (access) => access.query("folders", { include: { docs: true } }),
    ],
    ["an allow", (access, doc) => access.can("edit", "docs", doc)],
    ["a masked row", (access, doc) => access.mask("docs", doc)],
    ["a masked relation", (access, doc) => access.mask("folders", { ...doc.folder, docs: [doc] })],
  ])("so does %s", async (_, ask) => {
    await db.folder.create({ data: { id: "f", tenant: "acme", locked: false } });
    const doc = await addDoc({ due: until, folderId: "f" });
    await apply(whileDue(), whileDue("edit"), allow("ann", "show", "folders"));
    const next = await keeping((access) => ask(access, doc));
    clock.now = T0 + 9;
    expect(await next()).toBe("item");
    clock.now = T0 + 10;
    expect(await next()).toBe(ENDED);
  });

  test("for a row that was written after the filter was made", async () => {
    await apply(whileDue());
    const next = await keeping(filter);
    clock.now = T0 + 100;
    expect(await next()).toBe("item");
    await addDoc({ due: until });
    expect(await next()).toBe(ENDED);
  });

  test("for a row that only a later filter admitted", async () => {
    await addDoc({ due: until });
    await apply(allow("ann", "show", "docs", { when: "record.due <= now and now <= record.due" }));
    let held;
    const next = await keeping((access) => filter((held = access)));
    clock.now = T0 + 10;
    expect(await next()).toBe("item");
    filter(held);
    clock.now = T0 + 11;
    expect(await next()).toBe(ENDED);
  });

  test("with no model to ask, once the filter is as old as recheckMs", async () => {
    await apply(whileDue());
    const next = await keeping(filter, { models: {}, recheckMs: 5_000 });
    clock.now = T0 + 4_999;
    expect(await next()).toBe("item");
    clock.now = T0 + 5_000;
    expect(await next()).toBe(ENDED);
  });
});

test("a subscription ends when the rules behind its filter for another action change", async () => {
  const edits = allow("ann", "edit", "docs");
  await apply(edits, allow("ann", "list", "docs"));
  const next = await keeping((access) => access.where("edit", "docs"));
  await apply(removal(edits));
  expect(await next()).toBe(ENDED);
});

test("a subscription that asked nothing ends when the rules for seeing change", async () => {
  await apply(allow("ann", "list", "docs"));
  const next = await keeping(() => undefined);
  await apply(allow("ann", "show", "docs"));
  expect(await next()).toBe(ENDED);
});

test("a subscription ends when its user's default tenant changes", async () => {
  await apply(allow("ann", "list", "docs"));
  let home = "acme";
  const users = {
    find: (ids) => ids.map((id) => ({ id, level: null, region: null, teams: [] })),
    defaultTenant: () => home,
  };
  const next = await keeping((access) => access.tenant, { users }, { userId: "ann" });
  home = "globex";
  expect(await next()).toBe(ENDED);
});

describe("time passes, and a subscription goes on", () => {
  test("when it holds nothing that time bears on", async () => {
    await addDoc({ due: until });
    await apply(whileDue(), allow("ann", "edit", "docs", { until }), allow("ann", "show", "teams"));
    const next = await keeping((access) => access.where("show", "teams"));
    clock.now = T0 + 3_600_000;
    expect(await next()).toBe("item");
  });

  test("when only rows that its filter never admitted run out", async () => {
    await addDoc({ due: until, tenant: "globex", ownerId: "ann" });
    await addDoc({ due: until, ownerId: "bob" });
    await addDoc({ due: new Date(T0 - 1), ownerId: "ann" });
    await apply(
      allow("ann", "show", "docs", { when: "record.due > now and record.ownerId == user.id" }),
    );
    const next = await keeping(filter);
    clock.now = T0 + 3_600_000;
    expect(await next()).toBe("item");
  });

  test("on the real clock, under a filter with the time in it", async () => {
    await addDoc({ due: new Date("2999-01-01") });
    await apply(whileDue());
    const next = await keeping(
      async (access) =>
        access.mask("docs", await db.doc.findFirst({ where: filter(access), include })),
      { now: Date.now },
    );
    for (let count = 0; count < 20; count++) expect(await next()).toBe("item");
  });
});
