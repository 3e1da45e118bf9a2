import { deepStrictEqual, ok } from "node:assert";
import { gzipSync } from "node:zlib";
import { catalog } from "@app/authz";
import { createAppGrantline, seedLarge } from "@app/db/setup";
import { defineCatalog } from "grantline";
import { createGrantline, requestScope } from "grantline/server";
import { demoDatabase } from "../database.ts";
import { figureOf, inTurns, single, timed, type Result } from "../measure.ts";

const { schema, subject, resources } = catalog.definition;
const { follows: _, ...posts } = resources.posts;
/** `access.where` is for a resource that follows no relation. */
const filterableCatalog = defineCatalog({ schema, subject, resources: { ...resources, posts } });

/** An author's newest 25 of a million posts. */
export async function list(): Promise<Result> {
  const { db } = await demoDatabase();
  await db.$executeRawUnsafe(`
    INSERT INTO "Post" (id, "workspaceId", title, status, "authorId", "createdAt")
    SELECT 'many-' || n, 'acme', 'Post ' || n, (CASE WHEN n % 10 = 0 THEN 'published' ELSE 'draft' END)::"PostStatus",
      CASE WHEN n % 97 = 0 THEN 'author' ELSE 'editor' END, now() - n * interval '1 second'
    FROM generate_series(1, 1000000) n;
    ANALYZE "Post"`);
  const grantline = createGrantline({
    catalog: filterableCatalog,
    db,
    verify: false,
    users: { find: (ids) => db.user.findMany({ where: { id: { in: ids } } }) },
  });
  const access = (await grantline.accessFor({ userId: "author", tenant: "acme" }))!;
  const page = (where: object) =>
    db.post.findMany({ where, orderBy: [{ createdAt: "desc" }, { id: "desc" }], take: 25 });
  const ours = () => page(access.where("show", "posts"));
  const byHand = () =>
    page({ workspaceId: "acme", OR: [{ status: "published" }, { authorId: "author" }] });
  deepStrictEqual(await ours(), await byHand());
  const samples = await inTurns({ ours: () => timed(ours), peer: () => timed(byHand) }, 1_000, 200);
  return { ours: figureOf(samples.ours), peer: figureOf(samples.peer), unit: "ms" };
}

/** The console's review of a deny that reaches everyone. */
export async function review(): Promise<Result> {
  const { url, db } = await demoDatabase();
  await seedLarge(db, 100_000);
  process.env.DATABASE_URL = url;
  const { appRouter } = await import("@app/api");
  const { admin } = appRouter.createCaller({
    userId: "admin",
    workspace: "acme",
    request: requestScope(),
  });
  const rule = {
    effect: "deny",
    to: { role: "viewer" },
    action: "show",
    resource: "posts",
    when: "record.hit > 1000",
    tenant: "acme",
  } as const;
  await admin.stage({ changes: [{ type: "addRule", rule }] });
  const { ours } = await inTurns(
    { ours: () => timed(async () => ok((await admin.review()).impact!.affected > 100_000)) },
    3,
  );
  return { ours: figureOf(ours), unit: "ms" };
}

export async function snapshots(): Promise<Result> {
  const grantline = createAppGrantline((await demoDatabase()).db);
  const sizes: [string, number, number][] = [];
  for (const userId of ["viewer", "author", "editor", "admin"]) {
    const json = JSON.stringify((await grantline.accessFor({ userId }))!.snapshot());
    sizes.push([userId, Buffer.byteLength(json), gzipSync(json).length]);
  }
  const note = sizes
    .map(([role, bytes, zipped]) => `${role} ${bytes} (${zipped} gzipped)`)
    .join(", ");
  return { ours: single(Math.max(...sizes.map(([, bytes]) => bytes))), unit: "bytes", note };
}
