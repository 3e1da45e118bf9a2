// Generated matchers and policies, against node-casbin.
import { Util } from "casbin";
import fc from "fast-check";
import { expect, test } from "vitest";
import { soak } from "../../../db/test/support/soak.ts";
import { bySnapshot, compile, EFFECTS, modelOf, seed, stock } from "./models.ts";

const RUNS = Math.ceil(Number(process.env.TEST_DECISIONS ?? soak(3_000, 24_000)) / 20);
const one = (...values) => fc.constantFrom(...values);

const NAMES = ["ann", "bob", "staff", "boss", "a*", "1"];
const PATHS = [
  "/a",
  "/a/1",
  "/a/1/b",
  "/b/2",
  "/a/*",
  "/a/:id",
  "/b/{id}",
  "*",
  "/*/1",
  "ann",
  "1",
];
const DOMAINS = ["d1", "d2", "d*"];
const ACTIONS = ["read", "write", "re.*", "(read)|(write)"];
const RULE_TEXTS = [
  "true",
  "r.ctx.age > 18",
  "r.ctx.age % 2 == 1 && r.act == 'read'",
  "r.ctx.owner == r.sub",
  "r.sub == p.sub",
  "!(r.ctx.flag)",
  "(r.sub in r.ctx.list)",
];

const value = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    one(
      "r.sub",
      "r.dom",
      "r.obj",
      "r.act",
      "p.sub",
      "p.dom",
      "p.obj",
      "p.act",
      "r.ctx.age",
      "r.ctx.owner",
      "r.ctx.flag",
      "r.ctx.none",
      "r.ctx.list[0]",
      "r.obj.length",
      "1",
      "18",
      "0",
      "'ann'",
      '"read"',
      "''",
      "null",
      "true",
    ),
    fc
      .tuple(tie("value"), one("+", "-", "*", "/", "%", "||", "&&"), tie("value"))
      .map((it) => `(${it.join(" ")})`),
    one(
      "keyGet(r.obj, p.obj)",
      "keyGet2(r.obj, p.obj, 'id')",
      "r.sub.toUpperCase()",
      "-(r.ctx.age)",
      "twice(r.ctx.age)",
    ),
  ),
})).value;

const matchers = (hasDomain) => {
  const domain = hasDomain ? one(", r.dom", ", r.dom", ", p.dom", ", 'd1'") : one("");
  const link = fc
    .tuple(
      one(
        "r.sub, p.sub",
        "r.sub, p.sub",
        "r.sub, 'boss'",
        "r.ctx.owner, p.sub",
        "r.sub, r.ctx.owner",
        "r.ctx.owner, r.obj",
        "p.sub, r.sub",
      ),
      domain,
    )
    .map((it) => `g(${it.join("")})`);
  const leaf = fc.oneof(
    {
      weight: 4,
      arbitrary: one(
        "r.sub == p.sub",
        "p.obj == r.obj",
        "r.act == p.act",
        "r.dom == p.dom",
        "p.obj == '*'",
        "r.sub == 'boss'",
      ),
    },
    { weight: 3, arbitrary: link },
    {
      weight: 2,
      arbitrary: one(
        "keyMatch",
        "keyMatch2",
        "keyMatch3",
        "keyMatch4",
        "keyMatch5",
        "globMatch",
        "g2",
      ).map((name) => `${name}(r.obj, p.obj)`),
    },
    one(
      "regexMatch(r.act, p.act)",
      "eval(p.rule)",
      "eval(p.rule)",
      "r.obj.startsWith(p.obj)",
      "r.ctx.list.includes(p.sub)",
      "r.ctx.flag",
      "r.act",
    ),
    one(
      "r.sub in r.ctx.list",
      "(r.act in ('read', 'write'))",
      "r.obj in ['/a', p.obj]",
      "r.act in ('read', 'x')",
    ),
    {
      weight: 2,
      arbitrary: fc
        .tuple(value, one("==", "!=", "===", "<", ">=", ">"), value)
        .map((it) => it.join(" ")),
    },
  );
  return fc.letrec((tie) => ({
    test: fc.oneof(
      { maxDepth: 3 },
      leaf,
      {
        weight: 3,
        arbitrary: fc
          .array(tie("test"), { minLength: 2, maxLength: 3 })
          .map((it) => it.join(" && ")),
      },
      {
        weight: 2,
        arbitrary: fc.tuple(tie("test"), tie("test")).map((it) => `(${it.join(" || ")})`),
      },
      tie("test").map((it) => `!(${it})`),
      fc.tuple(tie("test"), leaf, leaf).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
    ),
  })).test;
};

