// The rules that real apps have, each stated in the catalog and the policy alone.
import { afterEach, expect, test } from "vitest";
import { ACME, db, errors, GLOBEX, refusal } from "../../../fixture/drive/app.ts";
import {
  accessOf,
  addChain,
  addDoc,
  addFolder,
  addGroup,
  allowed,
  everyoneMay,
  grant,
} from "./support.ts";

afterEach(() => expect(errors).toEqual([]));

test("an admin removes members, but neither themselves nor the team's owner", async () => {
  await everyoneMay((rules) =>
    rules
      .allow("show", "seats")
      .allow("show", "teams")
      .allow("delete", "seats", {
        when: ({ record, user }) =>
          record.userId.ne(user.id).and(record.userId.ne(record.team.ownerId)),
      }),
  );
  await db.seat.createMany({
    data: ["ann", "bob", "cy"].map((userId) => ({ userId, teamId: ACME })),
  });
  await db.seat.create({ data: { userId: "di", teamId: GLOBEX } });
  expect(await allowed("ann", "delete", "seats")).toEqual(["bob", "cy"]);
  await db.team.update({ where: { id: ACME }, data: { ownerId: "bob" } });
  expect(await allowed("ann", "delete", "seats")).toEqual(["cy"]);
});

test("a member's three flags govern a collection's links, and its owner has all", async () => {
  const flag = (name) => ({
    when: ({ record, user }) =>
      record.folder.ownerId
        .eq(user.id)
        .or(record.folder.grants.some((it) => it.userId.eq(user.id).and(it[name].eq(true)))),
  });
  await everyoneMay((rules) =>
    rules
      .allow("show", "docs")
      .allow("show", "folders")
      .allow("create", "docs", flag("canCreate"))
      .allow("edit", "docs", flag("canUpdate"))
      .allow("delete", "docs", flag("canDelete")),
  );
  const folder = await addFolder("links", { ownerId: "ann" });
  await grant(folder, "bob", { canCreate: true, canDelete: true });
  await grant(folder, "cy", { canUpdate: true });
  await addDoc("link", { folderId: folder.id });
  await addDoc("loose");

  for (const [who, edits, deletes, creates] of [
    ["ann", ["link"], ["link"], true],
    ["bob", [], ["link"], true],
    ["cy", ["link"], [], false],
    ["di", [], [], false],
  ]) {
    expect(await allowed(who, "edit", "docs")).toEqual(edits);
    expect(await allowed(who, "delete", "docs")).toEqual(deletes);
    const creating = (await accessOf(who)).db.doc.create({
      data: { title: "new", folderId: folder.id },
    });
    if (creates) await db.doc.delete({ where: { id: (await creating).id } });
    else await expect(creating).rejects.toMatchObject(refusal("FORBIDDEN"));
  }
});

test("whoever may see or edit a site may do so with its reports, however that comes about", async () => {
  const [owned, shared, banned] = [
    await addFolder("owned", { ownerId: "ann" }),
    await addFolder("shared"),
    await addFolder("banned", { ownerId: "ann", isPrivate: true }),
  ];
  const foreign = await addFolder("foreign", { ownerId: "ann", teamId: GLOBEX });
  for (const { id, name } of [owned, shared, banned, foreign]) await addDoc(name, { folderId: id });
  await everyoneMay((rules) =>
    rules
      .allow(["show", "edit"], "folders", {
        when: ({ record, user }) => record.ownerId.eq(user.id),
      })
      .allow("show", "folders", { record: shared.id })
      .deny("*", "folders", { when: ({ record }) => record.isPrivate.eq(true) })
      .allow("show", "docs", { when: ({ record }) => record.folder.can("show") })
      .allow("edit", "docs", { when: ({ record }) => record.folder.can("edit") }),
  );
  expect(await allowed("ann", "show", "docs")).toEqual(["owned", "shared"]);
  expect(await allowed("ann", "edit", "docs")).toEqual(["owned"]);
  expect(await allowed("bob", "show", "docs")).toEqual(["shared"]);
  expect(await allowed("bob", "edit", "docs")).toEqual([]);
});

test("a person's own row overrides a folder's default level, up or down", async () => {
  const atLeast = (levels) => ({
    when: ({ record, user }) =>
      record.grants
        .some((it) => it.userId.eq(user.id).and(it.level.in(levels)))
        .or(record.level.in(levels).and(record.grants.none((it) => it.userId.eq(user.id)))),
  });
  await everyoneMay((rules) =>
    rules
      .allow("show", "folders", atLeast(["READ", "WRITE"]))
      .allow("edit", "folders", atLeast(["WRITE"])),
  );
  const [read, write] = [
    await addFolder("read", { level: "READ" }),
    await addFolder("write", { level: "WRITE" }),
  ];
  await addFolder("unset");
  await grant(read, "ann", { level: "WRITE" });
  await grant(write, "ann", { level: "NONE" });
  expect(await allowed("ann", "show", "folders")).toEqual(["read"]);
  expect(await allowed("ann", "edit", "folders")).toEqual(["read"]);
  expect(await allowed("bob", "show", "folders")).toEqual(["read", "write"]);
  expect(await allowed("bob", "edit", "folders")).toEqual(["write"]);
});

