import { definePolicy } from "grantline";
import { describe, expect, test } from "vitest";
import {
  ABOVE,
  addDoc,
  allow,
  catalog,
  db,
  GLOBEX,
  group,
  inBrowser,
  LADDER,
  outcomeOf,
  refusal,
  seat,
  seatOf,
  serve,
  setUser,
  TOO_HIGH,
  withRoles,
} from "./support.ts";

const { accessOf, apply } = serve(catalog);
const publish = (define) => apply(definePolicy(catalog, define));

/** Expects one answer from the check, the snapshot, the list and the write. */
async function expectOnDoc(userId, action, doc, isAllowed) {
  const access = await accessOf(userId);
  const where = { id: doc.id };
  const listed =
    action === "show"
      ? await access.db.doc.count({ where })
      : await db.doc.count({ where: { AND: [where, access.where(action, "docs")] } });
  const answers = {
    check: access.can(action, "docs", doc),
    snapshot: (await inBrowser(access))(action, "docs", doc),
    list: listed === 1,
  };
  if (action !== "show") {
    const write =
      action === "edit"
        ? access.db.doc.update({ where, data: { title: userId } })
        : access.db.doc.delete({ where });
    answers.write = (await outcomeOf(write)) === "allowed";
  }
  for (const [way, answer] of Object.entries(answers))
    expect(answer, `${way} for ${userId}`).toBe(isAllowed);
}

describe("a seat gives an enum role", () => {
  test.each([
    ["a member", { role: "MEMBER" }, true, false],
    ["a manager, whose value is mapped", { role: "MANAGER" }, true, true],
    ["an admin", { role: "ADMIN" }, true, true],
    ["a value with no name", { role: "GUEST" }, false, false],
    ["a blocked admin", { role: "ADMIN", blockedAt: new Date() }, false, false],
    ["an admin who has not accepted", { role: "ADMIN", acceptedAt: null }, false, false],
    ["another team's admin", { role: "ADMIN", teamId: GLOBEX }, false, false],
  ])("%s", async (_, row, sees, deletes) => {
    await publish(({ role }) => {
      role("member").allow("show", "docs");
      role("manager").is("member").allow("delete", "docs");
      role("admin").is("manager");
      role("GUEST").allow("*", "*");
    });
    await seat("ann", row.role, row);
    const doc = await addDoc();
    expect((await accessOf("ann")).isMember).toBe(sees);
    await expectOnDoc("ann", "show", doc, sees);
    await expectOnDoc("ann", "delete", doc, deletes);
  });
});

describe("a column of the user gives a platform-wide role", () => {
  test.each([
    ["a boolean", "staff", { isStaff: true }, { isStaff: false }],
    ["an enum", "operator", { rank: "ADMIN" }, { rank: "MANAGER" }],
    ["a list", "support", { badges: ["early", "support"] }, { badges: ["early", "Support"] }],
    ["text with commas", "support", { roleText: "user, support" }, { roleText: "user,supporter," }],
  ])("%s", async (_, role, holds, lacks) => {
    await apply(allow(`role:${role}`, "*", "docs"));
    await setUser("ann", holds);
    await setUser("bob", lacks);
    const doc = await addDoc();
    for (const action of ["show", "edit"]) {
      await expectOnDoc("ann", action, doc, true);
      await expectOnDoc("bob", action, doc, false);
      await expectOnDoc("cy", action, doc, false);
    }
    expect((await accessOf("ann", GLOBEX)).can("list", "docs")).toBe(true);
    expect(await (await accessOf("ann")).tenants()).toBe("all");
  });
});

test("a group has a role, a document names the lowest role that sees it, and its author always does", async () => {
  await publish(({ role }) => {
    const visibleTo = (level) => ({ when: ({ record }) => record.visibility.eq(level) });
    role("member")
      .allow(["show", "edit"], "docs", { when: ({ record, user }) => record.authorId.eq(user.id) })
      .allow(["show", "edit"], "docs", visibleTo("MEMBER"));
    role("manager").is("member").allow(["show", "edit"], "docs", visibleTo("MANAGER"));
    role("admin").is("manager").allow(["show", "edit"], "docs", visibleTo("ADMIN"));
  });
  await group("member", ["ann", "bob"]);
  await group("manager", ["bob"]);
  await group("admin", ["cy"]);
  await group("admin", ["di"], { teamId: GLOBEX });
  await group("admin", ["di"], { open: false });
  for (const [data, allowed] of [
    [{ visibility: "MEMBER" }, ["ann", "bob", "cy"]],
    [{ visibility: "MANAGER" }, ["bob", "cy"]],
    [{ visibility: "ADMIN" }, ["cy"]],
    [{ visibility: "ADMIN", authorId: "ann" }, ["ann", "cy"]],
  ]) {
    const doc = await addDoc(data);
    for (const user of ["ann", "bob", "cy", "di"])
      for (const action of ["show", "edit"])
        await expectOnDoc(user, action, doc, allowed.includes(user));
  }
});

