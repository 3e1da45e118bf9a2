import { spawn } from "node:child_process";
import { once } from "node:events";
import { db } from "@app/db";
import { freePort } from "@app/db/setup";
import { afterAll, expect, test } from "vitest";
import { admin, as, editor } from "../../../packages/api/test/server.ts";
import { PASSWORD } from "../../../packages/db/test/support/demo.ts";

const port = await freePort();
const service = spawn(process.execPath, ["scripts/run.js", "rest"], {
  env: {
    ...process.env,
    REST_PORT: String(port),
    NEXTAUTH_SECRET: "s".repeat(32),
    LOG_LEVEL: "silent",
  },
  stdio: ["ignore", "ignore", "inherit"],
});
afterAll(() => service.kill() && once(service, "exit"));

async function call(method, path, { token, body, workspace } = {}) {
  await expect
    .poll(() => fetch(`http://127.0.0.1:${port}/health`).then(({ ok }) => ok), { timeout: 120_000 })
    .toBe(true);
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body && { "content-type": "application/json" }),
    ...(workspace && { "x-workspace": workspace }),
  };
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method,
    headers,
    body: body && JSON.stringify(body),
  });
  return { status: response.status, body: await response.json().catch(() => undefined) };
}

const tokenOf = async (user, password = PASSWORD) =>
  (await call("POST", "/token", { body: { email: `${user}@example.com`, password } })).body.token;

test("it needs a token that it signed", async () => {
  const [header, , signature] = (await tokenOf("viewer")).split(".");
  const forged = [header, (await tokenOf("admin")).split(".")[1], signature].join(".");
  expect(await tokenOf("admin", "wrong")).toBeUndefined();
  expect([
    (await call("GET", "/posts")).status,
    (await call("GET", "/posts", { token: forged })).status,
  ]).toEqual([401, 401]);
});

test("rows, fields, writes and workspaces follow the app's policy", async () => {
  const [editor, viewer] = [await tokenOf("editor"), await tokenOf("viewer")];
  const { body: posts } = await call("GET", "/posts", { token: viewer });
  expect(new Set(posts.map(({ status, workspaceId }) => `${status} ${workspaceId}`))).toEqual(
    new Set(["published acme"]),
  );
  expect((await call("GET", "/posts/post-2", { token: editor })).body).toEqual(
    expect.not.objectContaining({ hit: 0 }),
  );
  const statuses = [
    await call("GET", "/posts/post-2", { token: viewer }),
    await call("GET", "/posts", { token: viewer, workspace: "globex" }),
    await call("PATCH", "/posts/post-2", { token: editor, body: { title: "New" } }),
    await call("PATCH", "/posts/post-2", { token: editor, body: { hit: 9 } }),
    await call("DELETE", "/posts/post-2", { token: editor }),
    await call("GET", "/posts/%00", { token: editor }),
  ];
  expect(statuses.map(({ status }) => status)).toEqual([404, 403, 204, 400, 403, 400]);
});

test("a revocation that the console publishes holds at the next request", async () => {
  const token = await tokenOf("viewer");
  await admin.admin.stage.mutate({
    changes: [
      {
        type: "removeMember",
        membership: { member: { user: "viewer" }, role: "viewer", tenant: "acme" },
      },
    ],
  });
  expect((await call("GET", "/posts", { token })).status).toBe(200);
  await admin.admin.publish.mutate({ version: (await admin.admin.review.query()).version });
  expect((await call("GET", "/posts", { token })).status).toBe(403);
});

const keyOf = (client, ...scopes) =>
  client.apiKeys.create.mutate({ name: "Script", scopes: ["posts.show", ...scopes] });

async function statusesOf(token, workspace) {
  const answers = [
    await call("GET", "/posts", { token, workspace }),
    await call("GET", "/posts/post-2", { token, workspace }),
    await call("PATCH", "/posts/post-2", { token, workspace, body: { title: "New" } }),
    await call("DELETE", "/posts/post-2", { token, workspace }),
  ];
  return answers.map(({ status }) => status);
}

test("a key has what both its scopes and its owner allow", async () => {
  const all = ["posts.list", "posts.edit", "posts.delete"];
  expect(await statusesOf((await keyOf(admin)).secret)).toEqual([403, 200, 403, 403]);
  expect(await statusesOf((await keyOf(editor, ...all)).secret)).toEqual([200, 200, 204, 403]);
  expect(await statusesOf((await keyOf(admin, ...all)).secret)).toEqual([200, 200, 204, 204]);
});

test("a key stays in its workspace", async () => {
  const { secret: token } = await keyOf(as("admin", "globex"), "posts.list", "posts.edit");
  const { body: posts } = await call("GET", "/posts", { token });
  expect(new Set(posts.map(({ workspaceId }) => workspaceId))).toEqual(new Set(["globex"]));
  expect(await statusesOf(token)).toEqual([200, 404, 404, 404]);
  expect(await statusesOf(token, "acme")).toEqual([403, 403, 403, 403]);
});

test("a key ends when it is revoked, or its owner is disabled", async () => {
  const [revoked, kept] = [await keyOf(editor), await keyOf(editor)];
  const status = async (token) => (await call("GET", "/posts/post-1", { token })).status;
  await editor.apiKeys.revoke.mutate({ id: revoked.id });
  expect([await status(revoked.secret), await status(kept.secret)]).toEqual([401, 200]);
  await admin.users.edit.mutate({ id: "editor", disabled: true });
  expect(await status(kept.secret)).toBe(401);
});

test("the audit log names a key and its owner", async () => {
  const { id, secret: token } = await keyOf(editor, "posts.edit");
  await call("PATCH", "/posts/post-2", { token, body: { title: "New" } });
  await expect
    .poll(() => db.grantlineDecision.findFirst({ where: { via: id } }), { timeout: 30_000 })
    .toMatchObject({ user: "editor", action: "edit", record: "post-2", allowed: true });
});
