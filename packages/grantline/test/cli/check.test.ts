import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { createCli, runCli } from "grantline/cli";
import { afterAll, expect, test, vi } from "vitest";
import { modelOf } from "../casbin/models.ts";

const folder = mkdtempSync(`${os.tmpdir()}/grantline-check-`);
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function fileWith(content, ending = "") {
  const path = `${folder}/${files++}${ending}`;
  writeFileSync(path, content);
  return path;
}

const [ANN, BOB] = [
  ["ann", "a]", "read"],
  ["bob", 'a"[', "read"],
];
const LINES = [ANN, BOB].map((it) => JSON.stringify(it)).join("\n");

async function check(
  { model = modelOf("r.sub == p.sub"), policy = "p, ann, a, read, allow", requests = LINES },
  ...flags
) {
  const [out, err] = [[], []];
  vi.spyOn(process.stdout, "write").mockImplementation((text, done) => (out.push(text), done()));
  vi.spyOn(console, "error").mockImplementation((line) => err.push(line));
  const inputs = Object.entries({ model, policy, requests }).flatMap(([name, text]) => [
    `--${name}`,
    fileWith(text),
  ]);
  await runCli(createCli(), ["check", ...inputs, ...flags]);
  vi.restoreAllMocks();
  const code = process.exitCode ?? 0;
  process.exitCode = 0;
  return { code, out: out.join("").trim().replaceAll("\n", " "), err: err.join("\n") };
}

const answered = (out) => ({ code: 0, out, err: "" });
const refused = (cause) => ({ code: 2, out: "", err: expect.stringContaining(cause) });

test.each([
  ["comments", `// Staff\r\n  # and others\r\n${LINES}`, "allow deny"],
  ["a pretty-printed array", `// All\n${JSON.stringify([ANN, BOB], null, 2)}`, "allow deny"],
  [
    "an array on one line, as long as a request",
    JSON.stringify([ANN, BOB, ANN]),
    "allow deny allow",
  ],
  [
    "pretty-printed requests",
    [BOB, ANN].map((it) => JSON.stringify(it, null, 2)).join("\n"),
    "deny allow",
  ],
  ["one request", JSON.stringify(ANN, null, 2), "allow"],
  ["one request of lists", '[["ann"], [], []]', "allow"],
])("reads %s", async (_, requests, out) => {
  expect(await check({ requests })).toEqual(answered(out));
});

test.each([
  ["", "holds no request"],
  ["// Nothing yet\n", "holds no request"],
  ["[]", "holds no request"],
  [`${LINES}\n["cy", "a"\n${LINES}`, "line 3 of the requests: this is not JSON"],
  [JSON.stringify([ANN, ["bob"]]), "request 2: a request is a JSON array of 3 values"],
])("refuses the requests %j", async (requests, cause) => {
  expect(await check({ requests })).toEqual(refused(cause));
});

const CALLING = { model: modelOf("same(r.sub, p.sub)") };

test.each([
  [".mjs", "export const same = (a, b) => a === b; export const limit = 3;"],
  [".mjs", "export default { same: (a, b) => a === b };"],
  [".cjs", "module.exports = { same: (a, b) => a === b };"],
  [".ts", "export function same(a: string, b: string): boolean { return a === b; }"],
])("takes functions from %s: %s", async (ending, source) => {
  expect(await check(CALLING, "--functions", fileWith(source, ending))).toEqual(
    answered("allow deny"),
  );
});

test("a missing function names the flag, and an async one denies", async () => {
  const withModule = (source) => check(CALLING, "--functions", fileWith(source, ".mjs"));
  expect(await check(CALLING)).toEqual(refused("--functions"));
  expect(await withModule("export default () => true;")).toEqual(refused("exports no function"));
  expect(await withModule("export {")).toEqual(refused("cannot be loaded"));
  expect(await withModule("export const same = async () => false;")).toEqual({
    code: 0,
    out: "deny deny",
    err: expect.stringContaining("must be synchronous"),
  });
});

test("a role matcher may be one of those functions", async () => {
  const given = {
    model: modelOf("g(r.sub, p.sub)"),
    policy: "p, staff, a, read, allow\ng, an, staff",
  };
  const functions = fileWith(
    "export const begins = (name, start) => name.startsWith(start);",
    ".mjs",
  );
  const matching = (pair) => check(given, "--functions", functions, "--role-matcher", pair);
  expect(await matching("g=begins")).toEqual(answered("allow deny"));
  expect((await matching("g2=begins")).err).toContain('no role definition "g2"');
});

test("--sections picks the definitions", async () => {
  const sections = {
    r: "sub, obj, act\nr2 = who, obj, act",
    p: "sub, obj, act, eft\np2 = who",
    e: "some(where (p.eft == allow))\ne2 = some(where (p.eft == allow))",
  };
  const given = {
    model: `${modelOf("r.sub == p.sub", sections)}m2 = r2.who == p2.who`,
    policy: "p, ann, a, read, allow\np2, bob",
  };
  expect(await check(given)).toEqual(answered("allow deny"));
  for (const names of [["2"], ["r2,p2,m2"], ["r2", "p2", "m2"]])
    expect(await check(given, "--sections", ...names)).toEqual(answered("deny allow"));
  expect(await check(given, "--sections", "3")).toEqual(refused("lacks one of r3"));
  for (const names of ["g2", "m,m2"])
    expect(await check(given, "--sections", names)).toEqual(refused("--sections takes"));
});

test("JSON text is denied with a warning, until a flag says what it is", async () => {
  const given = {
    model: modelOf("eval(p.sub)"),
    policy: "p, true, a, read, allow\np, r.sub.age < 18, a, read, deny",
    requests: JSON.stringify([12, 30].map((age) => [JSON.stringify({ age }), "a", "read"])),
  };
  expect(await check(given)).toEqual({
    code: 0,
    out: "deny deny",
    err: expect.stringContaining("--accept-json-request"),
  });
  expect(await check(given, "--accept-json-request")).toEqual(answered("deny allow"));
  expect(await check(given, "--no-accept-json-request")).toEqual(answered("allow allow"));
});
