import { describe, expect, test, vi } from "vitest";
import { connectionTo } from "../../../fixture/databases.ts";
import { db, refusal, url } from "../../../fixture/drive/app.ts";
import { accessOf, addChain, addDoc, addFolder, everyoneMay, grant, treeRules } from "./support.ts";

const FORBIDDEN = refusal("FORBIDDEN");
const clientOf = async (who) => (await accessOf(who)).db;

describe("a write does not supply its own permission", () => {
  const granting = (rules) =>
    treeRules(rules)
      .allow("show", "grants")
      .allow(["create", "edit"], "grants", { when: ({ record }) => record.folder.can("edit") });

  test("by the row that it creates", async () => {
    await everyoneMay(granting);
    const [top, low] = await addChain("top", "low");
    await grant(top, "ann");
    await grant(top, "bob", { canUpdate: true });
    const data = { folderId: low.id, userId: "ann", canUpdate: true };
    const ann = await accessOf("ann");
    await expect(ann.db.grant.create({ data })).rejects.toMatchObject(FORBIDDEN);
    await expect(ann.db.grant.createMany({ data: [data] })).rejects.toMatchObject(FORBIDDEN);
    await expect(ann.create("grants", data)).rejects.toMatchObject(FORBIDDEN);
    const nested = { grants: { create: { userId: "ann", canUpdate: true } } };
    await expect(
      ann.db.folder.update({ where: { id: low.id }, data: nested }),
    ).rejects.toMatchObject(FORBIDDEN);
    expect(await db.grant.count()).toBe(2);
    await (await clientOf("bob")).grant.create({ data });
    expect(await db.grant.count()).toBe(3);
  });

  test("by the row that it moves", async () => {
    await everyoneMay((rules) =>
      rules
        .allow("show", "folders")
        .allow(["show", "edit"], "docs", {
          when: ({ record }) => record.folder.can("share"),
        })
        .allow("share", "folders", {
          when: ({ record, user }) => record.docs.some((it) => it.authorId.eq(user.id)),
        }),
    );
    const [own, other] = [await addFolder("own"), await addFolder("other")];
    const { id } = await addDoc("mine", { folderId: own.id, authorId: "ann" });
    const move = async () =>
      (await clientOf("ann")).doc.update({ where: { id }, data: { folderId: other.id } });
    await expect(move()).rejects.toMatchObject(FORBIDDEN);
    await addDoc("earlier", { folderId: other.id, authorId: "ann" });
    expect(await move()).toMatchObject({ folderId: other.id });
  });

  test("by a parent whose attributes it sets", async () => {
    await everyoneMay((rules) =>
      rules.allow("show", "folders").allow(["create", "edit"], "folders", {
        when: ({ record, user }) => record.parent.ownerId.eq(user.id),
      }),
    );
    const { folder } = await clientOf("ann");
    const id = crypto.randomUUID();
    const ownParent = { parentId: id, ownerId: "ann" };
    await expect(folder.create({ data: { id, ...ownParent } })).rejects.toMatchObject(FORBIDDEN);
    const top = await addFolder("top", { ownerId: "ann" });
    await folder.create({ data: { id, parentId: top.id } });
    await expect(folder.update({ where: { id }, data: ownParent })).rejects.toMatchObject(
      FORBIDDEN,
    );
  });

  test("though each step may build on those before it", async () => {
    await everyoneMay(treeRules);
    const top = await addFolder("top");
    await grant(top, "ann", { canUpdate: true });
    const children = {
      create: { name: "low", docs: { create: [{ title: "a" }, { title: "b" }] } },
    };
    const made = await (
      await clientOf("ann")
    ).folder.create({
      data: { name: "middle", parentId: top.id, children },
      include: { children: { include: { _count: { select: { docs: true } } } } },
    });
    expect(made.children).toMatchObject([{ name: "low", _count: { docs: 2 } }]);
  });

  test("and a rule may ask that it be the first", async () => {
    await everyoneMay((rules) =>
      rules
        .allow("show", "folders")
        .allow("show", "grants")
        .allow("share", "folders", { when: ({ record }) => record.grants.none() })
        .allow("create", "grants", { when: ({ record }) => record.folder.can("share") }),
    );
    const { id: folderId } = await addFolder("new");
    const claim = async (userId) =>
      (await clientOf(userId)).grant.create({ data: { folderId, userId } });
    expect(await claim("ann")).toMatchObject({ userId: "ann" });
    await expect(claim("bob")).rejects.toMatchObject(FORBIDDEN);
  });
});

test("a move of a folder is checked at both ends", async () => {
  await everyoneMay(treeRules);
  const [[mine, inMine, deep], [seen, inSeen], [alsoMine]] = [
    await addChain("mine", "in mine", "deep"),
    await addChain("seen", "in seen"),
    await addChain("also mine"),
  ];
  const hidden = await addFolder("hidden");
  for (const folder of [mine, alsoMine]) await grant(folder, "ann", { canUpdate: true });
  await grant(seen, "ann");
  const { folder } = await clientOf("ann");
  const move = ({ id }, to) => folder.update({ where: { id }, data: { parentId: to?.id ?? null } });

  await expect(move(inSeen, mine)).rejects.toMatchObject(FORBIDDEN);
  await expect(move(inMine, seen)).rejects.toMatchObject(refusal("FORBIDDEN", "out of your reach"));
  await expect(move(inMine, null)).rejects.toMatchObject(FORBIDDEN);
  await expect(move(inMine, deep)).rejects.toMatchObject(FORBIDDEN);
  await expect(move(inMine, hidden)).rejects.toMatchObject(
    refusal("BAD_REQUEST", "does not exist"),
  );
  expect(await move(inMine, alsoMine)).toMatchObject({ parentId: alsoMine.id });
});

