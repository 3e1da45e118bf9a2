import { Util } from "casbin";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { soak } from "../../../db/test/support/soak.ts";
import { automatonOf } from "../../src/casbin/patterns/automaton.ts";
import { builtIns, compilePattern } from "../../src/casbin/patterns/built-ins.ts";
import { literalSegments } from "../../src/casbin/patterns/key-patterns.ts";
import { parsePattern } from "../../src/casbin/patterns/regex-syntax.ts";
import { seed } from "./models.ts";

const ours = builtIns();
const made = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((it) => it.join(""));
const outcome = (work) => {
  try {
    return work();
  } catch {
    return "error";
  }
};

const paths = made(["/", "/", "/a", "/b", "/1", "a", ".", "?", "?x=1", ":", "\n"], 5);
const keyPatterns = made(
  [
    "/",
    "/a",
    "/b",
    "/*",
    "*",
    "/:id",
    "/:x",
    ":",
    "/{id}",
    "/{x}",
    "{",
    "}",
    ".",
    "a",
    "?",
    "|",
    "+",
  ],
  4,
);
const globs = made(
  [
    "/",
    "/a",
    "/b",
    "/*",
    "*",
    "**",
    "/**",
    "?",
    "{a,b}",
    "[ab]",
    "[!a]",
    "!",
    "+(a|b)",
    "!(a)",
    ".",
    "a",
    "/..",
  ],
  4,
);
const addresses = fc.constantFrom(
  "10.0.0.1",
  "10.0.1.7",
  "10.00.0.1",
  "192.168.2.1",
  "0.0.0.0",
  "::1",
  "::",
  "::ffff:10.0.0.1",
  "::ffff:a00:1",
  "2001:db8::1",
  "2001:db8:1::",
  "fe80::1",
);
const networks = fc
  .tuple(
    addresses,
    fc.constantFrom("", "", "/0", "/8", "/23", "/24", "/32", "/33", "/64", "/104", "/128"),
  )
  .map((it) => it.join(""));

test.each([
  ...["keyMatch", "keyGet", "keyMatch2", "keyGet2", "keyMatch3", "keyMatch4", "keyMatch5"].map(
    (name) => [name, paths, keyPatterns],
  ),
  ["globMatch", paths, globs],
  ["ipMatch", addresses, networks],
])(
  "%s answers as Casbin's, and an index would find each pattern that matches",
  (name, keys, patterns) => {
    let matches = 0;
    fc.assert(
      fc.property(fc.array(keys, { minLength: 20, maxLength: 20 }), patterns, (all, pattern) => {
        // Casbin would hang on some of those that are refused.
        fc.pre(outcome(() => compilePattern(name.replace("Get", "Match"), pattern)) !== "error");
        for (const key of all) {
          const expected = outcome(() => (Util[`${name}Func`] ?? Util[name])(key, pattern, "id"));
          expect(ours.get(name)(key, pattern, "id"), key).toBe(expected);
          if (expected) matches++;
          if (expected)
            expect([...key.split("/"), ...key.split(/[/?]/)]).toEqual(
              expect.arrayContaining(literalSegments(name, pattern)),
            );
        }
      }),
      { seed, numRuns: soak(300, 2_000) },
    );
    expect(matches).toBeGreaterThan(soak(0, 20));
  },
);

test("the automaton answers as JavaScript's regular expressions do", () => {
  const atoms = [
    "a",
    "b",
    ".",
    "[ab]",
    "[^a]",
    "[]",
    "\\d",
    "\\.",
    "\\x61",
    "^",
    "$",
    "\\b",
    "{",
    "]",
    "()",
  ];
  const sources = fc.letrec((tie) => ({
    source: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...atoms),
      fc.tuple(tie("source"), tie("source")).map((it) => it.join("")),
      fc.tuple(tie("source"), tie("source")).map((it) => it.join("|")),
      fc
        .tuple(
          fc.constantFrom("(", "(?:", "(?=", "(?!"),
          tie("source"),
          fc.constantFrom(")", ")*", ")+", ")?", "){2}", "){1,2}?", "){2,}"),
        )
        .map((it) => it.join("")),
    ),
  })).source;
  fc.assert(
    fc.property(
      sources,
      fc.array(made(["a", "b", "1", ".", " ", "\n", "{"], 6), { minLength: 10 }),
      (source, texts) => {
        fc.pre(outcome(() => new RegExp(source)) !== "error");
        const matches = automatonOf(parsePattern(source));
        for (const text of texts)
          expect(matches(text), JSON.stringify(text)).toBe(new RegExp(source).test(text));
      },
    ),
    { seed, numRuns: soak(500, 3_000) },
  );
});

// Each of these would outlast the test's time limit many times over, in a backtracking matcher.
describe("no pattern stalls", () => {
  test.each([
    ["regexMatch", "^(a+)+$", `${"a".repeat(5_000)}!`],
    ["regexMatch", "^(a|aa)*(?=b)", "a".repeat(5_000)],
    ["regexMatch", `${"a?".repeat(60)}${"a".repeat(60)}b`, "a".repeat(60)],
    ["regexMatch", `${"(a|a)".repeat(60)}b`, "a".repeat(60)],
    ["keyMatch2", `${"/*".repeat(20)}/end`, "/".repeat(2_000)],
    ["keyMatch4", `${"/*".repeat(20)}/{a}/{a}/end`, "/a".repeat(2_000)],
    ["globMatch", `${"*a".repeat(20)}b`, "a".repeat(2_000)],
    ["globMatch", "+(a|aa)b", "a".repeat(2_000)],
    ["globMatch", `${"**/a/".repeat(20)}b`, "a/".repeat(200)],
  ])("%s %s", (name, pattern, key) => {
    expect(ours.get(name)(key, pattern)).toBe(false);
  });

  test.each([
    ["keyMatch2", "/a/:", "unfinished"],
    ["keyMatch3", "/a/{id", "unfinished"],
    ["keyMatch5", "/a/{}", "unfinished"],
    ["regexMatch", "(a*)\\1", "refers back"],
    ["regexMatch", "((a{99}){99}){99}", "repeats too often"],
    ["regexMatch", "(", "Unterminated group"],
    ["globMatch", "{1..9999}", "braces"],
    ["ipMatch", "10.0.0/8", "not an IP address"],
  ])("%s %s is refused", (name, pattern, cause) => {
    expect(() => compilePattern(name, pattern)).toThrow(cause);
  });
});
