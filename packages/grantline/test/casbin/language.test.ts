import { casbinJsGetPermissionForUser } from "casbin";
import fc from "fast-check";
import { GrantlineError } from "grantline";
import { compilePayload, modelEvaluator } from "grantline/casbin";
import { describe, expect, test } from "vitest";
import { bySnapshot, compile, EFFECTS, modelOf, quiet, seed, stock } from "./models.ts";

const RBAC = "g(r.sub, p.sub) && r.obj == p.obj && r.act == p.act";
const STAFF =
  "p, staff, invoices, read, allow\np, bob, invoices, read, deny\np, cy, secrets, read, allow\ng, ann, staff\ng, bob, staff\n";

describe("what cannot be compiled is named when it loads", () => {
  test.each([
    ["r.sub == p.subject", 'line 10 of the model: At character 10: "p.subject" is unknown'],
    ["keymatch(r.obj, p.obj)", 'Did you mean "keyMatch"?'],
    ["process.exit(1)", '"process" is unknown'],
    ["globalThis", '"globalThis" is unknown'],
    ["this.r", "a value is expected"],
    ["r.sub.constructor.name == 'x'", '"constructor" cannot be read'],
    ["r.sub['__proto__']", '"__proto__" cannot be read'],
    ["r.sub.repeat(999)", "the method repeat() cannot be compiled"],
    ["r.sub[r.act]()", "cannot be called"],
    ["eval(r.sub)", "eval takes one column of the rule"],
    ["keyMatch(r.obj)", "takes 2 values"],
    ["regexMatch(r.obj, '(')", "is no pattern"],
    [`${"(".repeat(500)}r.sub${")".repeat(500)}`, "nests too deeply"],
    [`r.sub${" + 1".repeat(5_000)}`, "nests too deeply"],
  ])("%.60s", (matcher, cause) => {
    expect(() => compile(modelOf(matcher), STAFF)).toThrow(cause);
  });

  test.each([
    ["p, ann, invoices", "has 4 values (sub, obj, act, eft), and this has 2"],
    ["p, ann, Sales, North, read, allow", "and this has 5"],
    ["p, ann, invoices, deny", 'a value is missing before "deny"'],
    ["p, ann, invoices, read, no", 'the effect "no"'],
    ["g, ann, staff, acme", "has 2 values"],
    ["g2, ann, staff", 'no rows of type "g2"'],
  ])("%s", (line, cause) => {
    expect(() => compile(modelOf(RBAC), `${STAFF}${line}`)).toThrow(
      new RegExp(`^line 6: .*${cause.replace(/[()]/g, "\\$&")}`),
    );
  });

  test("a rule's own expression, a second matcher, and an unknown effect", () => {
    expect(() =>
      compile(modelOf("eval(p.sub)"), "p, true, a, b, allow\np, r.sub.constructor, a, b, deny"),
    ).toThrow(/^line 2: .*constructor/);
    expect(() => compile(`${modelOf(RBAC)}m = true`, "")).toThrow(
      'line 11 of the model: "m" is given twice',
    );
    expect(() => compile(modelOf(RBAC, { e: "most(p.eft)" }), "")).toThrow("line 8 of the model");
  });
});

