import { expect, test } from "vitest";
import { compile, modelOf } from "./models.ts";

test.each([
  ["regexMatch(r.obj, p.obj)", "true"],
  ["eval(p.sub)", "regexMatch(r.obj, p.obj)"],
])("a bad pattern in a row is refused with its line, under %s", (matcher, rule) => {
  const rows = ["a", "("].map((pattern) => ["p", rule, pattern, "open", "allow"]);
  expect(() => compile(modelOf(matcher), rows)).toThrow(/^line 2: "\(" is no pattern/);
});

test("another rule's function does not make a row's value a pattern", () => {
  const rows = [
    ["p", "regexMatch(r.obj, p.obj)", "a", "open", "allow"],
    ["p", "r.obj == p.obj", "(", "open", "allow"],
  ];
  expect(compile(modelOf("eval(p.sub)"), rows).enforce("ann", "(", "open")).toBe(true);
});

test("a lone star loads with a warning, and denies only where it reaches the function", () => {
  const answers = ["p.obj == '*' || regexMatch(r.obj, p.obj)", "regexMatch(r.obj, p.obj)"].map(
    (matcher) => {
      const warnings = [];
      const policy = compile(modelOf(matcher), "p, ann, *, open, allow", {
        onWarning: (it) => warnings.push(it),
      });
      return [policy.enforce("ann", "a", "open"), warnings];
    },
  );
  const warned = [expect.stringMatching(/^line 1: "\*" is no pattern/)];
  expect(answers).toEqual([
    [true, warned],
    [false, warned],
  ]);
});
