import { appRouter } from "@app/api";
import { grantline } from "@app/db";
import { describe, expect, onTestFinished, test } from "vitest";
import { soak } from "../../db/test/support/soak.ts";
import { as, keepDemo } from "./server.ts";

const [OK, NO, HIDDEN, OUT] = ["OK", "FORBIDDEN", "NOT_FOUND", "UNAUTHORIZED"];
const CALLERS = ["admin", "editor", "author", "viewer", undefined];
const ASKED = soak(["author", undefined], CALLERS);

// post-1 is the author's and published, post-2 is their draft, and post-4 is someone else's draft.
const rule = { effect: "allow", to: { role: "viewer" }, action: "list", resource: "users" };
const email = "viewer@example.com";
const listing = { action: "list", resource: "posts" };
const withContext = { user: "viewer", context: { onPublicPage: true } };
const link = { label: "Reviewer", days: 7 };
const key = { name: "Export", scopes: ["posts.show"] };

// prettier-ignore
const TABLE = [
  // procedure           input                                            admin editor  author  viewer  signed out
  ["authz.snapshot",     undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["authz.ask",          [],                                              OK,   OK,     OK,     OK,     OUT],
  ["authz.watch",        undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["session.me",         undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["admin.overview",     undefined,                                       OK,   NO,     NO,     NO,     OUT],
  ["admin.rules",        {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.members",      {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.people",       { search: "" },                                  OK,   NO,     NO,     NO,     OUT],
  ["admin.change",       { changes: [{ type: "addRule", rule }] },        OK,   NO,     NO,     NO,     OUT],
  ["admin.matrix",       {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.cell",         { role: "viewer", ...listing },                  OK,   NO,     NO,     NO,     OUT],
  ["admin.roles",        {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.inheritance",  {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.health",       {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.preview",      { rule },                                        OK,   NO,     NO,     NO,     OUT],
  ["admin.records",      { resource: "posts", search: "" },               OK,   NO,     NO,     NO,     OUT],
  ["admin.why",          { user: "viewer", ...listing },                  OK,   NO,     NO,     NO,     OUT],
  ["admin.whoCan",       listing,                                         OK,   NO,     NO,     NO,     OUT],
  ["admin.viewAs",       { user: "viewer" },                              OK,   NO,     NO,     NO,     OUT],
  ["admin.whyWithContext", { ...withContext, ...listing },                OK,   NO,     NO,     NO,     OUT],
  ["admin.viewAsWithContext", withContext,                                OK,   NO,     NO,     NO,     OUT],
  ["admin.revisions",    {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.revision",     { revision: 1 },                                 OK,   NO,     NO,     NO,     OUT],
  ["admin.decisions",    {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.exportDecisions", {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.exportPolicy", { everywhere: false },                           OK,   NO,     NO,     NO,     OUT],
  ["admin.stage",        { changes: [{ type: "addRule", rule }] },        OK,   NO,     NO,     NO,     OUT],
  ["admin.undo",         { from: 1 },                                     OK,   NO,     NO,     NO,     OUT],
  ["admin.upload",       { file: "a", index: 0, base64: "" },             OK,   NO,     NO,     NO,     OUT],
  ["admin.import",       anUpload,                                        OK,   NO,     NO,     NO,     OUT],
  ["admin.unstage",      { ids: [] },                                     OK,   NO,     NO,     NO,     OUT],
  ["admin.discard",      undefined,                                       OK,   NO,     NO,     NO,     OUT],
  ["admin.draft",        {},                                              OK,   NO,     NO,     NO,     OUT],
  ["admin.review",       undefined,                                       OK,   NO,     NO,     NO,     OUT],
  ["admin.progress",     { task: "import" },                              OK,   NO,     NO,     NO,     OUT],
  ["admin.acknowledge",  { revision: 1 },                                 OK,   NO,     NO,     NO,     OUT],
  ["admin.publish",      aDraft,                                          OK,   NO,     NO,     NO,     OUT],
  ["posts.list",         undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["posts.show",         { id: "post-1" },                                OK,   OK,     OK,     OK,     OUT],
  ["posts.show",         { id: "post-4" },                                OK,   OK,     HIDDEN, HIDDEN, OUT],
  ["posts.create",       { title: "New" },                                OK,   OK,     OK,     NO,     OUT],
  ["posts.edit",         { id: "post-1", title: "New" },                  OK,   OK,     NO,     NO,     OUT],
  ["posts.edit",         { id: "post-2", title: "New" },                  OK,   OK,     OK,     HIDDEN, OUT],
  ["posts.delete",       { id: "post-1" },                                OK,   NO,     NO,     NO,     OUT],
  ["posts.setStatus",    { ids: ["post-2"], status: "published" },        OK,   OK,     NO,     HIDDEN, OUT],
  ["posts.deleteMany",   { ids: ["post-1", "post-2"] },                   OK,   NO,     NO,     NO,     OUT],
  ["shares.list",        { postId: "post-3" },                            OK,   OK,     NO,     NO,     OUT],
  ["shares.add",         { postId: "post-2", to: { role: "viewer" } },    OK,   OK,     OK,     HIDDEN, OUT],
  ["shares.remove",      aShare,                                          OK,   OK,     OK,     NO,     OUT],
  ["previewLinks.list",  { postId: "post-2" },                            OK,   OK,     OK,     HIDDEN, OUT],
  ["previewLinks.create", { postId: "post-2", ...link },                  OK,   OK,     OK,     HIDDEN, OUT],
  ["previewLinks.create", { postId: "post-4", ...link },                  OK,   OK,     HIDDEN, HIDDEN, OUT],
  ["previewLinks.revoke", aLink,                                          OK,   OK,     OK,     HIDDEN, OUT],
  ["apiKeys.list",       undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["apiKeys.create",     key,                                             OK,   OK,     OK,     OK,     OUT],
  ["apiKeys.revoke",     authorsKey,                                      OK,   HIDDEN, OK,     HIDDEN, OUT],
  ["categories.list",    undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["categories.tree",    undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["categories.show",    { id: "city" },                                  OK,   OK,     OK,     OK,     OUT],
  ["categories.create",  { title: "New" },                                OK,   OK,     NO,     NO,     OUT],
  ["categories.edit",    { id: "city", title: "New" },                    OK,   OK,     NO,     NO,     OUT],
  ["categories.delete",  { id: "letters" },                               OK,   NO,     NO,     NO,     OUT],
  ["contributors.list",  { categoryId: "city" },                          OK,   OK,     OK,     OK,     OUT],
  ["contributors.add",   { categoryId: "food", email },                   OK,   OK,     NO,     NO,     OUT],
  ["contributors.remove", { id: "contributor-1" },                        OK,   OK,     NO,     NO,     OUT],
  ["users.list",         undefined,                                       OK,   NO,     OK,     NO,     OUT],
  ["users.show",         { id: "news-desk" },                             OK,   HIDDEN, OK,     HIDDEN, OUT],
  ["users.create",       { name: "New", email: "new@example.com" },       OK,   NO,     NO,     NO,     OUT],
  ["users.edit",         { id: "news-desk", name: "New" },                OK,   HIDDEN, NO,     HIDDEN, OUT],
  ["users.delete",       { id: "news-desk" },                             OK,   HIDDEN, NO,     HIDDEN, OUT],
  ["canvases.list",      undefined,                                       OK,   OK,     OK,     OK,     OUT],
  ["canvases.promote",   { id: "canvas-2" },                              OK,   OK,     NO,     NO,     OUT],
  ["canvases.unpromote", { id: "canvas-1" },                              OK,   OK,     NO,     NO,     OUT],
  ["canvases.delete",    { id: "canvas-1" },                              OK,   NO,     NO,     NO,     OUT],
];

async function aShare() {
  await as("admin").shares.add.mutate({ postId: "post-1", to: { role: "viewer" } });
  return { postId: "post-1", shareIds: [(await grantline.listPolicy()).rules.at(-1).id] };
}

async function aLink() {
  return { id: (await as("admin").previewLinks.create.mutate({ postId: "post-2", ...link })).id };
}

async function authorsKey() {
  return { id: (await as("author").apiKeys.create.mutate(key)).id };
}

async function anUpload() {
  await as("admin").admin.upload.mutate({
    file: "a",
    index: 0,
    base64: btoa("p, viewer, users, list"),
  });
  return { file: "a", parts: 1, replace: false, everywhere: false };
}

async function aDraft() {
  await as("admin").admin.stage.mutate({
    changes: [{ type: "addRule", rule: { ...rule, action: "create" } }],
  });
  return { version: (await as("admin").admin.review.query()).version };
}

const { procedures } = appRouter._def;

async function outcomeOf(client, path, input) {
  const [router, name] = path.split(".");
  const procedure = client[router][name];
  const firstEvent = (given) =>
    new Promise((onData, onError) =>
      onTestFinished(procedure.subscribe(given, { onData, onError }).unsubscribe),
    );
  const call = { query: procedure.query, mutation: procedure.mutate, subscription: firstEvent }[
    procedures[path]._def.type
  ];
  return call(typeof input === "function" ? await input() : input).then(
    () => OK,
    (error) => error.data.code,
  );
}

test("the table has every procedure", () => {
  expect([...new Set(TABLE.map(([path]) => path))].sort()).toEqual(Object.keys(procedures).sort());
});

describe.each(TABLE)("%s %j", (path, input, ...outcomes) => {
  const outcomeFor = (caller) => outcomes[CALLERS.indexOf(caller)];
  test.each(ASKED.map((caller) => [caller ?? "signed out", outcomeFor(caller), caller]))(
    "%s: %s",
    async (_, expected, caller) => {
      expect(await outcomeOf(as(caller), path, input)).toBe(expected);
      const wrote = expected === OK && procedures[path]._def.type === "mutation";
      if (!wrote && typeof input !== "function") keepDemo();
    },
  );
});

const inWorkspace = TABLE.filter(([path]) => !/^(authz|session)\./.test(path));

test("every procedure in a workspace refuses one who is not its member", async () => {
  const outcomes = [];
  for (const [path, input] of inWorkspace)
    outcomes.push(await outcomeOf(as("science-desk", "acme"), path, input));
  expect(outcomes).toEqual(inWorkspace.map(() => NO));
});

test("a workspace that does not exist has no members, not even the admin", async () => {
  const outcomes = [];
  for (const [path, input] of inWorkspace)
    outcomes.push(await outcomeOf(as("admin", "nope"), path, input));
  expect(outcomes).toEqual(inWorkspace.map(() => NO));
});

test("no procedure reaches a record of another workspace, even for the admin", async () => {
  const onRecords = TABLE.filter(
    ([, input]) => input?.id || input?.ids?.length || input?.postId || input?.categoryId,
  );
  const outcomes = [];
  for (const [path, input] of onRecords)
    outcomes.push(await outcomeOf(as("admin", "globex"), path, input));
  expect(outcomes).toEqual(onRecords.map(() => HIDDEN));
});
