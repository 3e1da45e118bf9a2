import { modelEvaluator } from "grantline/casbin";
import { expect, test } from "vitest";
import { bySnapshot, compile, modelOf, stock } from "./models.ts";

const MODEL = modelOf("eval(p.sub) && r.act == p.act");
const POLICY = `p, true, -, enter, allow
p, r.sub.age < 18, -, enter, deny
p, r.obj.isLocked == true, -, enter, deny
p, r.sub.age > 20, -, buy, allow
p, r.obj + 1 == 6, -, count, allow`;

test("with acceptJsonRequest, the check and the snapshot answer as node-casbin does", async () => {
  const casbin = await stock(MODEL, POLICY);
  casbin.enableAcceptJsonRequest(true);
  const policy = compile(MODEL, POLICY, { acceptJsonRequest: true });
  const answers = new Set();
  for (const sub of ['{"age": 12}', ' {"age": 30}', { age: 12 }, "ann", "{broken", "[1]"]) {
    for (const obj of ['{"isLocked": true}', "{}", "5", "door"]) {
      for (const act of ["enter", "buy", "count", '"buy"']) {
        const request = [sub, obj, act];
        const expected = await casbin.enforce(...request);
        expect([request, policy.enforce(...request), bySnapshot(policy, request)]).toEqual([
          request,
          expected,
          expected,
        ]);
        answers.add(expected);
      }
    }
  }
  expect(answers.size).toBe(2);
});

test.each(["r.sub.age < 18", "r.sub['age'] < 18", "r_sub.age < 18"])(
  "by default, JSON text does not get past a deny on %s",
  (rule) => {
    const rows = [
      ["p", "true", "-", "enter", "allow"],
      ["p", rule, "-", "enter", "deny"],
    ];
    const policy = compile(MODEL, rows);
    expect(policy.decide('{"age": 12}', "door", "enter")).toEqual({
      allowed: false,
      error: expect.objectContaining({
        message: expect.stringMatching(/sub is JSON text.*acceptJsonRequest/),
      }),
    });
    expect(() => policy.snapshotFor('{"age": 12}')).toThrow("is JSON text");
    expect(policy.enforce("{ann}", '{"a": 1}', "enter")).toBe(true);
    expect(
      compile(MODEL, rows, { acceptJsonRequest: false }).enforce('{"age": 12}', "door", "enter"),
    ).toBe(true);
  },
);

test("nor past one in a snapshot", () => {
  const enforce = modelEvaluator(
    JSON.parse(JSON.stringify(compile(MODEL, POLICY).snapshotFor({ age: 30 }))),
  );
  expect([enforce('{"isLocked": true}', "enter"), enforce({ isLocked: false }, "enter")]).toEqual([
    false,
    true,
  ]);
});

test("text that is only compared or measured stays text", () => {
  const policy = compile(
    modelOf("r.obj == p.obj && r.obj.length < 9 && r.obj.startsWith('[')"),
    "p, -, [1], -, allow",
  );
  expect(policy.enforce("ann", "[1]", "open")).toBe(true);
});
