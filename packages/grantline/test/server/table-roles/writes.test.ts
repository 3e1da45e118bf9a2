import { beforeEach, describe, expect, test } from "vitest";
import { gate } from "../../fixture/tap.ts";
import {
  ABOVE,
  ACME,
  addDoc,
  allow,
  catalog,
  db,
  deny,
  GLOBEX,
  group,
  isBlocked,
  LADDER,
  LOCK_OUT,
  member,
  refusal,
  seat,
  seatOf,
  serve,
  setUser,
  TOO_HIGH,
  withRoles,
} from "./support.ts";

const denials = [];
const { accessOf, apply } = serve(catalog, { onDeny: (entry) => void denials.push(entry) });
const rolesOf = async (userId, tenant = ACME) => (await accessOf(userId, tenant)).roles();
const INITECH = "cccccccc-0000-4000-8000-000000000003";

let ann;
beforeEach(async () => {
  await apply(LADDER);
  await seat("ann", "MANAGER");
  ann = await accessOf("ann");
});

describe("a role above the writer's is refused, and undone", () => {
  const admins = (members = []) => group("admin", members);

  test.each([
    ["access.create", () => ann.create("seats", { userId: "bob", role: "ADMIN" })],
    [
      "createMany",
      () => ann.db.seat.createMany({ data: [{ userId: "cy" }, { userId: "bob", role: "ADMIN" }] }),
    ],
    [
      "an upsert",
      () =>
        ann.db.seat.upsert({
          where: seatOf("bob"),
          create: { userId: "bob", role: "ADMIN" },
          update: {},
        }),
    ],
    [
      "a nested create",
      () =>
        ann.db.user.update({
          where: { id: "bob" },
          data: { seats: { create: { teamId: ACME, role: "ADMIN" } } },
        }),
    ],
    [
      "unblocking",
      async () => {
        await seat("bob", "ADMIN", { blockedAt: new Date() });
        return ann.update("seats", { userId: "bob", teamId: ACME }, { blockedAt: null });
      },
    ],
    [
      "a new member of a group",
      async () =>
        ann.db.groupMember.create({ data: { userId: "bob", groupId: (await admins()).id } }),
    ],
    [
      "a group's new role",
      async () => {
        const { grants } = await group("member", ["bob"]);
        return ann.db.groupRole.update({ where: { id: grants[0].id }, data: { role: "admin" } });
      },
    ],
    [
      "opening a group",
      async () => {
        await group("admin", ["bob"], { open: false });
        return ann.db.group.updateMany({ data: { open: true } });
      },
    ],
    [
      "a whole group at once",
      () =>
        ann.db.group.create({
          data: {
            members: { create: { userId: "bob" } },
            grants: { create: { role: "admin", teamId: ACME } },
          },
        }),
    ],
    ["a team's owner", () => ann.db.team.update({ where: { id: ACME }, data: { ownerId: "bob" } })],
    [
      "the writer's role, in another tenant",
      async () => {
        const { id } = await group(null, ["bob"]);
        return ann.db.groupRole.create({ data: { groupId: id, teamId: GLOBEX, role: "member" } });
      },
    ],
    [
      "the writer's role, for every tenant",
      () => ann.db.user.update({ where: { id: "bob" }, data: { badges: { push: "member" } } }),
    ],
  ])("%s", async (_, write) => {
    await expect(write()).rejects.toMatchObject(TOO_HIGH);
    for (const tenant of [ACME, GLOBEX])
      expect(await rolesOf("bob", tenant)).not.toContain("admin");
    expect([await rolesOf("bob", GLOBEX), await rolesOf("cy")]).toEqual([[], []]);
  });

  test("the writer's own new role does not count, and the audit log hears of it", async () => {
    const write = ann.db.groupMember.create({
      data: { userId: "ann", groupId: (await admins()).id },
    });
    await expect(write).rejects.toMatchObject(TOO_HIGH);
    expect(denials.at(-1)).toMatchObject({
      code: "safeguard",
      action: "create",
      resource: "groupMembers",
    });
  });

  test("in an invitation, which gives nothing yet", async () => {
    const invite = (role) =>
      ann.db.seat.create({ data: { userId: "bob", role, acceptedAt: null } });
    await expect(invite("ADMIN")).rejects.toMatchObject(TOO_HIGH);
    await invite("MEMBER");
    await expect(
      ann.db.seat.update({ where: seatOf("bob"), data: { role: "ADMIN" } }),
    ).rejects.toMatchObject(TOO_HIGH);
  });

  test("in the app's transaction, which goes on", async () => {
    await db.$transaction(async (tx) => {
      const { seat: seats } = ann.within(tx).db;
      await expect(seats.create({ data: { userId: "bob", role: "ADMIN" } })).rejects.toMatchObject(
        TOO_HIGH,
      );
      await seats.create({ data: { userId: "cy" } });
    });
    expect([await rolesOf("bob"), await rolesOf("cy")]).toEqual([[], ["member"]]);
  });

  test("through an implicit many-to-many, from either end", async () => {
    const nested = serve(
      withRoles(catalog.definition.roles[0], {
        from: "GroupRole",
        user: "group.subgroups.members.userId",
        tenant: "teamId",
        role: "role",
      }),
    );
    const [top, lower, inner] = [
      await admins(),
      await group("member", []),
      await group(null, ["bob"]),
    ];
    const groups = (await nested.accessOf("ann")).db.group;
    const tie = (from, relation, to) =>
      groups.update({ where: { id: from.id }, data: { [relation]: { connect: { id: to.id } } } });
    await expect(tie(top, "subgroups", inner)).rejects.toMatchObject(TOO_HIGH);
    await expect(tie(inner, "supergroups", top)).rejects.toMatchObject(TOO_HIGH);
    await tie(inner, "subgroups", top);
    await tie(lower, "subgroups", inner);
    expect((await nested.accessOf("bob")).roles()).toEqual(["member"]);
  });

  test("by a delete that sets a column to null", async () => {
    const unfiled = serve(
      withRoles(catalog.definition.roles[0], {
        from: "Doc",
        user: "reviewerId",
        tenant: "teamId",
        role: { fixed: "admin" },
        where: { authorId: null },
      }),
    );
    await addDoc({ authorId: "cy", reviewerId: "bob" });
    await expect((await unfiled.accessOf("ann")).delete("users", "cy")).rejects.toMatchObject(
      TOO_HIGH,
    );
  });
});

