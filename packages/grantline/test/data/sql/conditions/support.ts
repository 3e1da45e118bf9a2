import { definePolicy } from "grantline";
import { expect } from "vitest";
import { createStore } from "../../../../src/browser/react/store.ts";
import { allTypes } from "../../../../src/core/snapshot/all-types.ts";
import { ACME, db, member, PEOPLE, serve } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import { Prisma } from "../../../fixture/drive/generated/prisma/client.ts";

export const { grantline, accessOf, apply } = serve(catalog);

/** Gives everyone in Acme these rules. */
export const everyoneMay = (define) =>
  apply(
    definePolicy(catalog, ({ role }) => define(role("all"))),
    PEOPLE.map((who) => member(who, "all", { tenant: ACME })),
  );

export const addFolder = (name, data = {}) =>
  db.folder.create({ data: { teamId: ACME, name, ...data } });

export const addDoc = (title, data = {}) =>
  db.doc.create({ data: { teamId: ACME, title, ...data } });

export const addGroup = (name, data = {}) =>
  db.group.create({ data: { teamId: ACME, name, ...data } });

export const grant = (folder, userId, data = {}) =>
  db.grant.create({ data: { teamId: folder.teamId, folderId: folder.id, userId, ...data } });

/** Folders, each inside the one before. */
export async function addChain(...names) {
  const chain = [];
  for (const name of names) chain.push(await addFolder(name, { parentId: chain.at(-1)?.id }));
  return chain;
}

/** Whoever has a row for a folder sees it, and edits it if the row says so. Both flow down. */
export const treeRules = (rules) =>
  rules
    .allow("show", "folders", {
      when: ({ record, user }) =>
        record.grants.some((it) => it.userId.eq(user.id)).or(record.parent.can("show")),
    })
    .allow(["create", "edit", "delete"], "folders", {
      when: ({ record, user }) =>
        record.grants
          .some((it) => it.userId.eq(user.id).and(it.canUpdate.eq(true)))
          .or(record.parent.can("edit")),
    })
    .allow("show", "docs", { when: ({ record }) => record.folder.can("show") })
    .allow(["create", "edit", "delete"], "docs", {
      when: ({ record }) => record.folder.can("edit"),
    });

const MODELS = {
  docs: { model: "doc", label: "title", include: { folder: true, author: true }, table: "docs" },
  folders: { model: "folder", label: "name", include: { parent: true }, table: "folders" },
  seats: {
    model: "seat",
    label: "userId",
    column: "user_id",
    include: { team: true },
    table: "seats",
  },
};

class Undo extends Error {}

/** Whether a write goes through. It is undone either way. */
async function isWritten(access, { model, label }, action, row) {
  const where = model === "seat" ? { userId: row.userId, teamId: row.teamId } : { id: row.id };
  const args = action === "edit" ? { where, data: { [label]: row[label] } } : { where };
  return access.db
    .$transaction(async (tx) => {
      const { count } = await tx[model][action === "edit" ? "updateMany" : "deleteMany"](args);
      throw new Undo(String(count));
    })
    .catch((error) => {
      if (error instanceof Undo) return error.message === "1";
      if (error.code === "FORBIDDEN") return false;
      throw error;
    });
}

/** The records on which someone has an action. The check, the list, SQL, the write and the browser must agree. */
export async function allowed(who, action, resource) {
  const access = await accessOf(who);
  const about = MODELS[resource];
  const { model, label, column = label, include, table } = about;
  const labelsOf = (rows) => rows.map((row) => row[label]).sort();
  const where = async (rows, test) => {
    const kept = [];
    for (const row of rows) if (await test(row)) kept.push(row);
    return labelsOf(kept);
  };
  const all = await db[model].findMany({ include });
  const checked = await where(
    all,
    async (row) => (await access.check(action, resource, row)).allowed,
  );

  expect(labelsOf(await access.db[model].findMany({ action })), "the list").toEqual(checked);
  const { strings, values } = access.sql(action, resource, { alias: "t" });
  const found = await db.$queryRaw`SELECT ${Prisma.raw(`t.${column} AS "${label}"`)}
    FROM ${Prisma.raw(table)} t WHERE ${Prisma.sql(strings, ...values)}`;
  expect(labelsOf(found), "SQL").toEqual(checked);
  if (action === "edit" || action === "delete")
    expect(await where(all, (row) => isWritten(access, about, action, row)), "the write").toEqual(
      checked,
    );

  const page = await access.db[model].findMany({ answers: true, include });
  const store = createStore(access.snapshot(), access.now, Date.now, access.answer, allTypes);
  const paints = (row) => store.atFirstPaint([action, resource, row]).allowed;
  expect(await where(page, paints), "the first paint").toEqual(checked);
  return checked;
}
