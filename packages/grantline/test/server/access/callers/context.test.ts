import { defineCatalog } from "grantline";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  accessOf,
  ACME,
  add,
  catalog,
  createInstance,
  db,
  errors,
  grantline,
  insertRow,
  publish,
  refusal,
  rulesOf,
  seat,
  user,
  visitor,
} from "../../../fixture/hub/app.ts";
import { allowed } from "../../../fixture/hub/parties.ts";

const sees = (context) => allowed(visitor({ context }), "show", "docs");

describe("a value that the request lacks", () => {
  const isOwner = ({ record, context }) => record.ownerId.eq(context.token);
  const isLinked = ({ record, context }) => record.links.some((it) => it.name.eq(context.token));
  const addDocs = async () => {
    await add("doc", "no owner");
    await add("doc", "owned", { ownerId: "t", links: { create: { name: "t" } } });
  };

  test.each([
    ["equals no null", isOwner, ["owned"], []],
    ["differs from nothing", (it) => isOwner(it).not(), ["no owner"], []],
    ["is in no related row", isLinked, ["owned"], []],
    ["is not known to be in none", (it) => isLinked(it).not(), ["no owner"], ["no owner"]],
    [
      "leaves the other side of an or",
      (it) => isOwner(it).or(it.record.ownerId.eq(null)),
      ["no owner", "owned"],
      ["no owner"],
    ],
  ])("%s", async (_, when, withValue, without) => {
    await addDocs();
    await publish(({ anyone }) => anyone().allow("show", "docs", { when }));
    expect(await sees({ token: "t" })).toEqual(withValue);
    expect(await sees({})).toEqual(without);
  });

  test.each([
    ["", (it) => isOwner(it).not(), ["owned"], []],
    [" inside some", isLinked, ["no owner"], ["no owner"]],
    [
      " only where it needs it",
      (it) => it.record.ownerId.ne(null).and(isOwner(it).not()),
      ["no owner", "owned"],
      ["no owner"],
    ],
  ])("makes a deny deny%s", async (_, when, withValue, without) => {
    await addDocs();
    await publish(({ anyone }) => anyone().allow("show", "docs").deny("show", "docs", { when }));
    expect(await sees({ token: "t" })).toEqual(withValue);
    expect(await sees({})).toEqual(without);
  });

  test("is spelled out in the stored form, or else the row is unreadable", async () => {
    await addDocs();
    const test = "r.obj.attrs.ownerId == r.ctx.given.token";
    for (const condition of [
      test,
      `(r.ctx.given.token == null ? true : ${test})`,
      `!(r.ctx.given.token == null ? false : ${test})`,
      `(r.ctx.given.link == null ? false : ${test})`,
      `(r.ctx.given.token == null ? false : ${test} || r.obj.attrs.size == null)`,
      "r.ctx.tenant != null && r.ctx.tenant.plan == 'pro'",
    ])
      await insertRow("p", "*:anyone", "*", "docs", "show", condition, "allow");
    expect(await sees({ token: "t" })).toEqual([]);
    expect(errors).toHaveLength(6);
  });
});

test("a service account lacks a user's attributes in the same way", async () => {
  await add("room", "hall");
  const abroad = ({ user }) => user.region.ne("hq");
  await publish(({ service }) => {
    service("a").allow("show", "rooms", { when: abroad });
    service("b")
      .allow("show", "rooms")
      .deny("show", "rooms", { when: (it) => abroad(it).not() });
    service("c").allow("show", "rooms");
  });
  const seen = (service) => allowed({ service, tenant: ACME }, "show", "rooms");
  expect([await seen("a"), await seen("b"), await seen("c")]).toEqual([[], [], ["hall"]]);
});

test("a request with no tenant lacks its facts, and a rule can ask whether it has one", async () => {
  await db.site.create({ data: { name: "own", userId: "ann" } });
  const isFree = ({ tenant }) => tenant.plan.eq("free");
  await publish(({ signedIn }) =>
    signedIn()
      .allow(["show", "edit", "delete"], "sites")
      .deny("edit", "sites", { when: isFree })
      .deny("delete", "sites", { when: (it) => it.tenant.ne(null).and(isFree(it)) }),
  );
  expect(await allowed({ userId: "ann" }, "edit", "sites")).toEqual([]);
  expect(await allowed({ userId: "ann" }, "delete", "sites")).toEqual(["own"]);
});