describe("a manager gives and takes roles", () => {
  async function asManager() {
    // No manager holds this on every document, yet it must not keep them from appointing members.
    await apply(
      LADDER,
      allow("role:member", "delete", "docs", { when: "record.authorId == user.id" }),
    );
    await Promise.all([seat("ann", "MANAGER"), seat("bob"), seat("cy", "ADMIN")]);
    return (await accessOf("ann")).db.seat;
  }
  const rolesOf = async (userId) => (await accessOf(userId)).roles();

  test("up to their own", async () => {
    const seats = await asManager();
    await seats.create({ data: { userId: "di", role: "MEMBER" } });
    await seats.update({ where: seatOf("bob"), data: { role: "MANAGER" } });
    expect([await rolesOf("di"), await rolesOf("bob")]).toEqual([
      ["member"],
      ["manager", "member"],
    ]);
    await seats.delete({ where: seatOf("bob") });
    expect(await rolesOf("bob")).toEqual([]);
  });

  test("but none above it, and does not touch someone above them", async () => {
    const seats = await asManager();
    const before = await db.seat.findMany({ orderBy: { userId: "asc" } });
    await expect(seats.create({ data: { userId: "di", role: "ADMIN" } })).rejects.toMatchObject(
      TOO_HIGH,
    );
    for (const user of ["ann", "bob"])
      await expect(
        seats.update({ where: seatOf(user), data: { role: "ADMIN" } }),
      ).rejects.toMatchObject(TOO_HIGH);
    for (const data of [{ role: "MEMBER" }, { role: "GUEST" }, { blockedAt: new Date() }])
      await expect(seats.update({ where: seatOf("cy"), data })).rejects.toMatchObject(ABOVE);
    await expect(seats.deleteMany()).rejects.toMatchObject(ABOVE);
    expect(await db.seat.findMany({ orderBy: { userId: "asc" } })).toEqual(before);
  });

  test("and with a condition on the seat, the check, the list and the snapshot say so too", async () => {
    await publish(({ role }) => {
      role("member").allow("show", "seats");
      role("manager").is("member");
      role("manager").allow("delete", "seats", { when: ({ record }) => record.role.ne("ADMIN") });
      role("admin").allow("*", "*");
    });
    const rows = [await seat("cy", "ADMIN"), await seat("bob"), await seat("ann", "MANAGER")];
    for (const [user, expected] of [
      ["bob", []],
      ["ann", ["bob", "ann"]],
    ]) {
      const access = await accessOf(user);
      const can = await inBrowser(access);
      const ids = (found) => found.map(({ userId }) => userId);
      expect(ids(rows.filter((row) => access.can("delete", "seats", row)))).toEqual(expected);
      expect(ids(rows.filter((row) => can("delete", "seats", row)))).toEqual(expected);
      const where = access.where("delete", "seats");
      expect(ids(await db.seat.findMany({ where, orderBy: { userId: "desc" } }))).toEqual(expected);
      for (const { userId } of rows)
        expect(await outcomeOf(access.db.seat.delete({ where: seatOf(userId) }))).toBe(
          expected.includes(userId) ? "allowed" : "refused",
        );
    }
  });
});

describe("people edit their own name, and admins edit other people's role", () => {
  const platform = serve(
    withRoles(
      { from: "User", user: "id", tenant: null, role: { fixed: "person" } },
      {
        from: "User",
        user: "id",
        tenant: null,
        role: "rank",
        names: { ADMIN: "admin", MEMBER: "member" },
      },
    ),
  );

  test.each([
    ["bob", "bob", { name: "Robert" }, true],
    ["bob", "cy", { name: "Cyril" }, false],
    ["bob", "bob", { rank: "ADMIN" }, false],
    ["bob", "cy", { rank: "MEMBER" }, false],
    ["ann", "bob", { rank: "ADMIN" }, true],
    ["ann", "di", { rank: "MEMBER" }, true],
    ["ann", "ann", { rank: "MEMBER" }, false],
    ["ann", "ann", { name: "Anna" }, true],
    ["ann", "bob", { name: "Robert" }, false],
  ])("%s sets on %s %o: %s", async (writer, id, data, isAllowed) => {
    await platform.apply(
      definePolicy(catalog, ({ role }) => {
        role("person").allow("show", "users");
        role("person").allow("edit", "users", {
          when: ({ record, user }) => record.id.eq(user.id),
          fields: ["name"],
        });
        role("admin").allow("edit", "users", {
          when: ({ record, user }) => record.id.ne(user.id),
          fields: ["rank"],
        });
      }),
    );
    await db.user.updateMany({ where: { id: { in: ["ann", "di"] } }, data: { rank: "ADMIN" } });
    const [access, row] = [
      await platform.accessOf(writer),
      await db.user.findUnique({ where: { id } }),
    ];
    const [field] = Object.keys(data);
    expect(access.can("edit", "users", row, field)).toBe(isAllowed);
    expect((await inBrowser(access))("edit", "users", row, field)).toBe(isAllowed);
    const editable = await db.user.count({ where: access.where("edit", "users") });
    expect(editable).toBe(writer === "ann" ? 4 : 1);
    const write = access.db.user.update({ where: { id }, data });
    if (isAllowed) await write;
    else await expect(write).rejects.toMatchObject(refusal("FORBIDDEN"));
    expect(await db.user.findUnique({ where: { id } })).toEqual({ ...row, ...(isAllowed && data) });
  });
});
