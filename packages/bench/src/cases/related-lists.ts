import { deepStrictEqual, equal } from "node:assert";
import { accessibleBy, createCaslExtension, createPrismaAbility } from "@casl/prisma/runtime";
import { definePolicy } from "grantline";
import { catalog, drive, NEWEST, peerClient } from "../drive/app.ts";
import type { Folder, Prisma } from "../drive/generated/prisma/client.ts";
import { docs, folders, TEAM } from "../drive/tables.ts";
import { peakMegabytes, shortly, timesOf, worstOf } from "../drive/turns.ts";
import type { Result } from "../measure.ts";

const DOCS = 1_000_000;
const FOLDERS = 100_000;
const [SEES_MOST, SEES_FEW] = ["user-0", "user-1"];

const rules = definePolicy(catalog, ({ role }) => {
  role("member")
    .allow("show", "docs", {
      when: ({ record, user }) => record.shares.some((it) => it.userId.eq(user.id)),
    })
    .allow("show", "folders", {
      when: ({ record, user }) =>
        record.grants.some((it) => it.userId.eq(user.id)).or(record.parent.can("show")),
    });
});

type Call = () => Promise<unknown>;

const SHARED = { teamId: TEAM, shares: { some: { userId: SEES_FEW } } };

/** The first page and the count of the 1,000 docs that are shared with one user. */
async function sharedDocs(count: number) {
  const { url, accessOf } = await drive([docs(count)], rules);
  const [{ db }, plain] = [await accessOf(SEES_FEW), peerClient(url)];
  const ours = async () => [await db.doc.findMany(NEWEST), await db.doc.count()];
  const peer = async () => [
    await plain.doc.findMany({ ...NEWEST, where: SHARED }),
    await plain.doc.count({ where: SHARED }),
  ];
  deepStrictEqual(await ours(), await peer());
  equal(await db.doc.count(), 1_000);
  return { url, ours, peer };
}

export async function relatedList(): Promise<Result> {
  const { url, ours, peer } = await sharedDocs(DOCS);
  // Its types for a condition come from a client in Prisma's old place.
  const conditions = SHARED as never;
  const ability = createPrismaAbility([{ action: "show", subject: "Doc", conditions }]);
  const db = peerClient(url).$extends(createCaslExtension());
  const casl = async () => {
    const where = accessibleBy(ability, "show").ofType("Doc") as Prisma.DocWhereInput;
    return [await db.doc.findMany({ ...NEWEST, where }), await db.doc.count({ where })];
  };
  deepStrictEqual(await casl(), await ours());
  const { casl: beside, ...times } = await timesOf({ ours, peer, casl });
  return { ...times, unit: "ms", note: `@casl/prisma ${shortly(beside.value)} ms` };
}

export async function relatedZenStack(): Promise<Result> {
  const { url, ours } = await sharedDocs(DOCS);
  const { zenStackFor } = await import("../drive/zenstack.ts");
  const rule = "@@allow('read', teamId == auth().teamId && shares?[userId == auth().id])";
  const { doc } = await zenStackFor(url, SEES_FEW, rule);
  const peer = async () => [await doc.findMany(NEWEST), await doc.count()];
  deepStrictEqual(await peer(), await ours());
  return { ...(await timesOf({ ours, peer })), unit: "ms" };
}

/** The first page of folders, for a user who sees few and for one who sees nine in ten. */
async function trees(count: number) {
  const { url, accessOf } = await drive([folders(count)], rules);
  const plain = peerClient(url);
  async function callsFor(userId: string): Promise<Record<"ours" | "peer", Call>> {
    const { db } = await accessOf(userId);
    const ours = () => db.folder.findMany(NEWEST);
    const peer = () => plain.$queryRaw<Folder[]>`
      WITH RECURSIVE seen AS (
        SELECT f.* FROM folders f JOIN grants g ON g."folderId" = f.id
        WHERE g."userId" = ${userId} AND f."teamId" = ${TEAM}
        UNION
        SELECT f.* FROM folders f JOIN seen ON f."parentId" = seen.id WHERE f."teamId" = ${TEAM}
      )
      SELECT * FROM seen ORDER BY "createdAt" DESC LIMIT 25`;
    const page = await ours();
    equal(page.length, 25);
    deepStrictEqual(page, await peer());
    return { ours, peer };
  }
  return { few: await callsFor(SEES_FEW), most: await callsFor(SEES_MOST) };
}

export async function treeList(): Promise<Result> {
  const { few, most } = await trees(FOLDERS);
  return worstOf({ "sees few": await timesOf(few), "sees most": await timesOf(most) });
}

/** Our time at ten times the size, against ours at the usual size. */
async function growth(small: Call, large: Call): Promise<Result & { peer: object; note: string }> {
  const { ours, peer } = await timesOf({ ours: large, peer: small });
  const [before, after] = [await peakMegabytes(small), await peakMegabytes(large)];
  const note = `${shortly(peer.value)} ms and ${shortly(before)} MB become ${shortly(ours.value)} ms and ${shortly(after)} MB`;
  return { ours, peer, unit: "ms", note };
}

export async function relatedListTenfold(): Promise<Result> {
  return growth((await sharedDocs(DOCS)).ours, (await sharedDocs(DOCS * 10)).ours);
}

export async function treeListTenfold(): Promise<Result> {
  const [small, large] = [await trees(FOLDERS), await trees(FOLDERS * 10)];
  const few = await growth(small.few.ours, large.few.ours);
  const most = await growth(small.most.ours, large.most.ours);
  return { ...worstOf({ few, most }), note: `sees few: ${few.note}; sees most: ${most.note}` };
}