describe("a role of the writer's own", () => {
  const appoint = async () => (await accessOf("ann")).db.seat.create({ data: { userId: "bob" } });

  test("is not theirs to give past a deny that binds them alone", async () => {
    await apply(deny("ann", "show", "docs", { when: "record.status == 'secret'" }));
    await expect(appoint()).rejects.toMatchObject(TOO_HIGH);
  });

  test("is theirs to give with the denies that come with it", async () => {
    await apply(
      allow("role:member", "delete", "docs", { when: "record.authorId == user.id" }),
      deny("role:member", "delete", "docs", { when: "record.status == 'final'" }),
    );
    await appoint();
    expect(await rolesOf("bob")).toEqual(["member"]);
  });

  test.each([
    [
      "an allow reads an attribute of the user",
      () => allow("role:member", "delete", "docs", { when: "user.name == 'bob'" }),
    ],
    ["a deny reads one", () => deny("role:member", "show", "docs", { when: "user.name == 'ann'" })],
    [
      "a record is shared with it by the writer",
      () => allow("role:member", "delete", "docs", { record: "1", when: "user.id != 'ann'" }),
    ],
  ])("is not theirs to give if %s", async (_, rule) => {
    await apply(rule());
    await expect(appoint()).rejects.toMatchObject(TOO_HIGH);
  });

  test("is not theirs to give for good if theirs ends", async () => {
    await apply(member("cy", "manager", { tenant: ACME, until: "2100-01-01T00:00:00Z" }));
    const write = (await accessOf("cy")).db.seat.create({ data: { userId: "bob" } });
    await expect(write).rejects.toMatchObject(TOO_HIGH);
  });
});