test("a rule with `after` asks about where a record goes", async () => {
  await everyoneMay((rules) =>
    rules
      .allow("show", "docs")
      .allow("show", "folders")
      .allow("edit", "docs", {
        when: ({ record, user }) => record.folder.grants.some((it) => it.userId.eq(user.id)),
        after: ({ record, before }) =>
          record.folder.grants.some((it) => it.userId.eq(before.reviewerId)),
      }),
  );
  const [from, to, other] = [
    await addFolder("from"),
    await addFolder("to"),
    await addFolder("other"),
  ];
  await grant(from, "ann");
  await grant(to, "bob");
  await grant(other, "cy");
  const { id } = await addDoc("a", { folderId: from.id, reviewerId: "bob" });
  const move = async (who, { id: folderId }) =>
    (await clientOf(who)).doc.update({ where: { id }, data: { folderId } });
  await expect(move("ann", other)).rejects.toMatchObject(FORBIDDEN);
  await expect(move("bob", to)).rejects.toMatchObject(FORBIDDEN);
  expect(await move("ann", to)).toMatchObject({ folderId: to.id });
});

test("a write by id does not tell a hidden parent from an absent one", async () => {
  await everyoneMay(treeRules);
  const access = await accessOf("ann");
  for (const folderId of [(await addFolder("hidden")).id, crypto.randomUUID()])
    await expect(access.create("docs", { folderId })).rejects.toMatchObject(
      refusal("BAD_REQUEST", "The folder does not exist."),
    );
});

const someoneWaits = () =>
  vi.waitFor(
    async () => {
      const waiting = await db.$queryRaw`SELECT 1 FROM pg_stat_activity
          WHERE datname = current_database() AND wait_event_type = 'Lock'`;
      expect(waiting).not.toEqual([]);
    },
    { timeout: 60_000 },
  );

test("a move does not outrun a revocation at its far end", async () => {
  await everyoneMay((rules) => treeRules(rules).allow("show", "folders"));
  const [from, to] = [await addFolder("from"), await addFolder("to")];
  for (const folder of [from, to]) await grant(folder, "ann", { canUpdate: true });
  const { id } = await addDoc("a", { folderId: from.id });
  const [{ doc }, revoker] = [await clientOf("ann"), await connectionTo(url)];
  await revoker.query(`BEGIN; DELETE FROM grants WHERE folder_id = '${to.id}'`);
  const moving = doc.update({ where: { id }, data: { folderId: to.id } }).catch((error) => error);
  await someoneWaits();
  await revoker.query("COMMIT");
  expect(await moving).toMatchObject(FORBIDDEN);
});

describe.each([
  ["the row that gave access", "DELETE FROM grants"],
  ["a flag of that row", "UPDATE grants SET can_update = false"],
  ["a folder on the way", "UPDATE folders SET parent_id = NULL WHERE name = 'middle'"],
  ["the parent whose owner is read", "UPDATE folders SET owner_id = NULL", "bob"],
])("in a race with a revocation of %s", (_, revocation, who = "ann") => {
  async function prepare() {
    await everyoneMay((rules) =>
      treeRules(rules)
        .allow("show", "docs")
        .allow("show", "folders")
        .allow(["create", "edit", "delete"], "docs", {
          when: ({ record, user }) => record.folder.ownerId.eq(user.id),
        }),
    );
    const [top, , low] = await addChain("top", "middle", "low");
    await db.folder.update({ where: { id: low.id }, data: { ownerId: "bob" } });
    await grant(top, "ann", { canUpdate: true });
    const doc = await addDoc("old", { folderId: low.id });
    return { doc, access: await accessOf(who), revoker: await connectionTo(url) };
  }

  test.each(["update", "create"])("%s waits for it, and is refused", async (operation) => {
    const { doc, access, revoker } = await prepare();
    await revoker.query(`BEGIN; ${revocation}`);
    const data = { title: "new", folderId: doc.folderId };
    const writing = access.db.doc[operation](
      operation === "update" ? { where: { id: doc.id }, data } : { data },
    ).catch((error) => error);
    await someoneWaits();
    await revoker.query("COMMIT");
    expect(await writing).toMatchObject(FORBIDDEN);
    expect(await db.doc.count({ where: { title: "new" } })).toBe(0);
  });

  test("it waits for a write that was allowed first", async () => {
    const { doc, access, revoker } = await prepare();
    let revoking;
    await access.db.$transaction(async (tx) => {
      await tx.doc.update({ where: { id: doc.id }, data: { title: "new" } });
      revoking = revoker.query(revocation);
      await someoneWaits();
    });
    expect((await revoking).rowCount).toBeGreaterThan(0);
  });

  test("a write in the app's own transaction is refused too", async () => {
    const { doc, access, revoker } = await prepare();
    await revoker.query(`BEGIN; ${revocation}`);
    const writing = db
      .$transaction((tx) => access.within(tx).db.doc.delete({ where: { id: doc.id } }))
      .catch((error) => error);
    await someoneWaits();
    await revoker.query("COMMIT");
    expect(await writing).toMatchObject(FORBIDDEN);
  });
});
