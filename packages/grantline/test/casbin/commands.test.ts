import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { afterAll, expect, test } from "vitest";
import { modelOf } from "./models.ts";

const folder = mkdtempSync(`${os.tmpdir()}/grantline-check-`);
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, files) {
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
  // Nothing listens there, so a command that needed a database would fail.
  const env = { ...process.env, INIT_CWD: folder, DATABASE_URL: "postgresql://127.0.0.1:1/none" };
  const command = ["scripts/run.js", "cli", ...args];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { env }, (error, out, err) =>
      resolve({ code: error?.code ?? 0, out, err }),
    ),
  );
}

const check = (policy, requests) =>
  run(["check", "--model", "m", "--policy", "p", "--requests", "r"], {
    m: modelOf("r.sub == p.sub && r.obj == p.obj"),
    p: policy,
    r: requests,
  });

test("check prints an answer a line, and its warnings to stderr", async () => {
  expect(await check("p, ann, a, read, Allow", '["ann","a","read"]\n\n["bob","a","read"]')).toEqual(
    {
      code: 0,
      out: "allow\ndeny\n",
      err: expect.stringMatching(/^warning: line 1: /),
    },
  );
});

test.each([
  ["p, ann", '["ann","a","read"]', "line 1: "],
  ["p, ann, a, read, allow", '["ann","a","read"]\n["ann"]', "line 2 of the requests"],
])("check exits 2 on bad input, and prints no answer", async (policy, requests, cause) => {
  expect(await check(policy, requests)).toEqual({
    code: 2,
    out: "",
    err: expect.stringContaining(cause),
  });
});

test("typegen writes the same constants from a policy and from permissions, and names stay text", async () => {
  const odd = '"; throw 1; //';
  const fromCsv = await run(["typegen", "in"], {
    in: `p, ann, data, (read)|(write), deny\np, bob, "${odd.replace('"', '""')}", __proto__\ng, a, b`,
  });
  const fromJson = await run(["typegen", "in", "-o", "out.ts"], {
    in: `{"write": ["data"], "read": ["data"], "__proto__": [${JSON.stringify(odd)}]}`,
  });
  expect(fromJson).toMatchObject({ code: 0, out: "" });
  const { actions, objects, objectsByAction } = await import(`${folder}/out.ts`);
  expect([actions, objects, Object.keys(objectsByAction)]).toEqual([
    ["__proto__", "read", "write"],
    [odd, "data"],
    ["__proto__", "read", "write"],
  ]);
  expect(fromCsv.out).toBe(readFileSync(`${folder}/out.ts`, "utf8"));
});