test("access flows down folders of any depth, and stops at a private one", async () => {
  const inherits = (action) => ({
    when: ({ record, user }) =>
      record.ownerId.eq(user.id).or(record.isPrivate.eq(false).and(record.parent.can(action))),
  });
  await everyoneMay((rules) =>
    rules.allow("show", "folders", inherits("show")).allow("edit", "folders", inherits("edit")),
  );
  const chain = await addChain(..."abcdefgh");
  await db.folder.update({ where: { id: chain[0].id }, data: { ownerId: "ann" } });
  await db.folder.update({ where: { id: chain[6].id }, data: { ownerId: "bob", isPrivate: true } });
  const [first, second] = await addChain("loop1", "loop2");
  await db.folder.update({ where: { id: first.id }, data: { parentId: second.id } });
  for (const action of ["show", "edit"]) {
    expect(await allowed("ann", action, "folders")).toEqual([..."abcdef"]);
    expect(await allowed("bob", action, "folders")).toEqual([..."gh"]);
    expect(await allowed("cy", action, "folders")).toEqual([]);
  }
});

test("a share with a group reaches everyone in the groups inside it", async () => {
  const shared = (levels) => ({
    when: ({ record }) =>
      record.shares.some((it) => it.level.in(levels).and(it.group.can("enter"))),
  });
  await everyoneMay((rules) =>
    rules
      .allow("enter", "groups", {
        when: ({ record, user }) =>
          record.members
            .some((it) => it.userId.eq(user.id))
            .or(record.subgroups.some((it) => it.can("enter"))),
      })
      .allow("show", "docs", shared(["READ", "WRITE"]))
      .allow("edit", "docs", shared(["WRITE"])),
  );
  const withMember = (userId) => ({ members: { create: { userId } } });
  const inner = await addGroup("inner", withMember("ann"));
  const middle = await addGroup("middle", { subgroups: { connect: { id: inner.id } } });
  const outer = await addGroup("outer", {
    ...withMember("bob"),
    subgroups: { connect: { id: middle.id } },
  });
  await addDoc("for all", { shares: { create: { groupId: outer.id } } });
  await addDoc("for few", { shares: { create: { groupId: middle.id, level: "WRITE" } } });
  expect(await allowed("ann", "show", "docs")).toEqual(["for all", "for few"]);
  expect(await allowed("ann", "edit", "docs")).toEqual(["for few"]);
  expect(await allowed("bob", "show", "docs")).toEqual(["for all"]);
  expect(await allowed("bob", "edit", "docs")).toEqual([]);
  expect(await allowed("cy", "show", "docs")).toEqual([]);
});

test.each([
  [
    "a list of tags",
    ({ record }) => record.tags.has("open"),
    { tags: ["x", "open"] },
    { tags: ["x"] },
  ],
  [
    "a list of user ids",
    ({ record, user }) => record.tags.has(user.id),
    { tags: ["ann"] },
    { tags: ["bob"] },
  ],
  [
    "a Decimal limit",
    ({ record, user }) => record.amount.lte(user.limit),
    { amount: "10.10" },
    { amount: "10.11" },
  ],
  [
    "a flag inside Json",
    ({ record }) => record.meta.locked.ne(true),
    { meta: { locked: false } },
    { meta: { locked: true } },
  ],
])("a rule reads %s", async (_, when, inside, outside) => {
  await db.user.update({ where: { id: "ann" }, data: { limit: "10.10" } });
  await everyoneMay((rules) => rules.allow("show", "docs").allow("edit", "docs", { when }));
  await addDoc("in", inside);
  await addDoc("out", outside);
  expect(await allowed("ann", "edit", "docs")).toEqual(["in"]);
});

test("an editor moves a draft to review and no further, and nobody sees what was deleted softly", async () => {
  await everyoneMay((rules) =>
    rules
      .allow(["show", "delete"], "docs")
      .deny("edit", "docs", { when: ({ record }) => record.folder.grants.some().not() })
      .allow("edit", "docs", {
        when: ({ record }) => record.status.eq("draft"),
        after: ({ record }) => record.status.in(["draft", "review"]),
      })
      .deny("*", "docs", { when: ({ record }) => record.deletedAt.ne(null) }),
  );
  const folder = await addFolder("desk");
  await grant(folder, "bob");
  const { id } = await addDoc("post", { folderId: folder.id });
  await addDoc("loose");
  const { doc } = (await accessOf("ann")).db;
  const moveTo = (status) => doc.update({ where: { id }, data: { status } });
  expect(await allowed("ann", "edit", "docs")).toEqual(["post"]);
  await expect(moveTo("published")).rejects.toMatchObject(refusal("FORBIDDEN"));
  await moveTo("review");
  expect(await allowed("ann", "edit", "docs")).toEqual([]);

  await doc.update({ where: { id }, data: { deletedAt: new Date() }, action: "delete" });
  expect(await allowed("ann", "show", "docs")).toEqual(["loose"]);
});
