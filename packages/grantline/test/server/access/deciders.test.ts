import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import { freePort } from "@app/db/setup";
import { HTTP } from "@cerbos/http";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { evaluatorOf, SOME_RECORD } from "../../../src/core/snapshot/evaluator.ts";
import { adminOf } from "../../fixture/admin.ts";
import {
  addDoc,
  allow,
  apply,
  createInstance,
  db,
  errors,
  refusal,
  T0,
} from "../../fixture/app.ts";

let short, long;
beforeEach(async () => {
  await apply(allow("ann", "*", "*"), allow("bob", "show", "docs"));
  [short, long] = [await addDoc({ pages: 1 }), await addDoc({ pages: 500 })];
});

const withDecider = (decider, options = {}) =>
  createInstance({
    deciders: { docs: { delete: decider, edit: decider, list: decider } },
    ...options,
  });
const annIn = (instance) => instance.accessFor({ userId: "ann", tenant: "acme" });
const isShort = async ({ record }) => ({
  allowed: (record?.pages ?? 0) < 100,
  reason: "Too long.",
});

describe("an action with a decider", () => {
  const instance = withDecider(isShort);

  test("needs the policy and the decider, in a guard and in the console", async () => {
    const as = adminOf(instance);
    const outcomes = [
      ["ann", short],
      ["ann", long],
      ["bob", short],
    ].map(([user, record]) => as(user).guarded({ action: "delete", record }));
    expect(await Promise.all(outcomes)).toEqual([true, false, false]);
    const inquiry = { action: "delete", resource: "docs", record: String(long.id) };
    expect(await as("ann").admin.why({ ...inquiry, user: "ann" })).toMatchObject({
      allowed: false,
      code: "decider",
      reason: "Too long.",
    });
    expect((await as("ann").admin.whoCan(inquiry)).items).toEqual([]);
  });

  test("binds writes, before and after, and sharing", async () => {
    const access = await annIn(instance);
    await expect(access.delete("docs", [short.id, long.id])).rejects.toMatchObject(
      refusal("FORBIDDEN", "Too long."),
    );
    await expect(access.update("docs", short.id, { pages: 200 })).rejects.toMatchObject(
      refusal("FORBIDDEN", "Too long."),
    );
    await expect(
      access.share("docs", long.id, { action: "edit", to: { user: "bob" } }),
    ).rejects.toMatchObject(refusal("FORBIDDEN"));
    await access.delete("docs", short.id);
    expect(await db.doc.findMany({ select: { pages: true } })).toEqual([{ pages: 500 }]);
  });

  test("is denied by a check that cannot wait, and cannot become a query", async () => {
    const access = await annIn(instance);
    expect([access.can("delete", "docs", short), errors]).toEqual([
      false,
      [expect.stringContaining("await access.check()")],
    ]);
    expect([
      (await access.check("delete", "docs", short)).allowed,
      access.can("delete", "docs", short),
      access.can("delete", "docs", long),
    ]).toEqual([true, true, false]);
    expect(() => access.where("delete", "docs")).toThrow("has a decider");
  });

  test("is pending in the browser, which asks", async () => {
    const access = await annIn(instance);
    const evaluate = evaluatorOf(access.snapshot());
    expect(
      [
        evaluate("delete", "docs", short, undefined, T0),
        evaluate("list", "docs", undefined, undefined, T0),
        evaluate("delete", "docs", SOME_RECORD, undefined, T0),
      ].map(({ code }) => code),
    ).toEqual(["pending", "pending", "allowed"]);
    const questions = [
      ...[short, long].map(({ id }) => ({ action: "delete", resource: "docs", id })),
      { action: "list", resource: "docs" },
    ];
    expect((await access.answer(questions)).map(({ allowed }) => allowed)).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test.each([
  ["throws", () => JSON.parse("{")],
  ["rejects", () => Promise.reject(new Error("Down"))],
  ["never answers", () => new Promise(() => {})],
  ["gives something truthy", () => "yes"],
  ["gives nothing", () => null],
])("a decider that %s denies", async (_, decider) => {
  const access = await annIn(withDecider(decider, { deciderTimeoutMs: 50 }));
  expect(await access.check("delete", "docs", short)).toMatchObject({
    allowed: false,
    code: "decider",
  });
});

test.each([
  { docs: { show: isShort } },
  { docs: { remove: isShort } },
  { policy: { manage: isShort } },
])("one that would not always be asked stops the start: %j", (deciders) => {
  expect(() => createInstance({ deciders })).toThrow("cannot have a decider");
});

test("Cerbos decides, and while it is down all is denied", async () => {
  const folder = mkdtempSync(`${os.tmpdir()}/grantline-cerbos-`);
  const rule = {
    actions: ["delete"],
    effect: "EFFECT_ALLOW",
    roles: ["user"],
    condition: { match: { expr: "request.resource.attr.pages < 100" } },
  };
  writeFileSync(
    `${folder}/docs.json`,
    JSON.stringify({
      apiVersion: "api.cerbos.dev/v1",
      resourcePolicy: { version: "default", resource: "docs", rules: [rule] },
    }),
  );
  const [port, grpcPort] = [await freePort(), await freePort()];
  const settings = [
    `server.httpListenAddr=127.0.0.1:${port}`,
    `server.grpcListenAddr=127.0.0.1:${grpcPort}`,
    "storage.driver=disk",
    `storage.disk.directory=${folder}`,
    "telemetry.disabled=true",
  ];
  const program = createRequire(
    createRequire(import.meta.url).resolve("cerbos/package.json"),
  ).resolve(`@cerbos/cerbos-${process.platform}-${process.arch}`);
  const server = spawn(program, ["server", ...settings.map((it) => `--set=${it}`)], {
    env: { CERBOS_NO_TELEMETRY: "1" },
    stdio: "ignore",
  });
  onTestFinished(() => {
    server.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  });
  await expect
    .poll(() => fetch(`http://127.0.0.1:${port}/_cerbos/health`).then(({ ok }) => ok), {
      timeout: 120_000,
    })
    .toBe(true);

  const cerbos = new HTTP(`http://127.0.0.1:${port}`);
  const decider = ({ user, action, resource, record, signal }) =>
    cerbos.isAllowed(
      {
        principal: { id: user.id, roles: ["user"] },
        resource: { kind: resource, id: String(record.id), attr: { pages: record.pages } },
        action,
      },
      { signal },
    );
  const as = adminOf(withDecider(decider, { deciderTimeoutMs: 60_000 }));
  const mayDelete = (record) => as("ann").guarded({ action: "delete", record });
  expect([await mayDelete(short), await mayDelete(long)]).toEqual([true, false]);

  server.kill("SIGKILL");
  await once(server, "exit");
  expect([await mayDelete(short), errors]).toEqual([
    false,
    [expect.stringContaining("gave no answer")],
  ]);
});