test.each([
  [{ tokne: "a" }, '"tokne" is not in the catalog. Did you mean "token"?'],
  [{ token: 5 }, '"token" is not what the catalog declares'],
  [{ token: { not: "" } }, '"token" is not what'],
  [{ email: "hunter2" }, '"email" is not what'],
  [{ token: "hunter2".repeat(300) }, "2000 characters"],
  [{ tokens: Array(101).fill("hunter2") }, "100 items"],
  [{ token: "hunter2\0" }, "not valid text"],
  ["hunter2", "must be an object"],
])("wrong context is refused, and not repeated: %#", async (context, message) => {
  const error = await accessOf(visitor({ context })).catch((it) => it);
  expect(error).toMatchObject(refusal("BAD_REQUEST", message));
  expect(`${error.message} ${error.cause}`).not.toContain("hunter2");
});

test("context reaches no snapshot, no log and no share", async () => {
  const logged = [];
  const log = (...line) => logged.push(line);
  const logger = { debug: log, info: log, warn: log, error: log };
  const instance = createInstance({ logger, onLog: log });
  const doc = await add("doc", "hunter2", { ownerId: "ann" });
  await seat("ann", "EDITOR");
  await publish(({ role }) =>
    role("editor")
      .allow(["show", "edit"], "docs", {
        when: ({ record, context }) =>
          record.name.eq(context.token).or(record.name.in(context.tokens)),
      })
      .allow("share", "docs")
      .allow("delete", "docs", { when: ({ record }) => record.can("edit").not() }),
  );
  const accessWith = (token) =>
    instance.accessFor(user("ann", { context: { token, tokens: [token] } }));
  const [access, other] = [await accessWith("hunter2"), await accessWith("other")];
  await access.share("docs", doc.id, { action: "show", to: { user: "bob" } });
  await expect(access.delete("docs", doc.id)).rejects.toThrow();

  const all = [access.snapshot(), logged, await grantline.listPolicy(), Object.entries(access)];
  expect(logged).not.toEqual([]);
  expect(JSON.stringify(all)).not.toContain("hunter2");
  expect(access.snapshot().caller).not.toBe(other.snapshot().caller);
  expect(await allowed(user("bob"), "show", "docs")).toEqual([]);
});

test("two requests that differ in a flag, a scope or a plan share no compiled rules", async () => {
  await seat("ann", "EDITOR");
  await publish(({ role }) =>
    role("editor").allow("list", "docs", {
      when: ({ context, tenant }) => context.secondFactor.eq(true).and(tenant.plan.eq("pro")),
    }),
  );
  const lists = async (context, rest) =>
    (await accessOf(user("ann", { context, ...rest }))).can("list", "docs");
  const passed = { secondFactor: true };
  expect(await lists(passed)).toBe(true);
  for (const context of [{ secondFactor: false }, { unlocked: true }, undefined])
    expect(await lists(context)).toBe(false);
  expect(await lists(passed, { scopes: [] })).toBe(false);
  await db.team.updateMany({ data: { plan: "free" } });
  expect(await lists(passed)).toBe(false);
});

test("what the catalog or the set-up lacks is named", async () => {
  const { definition } = catalog;
  const context = z.object({ link: z.object({ id: z.string() }) });
  expect(() => defineCatalog({ ...definition, context })).toThrow('"link" must be text');
  expect(() => createInstance({ tenantFacts: undefined })).toThrow("Give `tenantFacts` both");
  const incomplete = createInstance({ tenantFacts: () => ({ plan: "pro" }) });
  await expect(incomplete.accessFor(visitor())).rejects.toThrow(`tenant's "rooms" is missing`);
  const when = ({ context }) => context.token.eq(null);
  expect(() => rulesOf(({ anyone }) => anyone().allow("list", "docs", { when }))).toThrow(
    "context.token is never null",
  );
});