test("a role that nothing defines cannot be given, so nobody joins it early", async () => {
  const { id } = await group(null, ["bob"]);
  const give = () =>
    ann.db.groupRole.create({ data: { groupId: id, teamId: ACME, role: "billing" } });
  await expect(give()).rejects.toMatchObject(refusal("BAD_REQUEST", 'no role "billing"'));
  await apply(allow("role:billing", "show", "docs", { tenant: ACME }));
  await give();
  expect(await rolesOf("bob")).toEqual(["billing"]);
});

test("what a role gives through another role's `can` counts, in a write and in a change", async () => {
  await apply(
    allow("role:cleaner", "delete", "docs", { when: "record.can('show')" }),
    allow("role:manager", "*", "policy"),
  );
  const { id } = await group("cleaner", ["bob"]);
  ann = await accessOf("ann");
  await expect(
    ann.db.seat.create({ data: { userId: "bob", acceptedAt: null } }),
  ).rejects.toMatchObject(TOO_HIGH);
  await expect(ann.change([member("bob", "member", { tenant: ACME })])).rejects.toMatchObject(
    TOO_HIGH,
  );
  await db.group.delete({ where: { id } });
  await ann.db.seat.create({ data: { userId: "bob" } });
});

test("taking away a role lifts its denies, which is a grant", async () => {
  await apply(deny("role:probation", "delete", "docs"));
  await group("probation", ["ann"]);
  await expect((await accessOf("ann")).db.groupMember.deleteMany()).rejects.toMatchObject(TOO_HIGH);
  await seat("cy", "ADMIN");
  expect(await (await accessOf("cy")).db.groupMember.deleteMany()).toEqual({ count: 1 });
});

describe("someone who holds more", () => {
  test.each([
    ["by a group", () => group("admin", ["bob"])],
    ["by a stored membership", () => apply(member("bob", "admin", { tenant: ACME }))],
    ["by a rule of their own", () => apply(allow("bob", "delete", "docs", { tenant: ACME }))],
    ["platform-wide", () => setUser("bob", { badges: ["admin"] })],
  ])("%s keeps their lesser seat", async (_, promote) => {
    await Promise.all([seat("bob"), promote()]);
    await expect(ann.db.seat.delete({ where: seatOf("bob") })).rejects.toMatchObject(ABOVE);
  });

  test("in another tenant, or by a share, does not", async () => {
    await Promise.all([seat("bob"), seat("bob", "ADMIN", { teamId: GLOBEX })]);
    await apply(allow("bob", "delete", "docs", { tenant: ACME, record: "1" }));
    await ann.db.seat.delete({ where: seatOf("bob") });
    expect(await rolesOf("bob")).toEqual([]);
  });

  test.each([
    ["their user", () => ann.db.user.delete({ where: { id: "bob" } })],
    ["their group", () => ann.db.group.deleteMany()],
    ["the team", () => ann.delete("teams", ACME)],
  ])("is not reached by deleting %s", async (_, write) => {
    await group("admin", ["bob"]);
    await expect(write()).rejects.toMatchObject(ABOVE);
    expect(await rolesOf("bob")).toEqual(["admin"]);
  });

  test("is not reached by a cascade from a table that is on no path", async () => {
    const seatsOnly = serve(withRoles(catalog.definition.roles[0]));
    await seat("bob", "ADMIN");
    const access = await seatsOnly.accessOf("ann");
    await expect(access.delete("teams", ACME)).rejects.toMatchObject(ABOVE);
    await expect(access.delete("users", "bob")).rejects.toMatchObject(ABOVE);
  });

  test("can have their row edited, where no role changes", async () => {
    await setUser("bob", { badges: ["admin"] });
    expect(
      await ann.db.user.update({ where: { id: "bob" }, data: { name: "Robert" } }),
    ).toMatchObject({ name: "Robert" });
  });
});