test.each([
  ["r.sub == p.sub && r.obj in ('a', 'b') && r.act == 'read'", 'read as "(a in b) && c"'],
  ["r.sub == p.sub && (r.obj in ['a', 'b'])", "for a list"],
  ["r.sub == p.sub && (r.obj in ('a'))", "a list of one"],
  ["r.sub == p.sub && r.obj + ' p.x' == 'a' + ' ' + 'p.x'", "read as written"],
])("what Casbin fails on or misreads is read as meant, with a warning: %s", (matcher, warning) => {
  const warnings = [];
  const policy = compile(modelOf(matcher), "p, ann, x, x, allow", {
    onWarning: (it) => warnings.push(it),
  });
  expect([
    policy.enforce("ann", "a", "read"),
    policy.enforce("ann", "c", "read"),
    policy.enforce("bob", "a", "read"),
  ]).toEqual([true, false, false]);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

describe("an error is a denial", () => {
  const allowing = modelOf("eval(p.sub)", { e: EFFECTS.deny });
  test.each([
    ["r.obj.owner.id == 'bob'", {}],
    ["r.obj.banned", {}],
    ["r.obj[r.act] == 1", {}],
    ["r.obj.run == 1", { run() {} }],
    ["later(r.sub)", {}],
    ["r.obj.n", { n: 3 }],
  ])("under a deny rule too: %s", (text, object) => {
    const functions = { later: async () => false };
    const policy = compile(allowing, `p, ${text}, x, x, deny`, { functions });
    expect(policy.decide("ann", object, "constructor")).toEqual({
      allowed: false,
      error: expect.any(Error),
    });
    expect(bySnapshot(policy, ["ann", object, "constructor"], { functions })).toBe(false);
  });

  test("so is a request of the wrong length", () => {
    expect(compile(allowing, "").decide("ann").error.message).toContain("A request has 3 values");
  });
});

test("a class's getter is read, and what every object inherits is not", () => {
  const policy = compile(modelOf("r.sub.isAdmin && !(r.act in r.obj)"), "");
  const admin = new (class {
    get isAdmin() {
      return true;
    }
  })();
  expect([policy.enforce(admin, {}, "toString"), policy.enforce(admin, { own: 1 }, "own")]).toEqual(
    [true, false],
  );
});

test("a custom function is asked each time, though the subject's rules are kept", () => {
  let isOpen = true;
  const policy = compile(modelOf(`${RBAC} && open()`), STAFF, {
    functions: { open: () => isOpen },
  });
  const before = policy.enforce("ann", "invoices", "read");
  isOpen = false;
  expect([before, policy.enforce("ann", "invoices", "read")]).toEqual([true, false]);
});

test("padding columns, an unused column left out, and a rule that is switched off", () => {
  const policy = compile(
    modelOf(RBAC, { p: 'sub, obj, act, eft, "", "", note' }),
    "p, ann, a, read, allow\np, ann, b, read, indeterminate",
  );
  expect(["a", "b"].map((it) => policy.enforce("ann", it, "read"))).toEqual([true, false]);
});

test("roles resolve ten links deep, as in Casbin", async () => {
  const csv = [9, 10, 11]
    .map((n) => `p, r${n}, o${n}, read, allow`)
    .concat(Array.from({ length: 11 }, (_, n) => `g, r${n}, r${n + 1}`))
    .join("\n");
  const [casbin, policy] = [await stock(modelOf(RBAC), csv), compile(modelOf(RBAC), csv)];
  for (const check of [
    (it) => casbin.enforceSync("r0", it, "read"),
    (it) => policy.enforce("r0", it, "read"),
  ])
    expect(["o9", "o10", "o11"].map(check)).toEqual([true, true, false]);
});

test("a subject with many rules, and a second set of definitions", () => {
  const rules = Array.from(
    { length: 600 },
    (_, n) => `p, ann, /api/v1/r${n}/:id, GET, ${n === 7 ? "deny" : "allow"}`,
  ).join("\n");
  const model = modelOf("r.sub == p.sub && keyMatch2(r.obj, p.obj)\nm2 = r2.who == p2.who", {
    r: "sub, obj, act\nr2 = who",
    p: "sub, obj, act, eft\np2 = who",
  });
  const csv = `${rules}\np, ann, /api/v1/*, POST, allow\np2, zoe`;
  expect(
    ["r6/1", "r7/1", "x"].map(
      (it) => compile(model, csv).decide("ann", `/api/v1/${it}`, "GET").rule.line,
    ),
  ).toEqual([7, 8, 601]);
  expect(
    ["zoe", "ann"].map((it) =>
      compile(model, csv, { sections: { r: "r2", p: "p2", m: "m2" } }).enforce(it),
    ),
  ).toEqual([true, false]);
});

describe("a snapshot", () => {
  test.each([
    RBAC,
    "r.obj == p.obj && r.act == p.act && g(r.sub, p.sub)",
    "r.obj == p.obj && mine(r.sub, p.sub)",
  ])("holds nothing of other subjects: %s", (matcher) => {
    const policy = compile(modelOf(matcher), STAFF, {
      functions: { mine: (sub, rule) => sub === "ann" && rule === "staff" },
    });
    expect(JSON.stringify(policy.snapshotFor("ann"))).toMatch(
      /^(?!.*(bob|cy|secrets|staff)).*invoices/,
    );
  });

  test("holds nothing of the domains where the subject has no role", () => {
    const model = modelOf(`g(r.sub, p.sub, r.dom) && r.dom == p.dom && r.obj == p.obj`, {
      r: "sub, dom, obj",
      p: "sub, dom, obj",
      g: "g = _, _, _",
    });
    const policy = compile(
      model,
      "p, admin, acme, ours\np, admin, globex, theirs\ng, ann, admin, acme\ng, bob, admin, globex",
    );
    expect(JSON.stringify(policy.snapshotFor("ann"))).toMatch(/^(?!.*(bob|globex|theirs)).*ours/);
  });

  test.each([
    [
      "g(r.sub, p.sub, r.dom) && keyMatch(r.dom, p.dom) && r.obj == p.obj",
      "p, admin, acme, ours\np, admin, globex, theirs",
    ],
    [
      "g(r.sub, p.sub, r.dom) && g2(r.obj, p.obj, r.dom)",
      "p, admin, acme, docs\ng2, ours, docs, acme\ng2, theirs, docs, globex",
    ],
    [
      "g(r.sub, r.obj, p.sub) && g2(r.obj, p.obj, 'x')",
      "p, editor, x, docs\ng, ann, ours, editor\ng2, ours, docs, x\ng2, theirs, docs, x",
    ],
  ])("holds no record of others: %s", (matcher, rows) => {
    const model = modelOf(matcher, {
      r: "dom, user, obj",
      p: "sub, dom, obj",
      g: "g = _, _, _\ng2 = _, _, _",
    }).replaceAll("r.sub", "r.user");
    const snapshot = compile(model, `${rows}\ng, ann, admin, acme`).snapshotFor("ann");
    expect([
      JSON.stringify(snapshot).includes("theirs"),
      modelEvaluator(snapshot)("acme", "ours"),
    ]).toEqual([false, true]);
  });

  test("denies where it lacks a function, under a deny rule too", () => {
    const functions = { isSecret: (it) => it === "plans" };
    const snapshot = compile(
      modelOf("r.sub == p.sub && (p.eft == 'allow' || isSecret(r.obj))"),
      "p, ann, x, x, allow\np, ann, x, x, deny",
      { functions },
    ).snapshotFor("ann");
    expect([
      modelEvaluator(snapshot)("menu", "read"),
      modelEvaluator(snapshot, { functions })("menu", "read"),
    ]).toEqual([false, true]);
  });
});

test("Casbin's front-end payload gives one subject's permissions, with the denies applied", async () => {
  const payload = await casbinJsGetPermissionForUser(await stock(modelOf(RBAC), STAFF), "ann");
  const { m, p } = JSON.parse(payload);
  const untyped = (type) => p.filter(([first]) => first === type).map((row) => row.slice(1));
  for (const given of [payload, { m, p: untyped("p"), g: untyped("g") }]) {
    const policy = compilePayload(given, quiet);
    expect([policy.permissionsOf("ann"), policy.permissionsOf("bob")]).toEqual([
      { read: ["invoices"] },
      {},
    ]);
  }
});

test("damaged models and policies meet only clean refusals", () => {
  const model = modelOf(
    "g(r.sub, p.sub) && keyMatch2(r.obj, p.obj) && eval(p.rule) || r.act in ('a', \"b\")",
    { p: "sub, obj, rule, eft" },
  );
  const policy =
    "ptype,v0,v1,v2,v3\np, staff, /a/:id, \"r.act[0].trim() != 'x,y'\", allow # note\ng, ann, staff\n";
  const junk = fc.oneof(
    fc.constantFrom(
      ..."()[]{}\"'\\,;#.=!&|*?:\n\r\t\0",
      "",
      "__proto__",
      "constructor",
      " in ",
      "\ud800",
      "1e999",
      "p",
      "g",
    ),
    fc.string(),
  );
  const damage = (text) =>
    fc
      .array(fc.tuple(fc.nat(text.length), fc.nat(3), junk), { maxLength: 3 })
      .map((edits) =>
        edits.reduce((it, [at, cut, added]) => it.slice(0, at) + added + it.slice(at + cut), text),
      );
  const tally = { refused: 0, loaded: 0 };
  fc.assert(
    fc.property(
      damage(model),
      fc.oneof({ weight: 9, arbitrary: damage(policy) }, fc.uint8Array()),
      (modelText, source) => {
        let compiled;
        try {
          compiled = compile(modelText, source);
        } catch (error) {
          tally.refused++;
          expect(error).toBeInstanceOf(GrantlineError);
          expect(error.message).toMatch(/^(line \d+|The model needs)/);
          return void expect(error.message).not.toMatch(
            /Cannot read|is not a function|not iterable|call stack/,
          );
        }
        tally.loaded++;
        expect(compiled.decide("ann", "/a/1", "read").error).not.toBeInstanceOf(TypeError);
      },
    ),
    { seed, numRuns: 6_000 },
  );
  expect(Math.min(tally.refused, tally.loaded)).toBeGreaterThan(300);
});