const cases = fc.boolean().chain((hasDomain) =>
  fc.record({
    hasDomain: fc.constant(hasDomain),
    matcher: matchers(hasDomain),
    effect: one(...Object.values(EFFECTS)),
    hasPriority: one(false, false, true),
    roleMatcher: one(undefined, undefined, "keyMatch"),
    resourceMatcher: one(undefined, "keyMatch2", "keyMatch"),
    domainMatcher: one(undefined, "keyMatch"),
    rules: fc.array(
      fc.tuple(
        one(...NAMES),
        one(...PATHS),
        one(...DOMAINS),
        one(...ACTIONS),
        one(...RULE_TEXTS),
        one("allow", "allow", "deny"),
        one("1", "2", "10"),
      ),
      { maxLength: 9, size: "max" },
    ),
    links: fc.array(fc.tuple(one(...NAMES), one(...NAMES), one(...DOMAINS)), { maxLength: 6 }),
    groups: fc.array(fc.tuple(one(...PATHS), one(...PATHS)), { maxLength: 4 }),
    requests: fc.array(
      fc.tuple(
        one(...NAMES, "amy", 1, ""),
        one(...PATHS, "/a/1?x=/b", "/b/2/", 1),
        one(...DOMAINS, "d3"),
        one("read", "write", "reread"),
        fc.record({
          age: one(0, 1, 19, "19"),
          owner: one(...NAMES, null),
          flag: fc.boolean(),
          list: fc.subarray(NAMES),
        }),
      ),
      { minLength: 20, maxLength: 20 },
    ),
  }),
);

test(
  "the server and each subject's snapshot answer as node-casbin does",
  { timeout: 0 },
  async () => {
    const tally = { allowed: 0, denied: 0, casbinFailed: 0, unanswered: 0, misread: 0 };
    await fc.assert(
      fc.asyncProperty(cases, async (given) => {
        const { hasDomain, hasPriority, roleMatcher, resourceMatcher, domainMatcher } = given;
        const model = modelOf(given.matcher, {
          r: "sub, obj, dom, act, ctx",
          p: `sub, obj, dom, act, rule, eft${hasPriority ? ", priority" : ""}`,
          g: `g = _, _${hasDomain ? ", _" : ""}\ng2 = _, _`,
          e: given.effect,
        });
        const csv = [
          ...given.rules.map((values) => ["p", ...values.slice(0, hasPriority ? 7 : 6)]),
          ...given.links.map((values) => ["g", ...values.slice(0, hasDomain ? 3 : 2)]),
          ...given.groups.map((values) => ["g2", ...values]),
        ]
          .map((row) => row.join(", "))
          .join("\n");
        const defined = (all) => Object.fromEntries(Object.entries(all).filter(([, it]) => it));
        const options = {
          functions: { twice: (it) => 2 * it },
          roleMatchers: defined({ g: roleMatcher, g2: resourceMatcher }),
          domainMatchers: defined({ g: hasDomain && domainMatcher }),
        };

        const casbin = await stock(model, csv);
        await casbin.addFunction("twice", options.functions.twice);
        for (const [key, name] of Object.entries(options.roleMatchers))
          await casbin.addNamedMatchingFunc(key, Util[`${name}Func`]);
        for (const [key, name] of Object.entries(options.domainMatchers))
          await casbin.addNamedDomainMatchingFunc(key, Util[`${name}Func`]);
        const warnings = [];
        const policy = compile(model, csv, { ...options, onWarning: (it) => warnings.push(it) });
        // There Casbin misreads the matcher, and the language tests say what holds.
        if (warnings.some((it) => it.includes("read as"))) return void tally.misread++;

        for (const request of given.requests) {
          let expected;
          try {
            expected = casbin.enforceSync(...request);
          } catch {
            tally.casbinFailed++;
            continue;
          }
          tally[expected ? "allowed" : "denied"]++;
          const where = JSON.stringify(request);
          // Casbin takes a matcher's number for its own enum. That is an error here, and a denial.
          if (/The matcher gave -?(\d|NaN|Infinity)/.test(policy.decide(...request).error?.message))
            continue;
          expect(policy.enforce(...request), where).toBe(expected);
          const inSnapshot = bySnapshot(policy, request, options);
          // With both kinds of matcher, a snapshot needs to be told its domain.
          if (roleMatcher && options.domainMatchers.g && !inSnapshot) tally.unanswered += expected;
          else expect(inSnapshot, `snapshot: ${where}`).toBe(expected);
        }
      }),
      { seed, numRuns: RUNS },
    );
    console.log(`Any model, seed ${seed}: ${JSON.stringify(tally)}`);
    expect(Math.min(tally.allowed, tally.denied)).toBeGreaterThan(RUNS * 4);
  },
);