describe("a tenant keeps a manager", () => {
  let bob;
  beforeEach(async () => {
    await seat("bob", "ADMIN");
    bob = await accessOf("bob");
  });

  test.each([
    ["leave", () => bob.db.seat.delete({ where: seatOf("bob") })],
    ["step down", () => bob.db.seat.update({ where: seatOf("bob"), data: { role: "MEMBER" } })],
    ["delete their account", () => bob.db.user.delete({ where: { id: "bob" } })],
    [
      "join a role that denies it",
      async () => {
        await apply(deny("role:muted", "manage", "policy"));
        return bob.db.groupMember.create({
          data: { userId: "bob", groupId: (await group("muted", [])).id },
        });
      },
    ],
  ])("the last one cannot %s, and one of two can", async (_, write) => {
    await expect(write()).rejects.toMatchObject(LOCK_OUT);
    await group("admin", ["cy"]);
    await write();
    expect((await accessOf("bob"))?.can("manage", "policy")).not.toBe(true);
  });

  test("the last one cannot be disabled", async () => {
    const find = (ids, { user }) =>
      user.findMany({ where: { id: { in: ids }, name: { not: "off" } } });
    const access = await serve(catalog, { users: { resource: "users", find } }).accessOf("bob");
    await expect(access.update("users", "bob", { name: "off" })).rejects.toMatchObject(LOCK_OUT);
    await access.update("users", "ann", { name: "off" });
  });

  test("the platform's last one cannot step down", async () => {
    await setUser("di", { badges: ["admin"] });
    await expect(
      (await accessOf("di")).update("users", "di", { badges: [] }),
    ).rejects.toMatchObject(LOCK_OUT);
  });

  test("one write can hand over", async () => {
    const steps = [
      ["bob", "MEMBER"],
      ["ann", "ADMIN"],
    ].map(([id, role]) => ({ where: seatOf(id), data: { role } }));
    await bob.db.team.update({ where: { id: ACME }, data: { seats: { update: steps } } });
    expect([await rolesOf("ann"), await rolesOf("bob")]).toEqual([["admin"], ["member"]]);
  });

  test("a team that is deleted needs none", async () => {
    await bob.db.team.delete({ where: { id: ACME } });
    expect(await db.seat.count()).toBe(0);
  });

  test("of two who remove each other at once, one stays", async () => {
    await seat("cy", "ADMIN");
    const cy = await accessOf("cy");
    const outcomes = await Promise.allSettled([
      bob.db.seat.delete({ where: seatOf("cy") }),
      cy.db.seat.delete({ where: seatOf("bob") }),
    ]);
    expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["FORBIDDEN"]);
    expect(await db.seat.count({ where: { role: "ADMIN" } })).toBe(1);
  });

  test("of two who leave at once, one stays", async () => {
    await seat("cy", "ADMIN");
    const [cy, open] = [await accessOf("cy"), gate()];
    const first = db.$transaction(async (tx) => {
      await bob.within(tx).db.seat.delete({ where: seatOf("bob") });
      await open.wait();
    });
    await open.reached;
    let isSettled = false;
    const second = Promise.allSettled([cy.db.seat.delete({ where: seatOf("cy") })]).finally(
      () => (isSettled = true),
    );
    await expect.poll(async () => isSettled || isBlocked()).toBe(true);
    open.open();
    await first;
    expect((await second)[0].reason).toMatchObject(LOCK_OUT);
  });
});

