// @vitest-environment jsdom
import { modelEvaluator } from "grantline/casbin/evaluator";
import { createAuthorizer, createCan } from "grantline/client";
import { beforeEach, describe, expect, test } from "vitest";
import { compile, modelOf } from "../casbin/models.ts";

const READ = { read: ["data"] };
let errors;
beforeEach(() => {
  errors = [];
  sessionStorage.clear();
});

const create = (source, options = {}) =>
  createAuthorizer(source, {
    user: "ann",
    onError: (error) => errors.push(error.message),
    ...options,
  });
const cached = (source, options = {}) =>
  create(source, { cache: { storage: sessionStorage }, ...options });
const never = () => new Promise(() => {});

describe("the core", () => {
  test("answers from what the factory gives at that moment", () => {
    let permissions = null;
    const can = createCan(() => permissions);
    expect(can("read", "data")).toBe(false);
    permissions = READ;
    expect([can("read", "data"), can.read("data"), can.read("dat"), can.write("data")]).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("finds nothing in what every object has, or in a text", async () => {
    const can = await Promise.resolve(createCan(() => ({ read: "data" })));
    expect([can("constructor", "name"), can.toString("x"), can.read("at")]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("asks the fallback only about an action that is not listed", () => {
    const can = createCan(() => READ, { fallback: (action, object) => object === "public" });
    expect([can.write("public"), can.read("public"), can.write("data")]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("the authorizer", () => {
  test("denies until its promise resolves, can be awaited, and tells its subscribers", async () => {
    const authorizer = create(Promise.resolve(READ));
    const heard = [];
    const unsubscribe = authorizer.subscribe((can) => heard.push(can.read("data")));
    expect((await authorizer).read("data")).toBe(true);
    unsubscribe();
    await authorizer.load({});
    expect([heard, authorizer.can.read("data")]).toEqual([[false, true], false]);
  });

  test("a failed load is reported, denies, and clears the cache", async () => {
    const authorizer = cached(READ);
    await authorizer.load(() => Promise.reject(new Error("Offline")));
    expect([authorizer.status, authorizer.can.read("data"), errors, sessionStorage.length]).toEqual(
      ["failed", false, ["Offline"], 0],
    );
  });

  test("a slow load does not undo a later one, or a sign-out", async () => {
    const finish = [];
    const slow = () => new Promise((resolve) => finish.push(resolve));
    const [replaced, left] = [create(slow), cached(slow)];
    const waiting = [replaced.ready, left.ready];
    await replaced.load({});
    left.signOut();
    for (const resolve of finish) resolve(READ);
    expect((await Promise.all(waiting)).map((can) => can.read("data"))).toEqual([false, false]);
    expect(sessionStorage.length).toBe(0);
  });

  test("the cache answers at once, for its user only, until sign-out", () => {
    cached(READ);
    expect([
      cached(never).can.read("data"),
      cached(never, { user: "bob" }).can.read("data"),
    ]).toEqual([true, false]);
    expect(create(never, { cache: { storage: sessionStorage, maxAgeMs: 0 } }).status).toBe(
      "loading",
    );
    cached(never).signOut();
    expect(cached(never).can.read("data")).toBe(false);
  });

  test.each([
    "{",
    "7",
    `{"at":${Date.now()},"grants":{"read":"data"}}`,
    `{"at":${Date.now()},"grants":{"format":1,"user":"bob"}}`,
  ])("a corrupt cache counts as empty: %s", async (text) => {
    cached(READ);
    sessionStorage.setItem(sessionStorage.key(0), text);
    const authorizer = cached(Promise.resolve(READ));
    expect([authorizer.can.read("data"), (await authorizer).read("data")]).toEqual([false, true]);
  });

  test("a full storage is reported, and keeps no older grants", () => {
    cached(READ);
    const authorizer = cached({ write: ["x".repeat(6_000_000), "data"] });
    expect([authorizer.can.write("data"), errors.length, sessionStorage.length]).toEqual([
      true,
      1,
      0,
    ]);
  });

  test("it takes a catalog's snapshot, of its own user", () => {
    const edit = {
      rules: [{ when: ["eq", ["record", "ownerId"], "ann"] }],
      reads: [["ownerId", "string", false]],
    };
    const snapshot = {
      format: 1,
      revision: 1,
      user: "ann",
      tenant: null,
      actions: { "docs.edit": edit },
    };
    const { can } = create(snapshot);
    expect([
      can.edit("docs", { ownerId: "ann" }),
      can.edit("docs", { ownerId: "bob" }),
      can.edit("docs"),
    ]).toEqual([true, false, false]);
    expect(create(snapshot, { user: "bob" }).error.message).toContain("another user's");
  });

  test("it takes a snapshot of any model", () => {
    const snapshot = compile(
      modelOf("r.sub == p.sub && keyMatch2(r.obj, p.obj) && r.act == p.act"),
      "p, ann, /a/:id, read, allow",
    ).snapshotFor("ann");
    const { can } = create(snapshot, { evaluateModel: modelEvaluator });
    expect([can.read("/a/1"), can.read("/b/1")]).toEqual([true, false]);
    expect(create(snapshot).error.message).toContain("evaluateModel");
  });
});
