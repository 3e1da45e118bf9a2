import { casbinJsGetPermissionForUser } from "casbin";
import { createAuthorizer } from "grantline/casbin-client";
import { authorizer } from "grantline/casbin-client/core";
import { parseModel } from "grantline/casbin-client/model";
import { parseExpression } from "grantline/casbin-client/parser";
import { fromPolicySource } from "grantline/casbin-client/policy";
import { createAuthorizer as releasedAuthorizer } from "grantline/client";
import { describe, expect, test } from "vitest";
import { EFFECTS, modelOf, stock } from "../../casbin/models.ts";

const RBAC = "r.obj == p.obj && r.act == p.act && g(r.sub, p.sub)";
const NOTES = { open: ["notes"] };

function storage(entries = {}) {
  return {
    entries,
    getItem: (key) => entries[key] ?? null,
    setItem: (key, text) => void (entries[key] = text),
  };
}

function pending() {
  const controls = {};
  return [new Promise((resolve, reject) => Object.assign(controls, { resolve, reject })), controls];
}

describe.each([
  ["authorizer", authorizer],
  ["createAuthorizer", (...args) => createAuthorizer(...args).can],
])("%s", (_, canOf) => {
  test("asks the factory at each check, and leaves its object alone", () => {
    let permissions = Object.freeze({ open: Object.freeze(["notes"]) });
    const can = canOf(() => permissions);
    expect([
      can("open", "notes"),
      can("open", "note"),
      can("print", "notes"),
      can("toString", "notes"),
    ]).toEqual([true, false, false, false]);
    permissions = { open: [] };
    expect(can("open", "notes")).toBe(false);
    permissions.open.push("notes");
    expect(can("open", "notes")).toBe(true);
  });

  test("fallback decides only an action that is not listed, and only true allows", () => {
    const can = canOf(() => NOTES, {
      fallback: (action, object) => `${action} ${object}` !== "burn notes",
    });
    expect([can("print", "notes"), can("burn", "notes"), can("open", "mail")]).toEqual([
      true,
      false,
      false,
    ]);
    expect(canOf(() => NOTES, { fallback: async () => false })("print", "notes")).toBe(false);
  });

  test("with lists, each pair must be allowed", () => {
    const can = canOf(() => ({ open: ["notes", "mail"], print: ["notes"] }));
    expect([
      can(["open", "print"], "notes"),
      can("open", ["notes", "mail"]),
      can(["open", "print"], ["notes", "mail"]),
    ]).toEqual([true, true, false]);
  });

  test("matchAction and matchObject replace the look-ups", () => {
    const can = canOf(() => NOTES, {
      matchAction: (action, all) => all[action.toLowerCase()],
      matchObject: (object, listed) => listed?.some((it) => object.startsWith(it)),
    });
    expect([can("OPEN", "notes/1"), can("OPEN", "mail"), can("PRINT", "notes")]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("createAuthorizer", () => {
  test("has a method for each action, shows its permissions, and takes them without a factory", () => {
    const user = createAuthorizer(NOTES);
    expect([user.can.open("notes"), user.can.print("notes"), user.permissions]).toEqual([
      true,
      false,
      NOTES,
    ]);
  });

  test("keeps plain JSON under its key, which holds until the factory answers", () => {
    const store = storage();
    createAuthorizer(() => NOTES, { store });
    createAuthorizer(() => ({}), { store, key: "other" });
    expect(store.entries).toEqual({ auth: '{"open":["notes"]}', other: "{}" });
    let loaded = null;
    const user = createAuthorizer(() => loaded, { store });
    expect(user.can("open", "notes")).toBe(true);
    loaded = { open: [] };
    expect([user.can("open", "notes"), store.entries.auth]).toEqual([false, '{"open":[]}']);
  });

  test("a factory that stops answering, as after a sign-out, denies and says so once", () => {
    const [store, errors] = [storage(), []];
    let loaded = NOTES;
    const user = createAuthorizer(() => loaded, {
      store,
      onError: (it) => errors.push(it.message),
    });
    loaded = null;
    expect([user.can("open", "notes"), user.can("open", "notes"), store.entries.auth]).toEqual([
      false,
      false,
      "null",
    ]);
    expect(errors).toEqual([expect.stringContaining("no longer gives")]);
  });

  test("a promise denies until remote settles", async () => {
    const [promise, { resolve }] = pending();
    const user = createAuthorizer(promise);
    expect(user.can("open", "notes")).toBe(false);
    resolve(NOTES);
    expect([await user.remote, user.can("open", "notes")]).toEqual([NOTES, true]);
  });

  test("the store holds until the promise answers, and a failed load denies and empties it", async () => {
    const [store, errors] = [storage({ auth: JSON.stringify(NOTES) }), []];
    const [promise, { reject }] = pending();
    const user = createAuthorizer(promise, { store, onError: (it) => errors.push(it.message) });
    expect(user.can("open", "notes")).toBe(true);
    reject(new Error("Offline"));
    await expect(user.remote).rejects.toThrow("Offline");
    expect([user.can("open", "notes"), store.entries.auth, errors]).toEqual([
      false,
      "null",
      ["Offline"],
    ]);
  });

  test("an async store counts only if it answers first", async () => {
    const start = (source) => {
      const [read, { resolve }] = pending();
      const user = createAuthorizer(source, {
        store: { getItem: () => read, setItem: async () => {} },
      });
      return [user, () => (resolve(JSON.stringify(NOTES)), read)];
    };
    const [waiting, answerFirst] = start(pending()[0]);
    await answerFirst();
    const [revoked, answerLate] = start(Promise.resolve({}));
    await revoked.remote;
    await answerLate();
    expect([waiting.can("open", "notes"), revoked.can("open", "notes")]).toEqual([true, false]);
  });

  test.each(["{", '"text"', '{"open": "notes"}'])(
    "a store that holds %s is reported, and empty",
    (auth) => {
      const errors = [];
      const user = createAuthorizer(() => null, {
        store: storage({ auth }),
        onError: (it) => errors.push(it),
      });
      expect([user.can("open", "notes"), user.permissions, errors.length]).toEqual([
        false,
        null,
        1,
      ]);
    },
  );

  test("a full store keeps no older permissions", async () => {
    const [store, errors] = [storage({ auth: JSON.stringify(NOTES) }), []];
    const full = {
      getItem: store.getItem,
      setItem: (key, text) =>
        text.length > 5 ? Promise.reject(new Error("Full")) : store.setItem(key, text),
    };
    const user = createAuthorizer(Promise.resolve({ print: ["mail"] }), {
      store: full,
      onError: (it) => errors.push(it.message),
    });
    await user.remote;
    expect([user.can("print", "mail"), store.entries.auth, errors]).toEqual([
      true,
      "null",
      ["Full"],
    ]);
  });

  test("an async factory is refused by name, and never reaches fallback", () => {
    const user = createAuthorizer(async () => NOTES, { fallback: () => true });
    expect(() => user.can("open", "mail")).toThrow("Pass the promise itself");
  });

  test("the one in grantline/client names this entry to whoever takes it for casbin-client's", async () => {
    expect(() => releasedAuthorizer(() => NOTES)).toThrow("grantline/casbin-client");
    const errors = [];
    const options = {
      user: "ann",
      store: storage(),
      key: "k",
      fallback: () => true,
      onError: (it) => errors.push(it.message),
    };
    const user = releasedAuthorizer(Promise.resolve(NOTES), options);
    await user.remote;
    expect([user.can("open", "notes"), user.can("print", "notes")]).toEqual([true, false]);
    expect(errors.map((it) => /"(\w+)".*grantline\/casbin-client/.exec(it)[1])).toEqual([
      "store",
      "key",
      "fallback",
      "remote",
    ]);
  });
});

describe("parseExpression", () => {
  class Account {
    #level = 3;
    outranks(level) {
      return this.#level > level;
    }
  }
  const context = {
    note: { isOpen: () => true, tags: ["a"], title: "Plan" },
    account: new Account(),
    twice: (it) => it * 2,
  };

  test.each([
    ['"isOpen" in note && note.isOpen() === true', true],
    ['false || "b" in note.tags', false],
    ['note.title == "Plan" || "b" in note.tags', true],
    ['"a" in ["a", "b"] ? twice(2) + 1 : 0', 5],
    ['note["title"].toLowerCase()', "plan"],
    ['note.tags.includes("a") && account.outranks(2) && !account.outranks(3)', true],
    ["missing === undefined && missing != NaN", true],
    ["true || missing.name", true],
  ])("%s", (source, value) => expect(parseExpression(source)(context)).toBe(value));

  test.each([
    ["missing.name || true", '"name" cannot be read'],
    ["!(missing.name && true)", '"name" cannot be read'],
    ["nope(1)", "no function nope"],
    ["note.tags.pop()", "no function pop"],
    ['note.constructor("x")', "no function constructor"],
    ["note.valueOf()", "no function valueOf"],
    ["twice.call(1)", "is not data"],
    ["note.__proto__", "cannot be read"],
    ["later()", "gave a promise"],
    ["note?.title", '"?."'],
    ["note.tags.some(it => it)", "At character"],
  ])("%s is an error", (source, cause) => {
    expect(() => parseExpression(source)({ ...context, later: async () => false })).toThrow(cause);
  });
});

describe("parseModel", () => {
  const indented = modelOf(RBAC).replace(/^/gm, "  ");

  test.each([undefined, { parseExpression }])(
    "gives its sections, and a matcher that decides: %o",
    (options) => {
      const model = parseModel(indented, options);
      expect(model).toMatchObject({
        requestDefinition: { r: ["sub", "obj", "act"] },
        policyDefinition: { p: ["sub", "obj", "act", "eft"] },
        roleDefinition: { g: ["_", "_"] },
      });
      const contextOf = (sub, eft) => ({
        r: { sub, obj: "notes", act: "open" },
        p: { sub: "staff", obj: "notes", act: "open", eft },
        g: (member, role) => member === "ann" && role === "staff",
        ...model.matchers,
        ...model.policyEffect,
      });
      expect(["ann", "bob"].map((sub) => model.matchers.m(contextOf(sub)))).toEqual([true, false]);
      expect(
        [undefined, "allow", "deny"].map((eft) => model.policyEffect.e(contextOf("ann", eft))),
      ).toEqual([true, true, false]);
    },
  );

  test("hands each expression to a parser of your own", () => {
    const { matchers, policyEffect } = parseModel(indented, {
      parseExpression:
        (...args) =>
        () =>
          args,
    });
    expect([matchers.m(), policyEffect.e()]).toEqual([
      [RBAC, "m", "matchers"],
      [EFFECTS.both, "e", "policyEffect"],
    ]);
  });
});

describe("fromPolicySource", () => {
  const CSV = [
    "p, staff, notes, open, allow",
    "p, staff, mail, open, allow",
    "p, boss, notes, burn, allow",
    "p, bob, mail, open, deny",
    "g, ann, staff",
    "g, bob, staff",
    "g, cy, boss",
    "g, boss, staff",
  ];
  const rows = (type, lines = CSV) =>
    lines.map((it) => it.split(", ")).filter(([it]) => it.startsWith(type));
  const source = { m: modelOf(RBAC), p: rows("p"), g: rows("g") };
  const wrapped = (text) => parseExpression(text);

  test("with no request, lists what any rule allows and none denies", () => {
    expect(fromPolicySource(source, { parseExpression })).toEqual({
      open: ["notes"],
      burn: ["notes"],
    });
  });

  test.each([
    ["no parser", undefined],
    ["our parser", parseExpression],
    ["a parser of your own", wrapped],
  ])("with a request and %s, lists that subject's", (_, parser) => {
    const of = (...request) =>
      fromPolicySource(source, { request: ["r", ...request], parseExpression: parser });
    expect([of("ann"), of("bob"), of("cy"), of("dee"), of("cy", "mail")]).toEqual([
      { open: ["notes", "mail"] },
      { open: ["notes"] },
      { open: ["notes", "mail"], burn: ["notes"] },
      {},
      { open: ["mail"] },
    ]);
    expect(createAuthorizer(() => of("bob")).can.open("notes")).toBe(true);
  });

  test("with no request, nothing confirms that an action is a pattern, so only a deny is read as one", () => {
    const lines = [
      "p, a, notes, open|print, allow",
      "p, a, mail, open, allow",
      "p, a, mail, open|print, deny",
    ];
    expect(fromPolicySource({ m: source.m, p: rows("p", lines) })).toEqual({
      "open|print": ["notes"],
    });
  });

  test("a parser of your own decides", () => {
    const options = {
      request: ["r", "dee"],
      parseExpression:
        () =>
        ({ r, p }) =>
          r.act === p.act && p.sub === "boss",
    };
    expect(fromPolicySource(source, options)).toEqual({ burn: ["notes"] });
  });

  test("takes what casbinJsGetPermissionForUser gives", async () => {
    const json = await casbinJsGetPermissionForUser(await stock(source.m, CSV.join("\n")), "bob");
    for (const given of [json, JSON.parse(json)])
      expect(fromPolicySource(given, { request: ["r", "bob"] })).toEqual({ open: ["notes"] });
  });

  test("takes domains, other columns, functions and numbered sections", () => {
    const m =
      modelOf("false", {
        r: "x\nr2 = user, dom, thing, verb",
        p: "x\np2 = user, dom, thing, verb",
        g: "g = _, _, _",
        e: EFFECTS.allow,
      }) +
      "m2 = g(r2.user, p2.user, r2.dom) && r2.dom == p2.dom && same(r2.thing, p2.thing) && regexMatch(r2.verb, p2.verb)";
    const lines = [
      "p2, staff, acme, notes, (open)|(print)",
      "p2, staff, globex, mail, open",
      "g, ann, staff, acme",
    ];
    const of = (...request) =>
      fromPolicySource(
        { m, p: rows("p", lines), g: rows("g", lines) },
        {
          request: ["r2", ...request],
          permissionModel: ["verb", "thing"],
          functions: { same: Object.is },
        },
      );
    expect([of("ann"), of("ann", "globex")]).toEqual([
      { "(open)|(print)": ["notes"], open: ["notes"], print: ["notes"] },
      {},
    ]);
  });

  test("an error leaves the permission out, and is reported", () => {
    const errors = [];
    const options = { request: ["r", "ann"], onError: (it) => errors.push(it) };
    expect(fromPolicySource({ ...source, m: modelOf("r.sub.team.id == p.sub") }, options)).toEqual(
      {},
    );
    expect(errors[0].message).toContain('"id" cannot be read');
  });

  test.each([
    [{ p: [["p", "staff", "notes"]] }, {}, "line 1"],
    [{ m: undefined }, {}, "the model's text"],
    [{}, { request: ["r2", "ann"] }, "no request named r2"],
    [{}, { request: ["r", "a", "b", "c", "d"] }, "The request has sub, obj, act"],
    [{ m: modelOf(RBAC, { r: "sub, obj, act, ip" }) }, { request: ["r", "ann"] }, "Give each"],
    [{}, { permissionModel: ["verb", "obj"] }, "permissionModel"],
  ])("refuses %j with %j", (change, options, cause) => {
    expect(() => fromPolicySource({ ...source, ...change }, options)).toThrow(cause);
  });
});
