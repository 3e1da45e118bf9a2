// The console on the drive, with roles from its tables as well as conditions on its relations.
import { initTRPC } from "@trpc/server";
import { defineCatalog } from "grantline";
import { createAdminRouter, createGuards } from "grantline/trpc";
import { ACME, allow, db, member, serve } from "../fixture/drive/app.ts";
import { catalog as drive } from "../fixture/drive/catalog.ts";

export * from "../fixture/drive/app.ts";

const { resources } = drive.definition;

const catalog = defineCatalog({
  ...drive.definition,
  resources: { ...resources, folders: { ...resources.folders, hideable: ["quota", "name"] } },
  roles: [
    {
      from: "Seat",
      user: "userId",
      tenant: "teamId",
      role: "role",
      where: { blockedAt: null },
      names: { MEMBER: "member", MANAGER: "manager", ADMIN: "admin" },
    },
    { from: "GroupRole", user: "group.members.userId", tenant: "teamId", role: "role" },
    { from: "User", user: "id", tenant: null, role: "badges" },
  ],
});

export const { grantline, accessOf, apply } = serve(catalog);

const find = (where) => db.user.findMany({ where, select: { id: true, name: true } });
const people = {
  search: (text) => find({ name: { contains: text } }),
  byIds: (ids) => find({ id: { in: ids } }),
};
const guards = createGuards(grantline, (identity) => identity);
const callerOf = initTRPC.create().createCallerFactory(createAdminRouter(guards, { people }));

export const consoleOf = (userId, tenant = ACME) => callerOf({ userId, tenant });

export const seat = (userId, role = "MEMBER", rest = {}) =>
  db.seat.create({ data: { userId, teamId: ACME, role, ...rest } });

export const groupWith = (role, members, teamId = ACME) =>
  db.group.create({
    data: {
      teamId,
      members: { create: members.map((userId) => ({ userId })) },
      grants: { create: { role, teamId } },
    },
  });

export const addFolder = (name, data = {}) =>
  db.folder.create({ data: { teamId: ACME, name, ...data } });

export const grant = (folder, userId, data = {}) =>
  db.grant.create({ data: { teamId: ACME, folderId: folder.id, userId, ...data } });

export const may = (action, resource, when, rest = {}) =>
  allow("role:member", action, resource, { when, ...rest });

export const HAS_GRANT = "record.grants.some(it => it.userId == user.id)";

export const TREE = [
  may("show", "folders", HAS_GRANT),
  may("show", "folders", "record.isPrivate == false and record.parent.can('show')"),
  may("show", "docs", "record.folder.can('show')"),
];

/** Cy runs Acme by her seat, Di the platform, and Ann and Bob are members. A doc lies three folders down. */
export async function setUp(...rules) {
  await Promise.all([seat("ann"), seat("bob"), seat("cy", "ADMIN")]);
  await apply(allow("role:admin", "*", "*"), member("di", "admin"), ...rules);
  const top = await addFolder("Top");
  const middle = await addFolder("Middle", { parentId: top.id });
  const low = await addFolder("Low", { parentId: middle.id });
  const doc = await db.doc.create({ data: { teamId: ACME, title: "Plan", folderId: low.id } });
  return { top, middle, low, doc };
}
