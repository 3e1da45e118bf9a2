import { db } from "@app/db";
import { expect, test } from "vitest";
import { addRule, admin, as, author, editor, refusal } from "./server.ts";

const idsOf = ({ items }) => items.map(({ id }) => id).sort();

const appoint = (user, role, tenant) =>
  admin.admin.change.mutate({
    changes: [{ type: "addMember", membership: { member: { user }, role, tenant } }],
  });

test("authors see the users of their own department, in this workspace", async () => {
  expect(idsOf(await author.users.list.query())).toEqual(["author", "editor", "news-desk"]);
  await admin.users.edit.mutate({ id: "author", department: null });
  // The viewer has no department either, and that makes them no colleague.
  expect(idsOf(await author.users.list.query())).toEqual(["author"]);
});

test("no answer holds a password hash", async () => {
  const answers = [
    await admin.users.list.query(),
    await admin.users.show.query({ id: "admin" }),
    await admin.session.me.query(),
    await admin.admin.people.query({ search: "" }),
    await admin.admin.members.query({}),
  ];
  expect(JSON.stringify(answers)).toContain("admin@example.com");
  expect(JSON.stringify(answers)).not.toMatch(/argon2|passwordHash/);
});

test("a disabled user is out on their next request", async () => {
  await editor.posts.list.query();
  await admin.users.edit.mutate({ id: "editor", disabled: true });
  await expect(editor.posts.list.query()).rejects.toMatchObject(refusal("UNAUTHORIZED"));
});

test("deleting a user removes their grants, and keeps their posts", async () => {
  await admin.users.delete.mutate({ id: "author" });
  expect(await db.casbinRule.count({ where: { v0: "user:author" } })).toBe(0);
  expect(await admin.posts.show.query({ id: "post-1" })).toMatchObject({
    authorId: null,
    byline: null,
  });
});

test("the last admin cannot be disabled or deleted", async () => {
  await expect(admin.users.edit.mutate({ id: "admin", disabled: true })).rejects.toMatchObject(
    refusal("CONFLICT", "nobody who can manage"),
  );
  await expect(admin.users.delete.mutate({ id: "admin" })).rejects.toMatchObject(
    refusal("CONFLICT"),
  );
});

test("a workspace's admin cannot take over an account that has more access", async () => {
  await appoint("viewer", "admin", "acme");
  const local = as("viewer");
  const password = "a brand new password";
  for (const id of ["admin", "author"]) {
    await expect(local.users.edit.mutate({ id, password })).rejects.toMatchObject(
      refusal("FORBIDDEN", "access that you do not have"),
    );
  }
  await local.users.edit.mutate({ id: "news-desk", password });
  expect((await db.user.findUnique({ where: { id: "news-desk" } })).passwordHash).toMatch(
    /^\$argon2id\$/,
  );
});

test("a rule for some fields does not reach the password", async () => {
  await addRule({
    to: { user: "author" },
    action: "edit",
    resource: "users",
    record: "author",
    fields: ["name"],
  });
  await expect(
    author.users.edit.mutate({ id: "author", password: "a brand new password" }),
  ).rejects.toMatchObject(refusal("FORBIDDEN"));
});

test("a workspace's admin browses its people, and finds others only by their whole address", async () => {
  await appoint("viewer", "admin", "acme");
  const search = async (text) =>
    (await as("viewer").admin.people.query({ search: text })).map(({ id }) => id);
  expect(await search("desk")).toEqual(["culture-desk", "news-desk"]);
  expect(await search("science-desk@example.com")).toEqual(["science-desk"]);
});

test("a rule for a workspace that does not exist is refused, since it would never hold", async () => {
  const typo = {
    effect: "deny",
    to: { role: "viewer" },
    action: "list",
    resource: "posts",
    tenant: "acmee",
  };
  await expect(addRule(typo)).rejects.toMatchObject(refusal("BAD_REQUEST", 'no tenant "acmee"'));
});

test("a misspelled key in a rule is refused, not dropped", async () => {
  await expect(
    addRule({ to: { role: "viewer" }, action: "edit", resource: "posts", wehn: "false" }),
  ).rejects.toMatchObject(refusal("BAD_REQUEST", "wehn"));
});
