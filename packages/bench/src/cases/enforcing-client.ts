import { deepStrictEqual, equal, ok, rejects } from "node:assert";
import { definePolicy } from "grantline";
import { catalog, drive, NEWEST, peerClient } from "../drive/app.ts";
import { docs, notes, TEAM } from "../drive/tables.ts";
import { timesOf, worstOf } from "../drive/turns.ts";
import type { Result } from "../measure.ts";

const USER = "user-1";
const DOCS = 10_000;

/** The newest 25 docs, each with its author, its notes and its number of shares. Only an author sees a cost. */
export async function read(): Promise<Result> {
  const rules = definePolicy(catalog, ({ role }) => {
    role("member")
      .allow("show", "docs", {
        when: ({ record, user }) => record.isPublic.eq(true).or(record.authorId.eq(user.id)),
      })
      .deny("show", "docs", {
        fields: ["cost"],
        when: ({ record, user }) => record.authorId.ne(user.id),
      })
      .allow("show", "notes", { when: ({ record }) => record.isDraft.eq(false) })
      .allow("show", "people")
      .allow("show", "shares");
  });
  const { url, accessOf } = await drive([docs(DOCS), notes(DOCS)], rules);
  const [access, db] = [await accessOf(USER), peerClient(url)];
  const orderBy = { id: "asc" } as const;
  const ours = () =>
    access.db.doc.findMany({
      ...NEWEST,
      include: { author: true, notes: { orderBy }, _count: { select: { shares: true } } },
    });
  const peer = async () => {
    const rows = await db.doc.findMany({
      ...NEWEST,
      where: { teamId: TEAM, OR: [{ isPublic: true }, { authorId: USER }] },
      include: {
        author: true,
        notes: { orderBy, where: { teamId: TEAM, isDraft: false } },
        _count: { select: { shares: { where: { teamId: TEAM } } } },
      },
    });
    return rows.map(({ cost, ...row }) => (row.authorId === USER ? { ...row, cost } : row));
  };
  const page = await ours();
  deepStrictEqual(page, await peer());
  equal(new Set(page.map((row) => "cost" in row)).size, 2, "Some costs must be hidden.");
  return { ...(await timesOf({ ours, peer })), unit: "ms" };
}

type Doc = { teamId: string; title: string; authorId: string };

interface Writer {
  update(args: { where: { id: string }; data: { title: string } }): PromiseLike<object>;
  createMany(args: { data: Doc[] }): PromiseLike<{ count: number }>;
}

/** Authors write their own docs. */
export async function write(): Promise<Result> {
  const rules = definePolicy(catalog, ({ role }) => {
    role("member")
      .allow("show", "docs")
      .allow("show", "people")
      .allow(["create", "edit"], "docs", {
        when: ({ record, user }) => record.authorId.eq(user.id),
      });
  });
  const { url, db, accessOf } = await drive([docs(DOCS)], rules);
  const { zenStackFor } = await import("../drive/zenstack.ts");
  const zenStack = await zenStackFor(
    url,
    USER,
    `@@allow('read', teamId == auth().teamId)
     @@allow('create,update', teamId == auth().teamId && authorId == auth().id)`,
  );
  const ours: Writer = (await accessOf(USER)).db.doc;
  const peer: Writer = zenStack.doc;
  const rename = async (writer: Writer, doc: number, title: string) =>
    writer.update({ where: { id: `doc-${doc}` }, data: { title } });
  const add = async (writer: Writer, lastAuthor = USER) =>
    writer.createMany({
      data: Array.from({ length: 50 }, (_, at) => ({
        teamId: TEAM,
        title: `New ${at}`,
        authorId: at < 49 ? USER : lastAuthor,
      })),
    });

  for (const [title, writer] of Object.entries({ ours, peer })) {
    const before = await db.doc.count();
    const renamed = await rename(writer, 1, title);
    deepStrictEqual(renamed, await db.doc.findFirst({ where: { id: "doc-1", title } }));
    await rejects(rename(writer, 2, title));
    await rejects(add(writer, "user-2"));
    deepStrictEqual(await add(writer), { count: 50 });
    equal(await db.doc.count(), before + 50);
    equal(await db.doc.count({ where: { title } }), 1);
  }
  let turn = 0;
  const renameNext = (writer: Writer) => rename(writer, ((++turn * 10) % DOCS) + 1, `Doc ${turn}`);
  return worstOf({
    update: await timesOf({ ours: () => renameNext(ours), peer: () => renameNext(peer) }),
    createMany: await timesOf({ ours: () => add(ours), peer: () => add(peer) }),
  });
}

/** A page whose rows are seen, edited and shared through their shares. */
export async function pageAnswers(): Promise<Result> {
  const rules = definePolicy(catalog, ({ role }) => {
    role("member")
      .allow("show", "docs", {
        when: ({ record, user }) => record.shares.some((it) => it.userId.eq(user.id)),
      })
      .allow("edit", "docs", {
        when: ({ record, user }) =>
          record.shares.some((it) => it.userId.eq(user.id).and(it.canEdit.eq(true))),
      })
      .allow("share", "docs", {
        when: ({ record, user }) =>
          record.shares.some((it) => it.userId.eq(user.id).and(it.canShare.eq(true))),
      });
  });
  const { db, accessOf } = await drive([docs(DOCS)], rules);
  const access = await accessOf(USER);
  const ours = () => access.db.doc.findMany({ ...NEWEST, answers: true });
  const peer = () => access.db.doc.findMany(NEWEST);

  const page = await ours();
  ok(page.length === 25 && page.every((row) => "$answers" in row));
  deepStrictEqual(
    page.map(({ id }) => id),
    (await peer()).map(({ id }) => id),
  );
  for (const row of page) {
    const { canEdit, canShare } = await db.share.findFirstOrThrow({ where: { docId: row.id } });
    const answers = (["show", "edit", "share"] as const).map((it) => access.can(it, "docs", row));
    deepStrictEqual(answers, [true, canEdit, canShare]);
  }
  return { ...(await timesOf({ ours, peer })), unit: "ms" };
}