describe("a way in", () => {
  const own = "record.userId == user.id";
  let bob;
  beforeEach(async () => {
    await apply(
      allow("role:person", "create", "teams"),
      allow("role:person", "show", "seats", { when: own }),
      allow("role:person", "accept", "seats"),
      allow("role:person", "edit", "seats", { when: own }),
    );
    await setUser("bob", { roleText: "person" });
    bob = await accessOf("bob");
  });
  const accept = (userId, data = {}, action = "accept") =>
    bob.update("seats", { userId, teamId: ACME }, { acceptedAt: new Date(), ...data }, { action });

  test("makes the founder of a team its owner, and nobody else", async () => {
    await expect(bob.create("teams", { id: INITECH, ownerId: "cy" })).rejects.toMatchObject(
      TOO_HIGH,
    );
    await bob.create("teams", { id: INITECH, ownerId: "bob" });
    expect(await rolesOf("bob", INITECH)).toEqual(["admin", "owner", "person"]);
  });

  test("accepts an invitation as it stands, under the action that is named", async () => {
    await Promise.all(["bob", "cy"].map((id) => seat(id, "MEMBER", { acceptedAt: null })));
    await expect(accept("bob", {}, "edit")).rejects.toMatchObject(TOO_HIGH);
    await expect(accept("bob", { role: "ADMIN" })).rejects.toMatchObject(TOO_HIGH);
    await expect(accept("bob", { role: "ADMIN", acceptedAt: null })).rejects.toMatchObject(
      TOO_HIGH,
    );
    await expect(accept("cy")).rejects.toMatchObject(TOO_HIGH);
    await accept("bob");
    expect(await rolesOf("bob")).toEqual(["member", "person"]);
  });

  test("does not let an invitation to no role become one to any", async () => {
    await seat("bob", "GUEST", { acceptedAt: null });
    await expect(accept("bob", { role: "ADMIN" })).rejects.toMatchObject(TOO_HIGH);
  });

  test("does not carry a role into another tenant", async () => {
    const grants = { ...catalog.definition.roles[1], waysIn: { "groupRoles.edit": ["manager"] } };
    const { id } = await group("manager", ["cy"]);
    const cy = await serve(withRoles(grants)).accessOf("cy");
    const write = cy.db.groupRole.updateMany({ where: { groupId: id }, data: { teamId: GLOBEX } });
    await expect(write).rejects.toMatchObject(TOO_HIGH);
  });

  test("gives only the roles that it lists", async () => {
    const { roles } = catalog.definition;
    bob = await serve(
      withRoles({ ...roles[0], waysIn: { "seats.accept": ["member"] } }, roles.at(-1)),
    ).accessOf("bob");
    await seat("bob", "ADMIN", { acceptedAt: null });
    await expect(accept("bob")).rejects.toMatchObject(TOO_HIGH);
  });
});

describe("a write does not outlast the role that allowed it", () => {
  const CHANGED = refusal("FORBIDDEN", "Your roles have changed");

  test("nor does a share", async () => {
    const { id } = await addDoc();
    await apply(allow("role:manager", "share", "docs"));
    const share = () => ann.share("docs", id, { action: "show", to: { user: "cy" } });
    await share();
    await db.seat.updateMany({ data: { blockedAt: new Date() } });
    await expect(share()).rejects.toMatchObject(CHANGED);
  });

  test("when that was revoked after the request began", async () => {
    const { id } = await addDoc();
    await db.seat.updateMany({ data: { blockedAt: new Date() } });
    await expect(
      ann.db.doc.update({ where: { id }, data: { title: "late" } }),
    ).rejects.toMatchObject(CHANGED);
  });

  test("when the revocation commits while the write waits", async () => {
    const [{ id }, { id: groupId }, open] = [
      await addDoc(),
      await group("manager", ["bob"]),
      gate(),
    ];
    const bob = await accessOf("bob");
    const revoking = db.$transaction(async (tx) => {
      await tx.group.update({ where: { id: groupId }, data: { open: false } });
      await open.wait();
    });
    await open.reached;
    let isSettled = false;
    const write = Promise.allSettled([bob.update("docs", id, { title: "late" })]).finally(
      () => (isSettled = true),
    );
    await expect.poll(async () => isSettled || isBlocked()).toBe(true);
    open.open();
    await revoking;
    expect((await write)[0].reason).toMatchObject(CHANGED);
  });

  test("and writes of one user to their own role's row take turns", async () => {
    await Promise.all(
      [1, 2, 3].map(() =>
        db.$transaction((tx) =>
          ann.within(tx).db.seat.update({ where: seatOf("ann"), data: { acceptedAt: new Date() } }),
        ),
      ),
    );
    expect(await rolesOf("ann")).toEqual(["manager", "member"]);
  });
});
