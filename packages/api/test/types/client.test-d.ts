import { catalog } from "@app/authz";
import { db as plain, grantline, type AppAccess } from "@app/db";
import { initTRPC } from "@trpc/server";
import { defineCatalog } from "grantline";
import { useCan } from "grantline/react";
import { createGrantline, type Access } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { PrismaClient } from "../../../db/src/generated/client.ts";
import { guard, procedure } from "../../src/trpc.ts";

declare const access: AppAccess;
const { db } = access;
const where = { id: "1" };
const users = { find: async (ids: string[]) => ids.map((id) => ({ id, department: null })) };

test("a hideable field is optional, and a secret one is absent", async () => {
  const user = await db.user.findUniqueOrThrow({ where });
  expectTypeOf(user.name).toEqualTypeOf<string>();
  expectTypeOf(user.email).toEqualTypeOf<string | undefined>();
  expectTypeOf(user).not.toHaveProperty("passwordHash");
  const [chosen] = await db.user.findMany({ select: { name: true, passwordHash: true } });
  expectTypeOf(chosen!).toEqualTypeOf<{ name: string; readonly "~resource"?: "users" }>();
  expectTypeOf(await db.user.findFirstOrThrow({ omit: { name: true } })).not.toHaveProperty("name");
  const [bare] = await db.post.findMany();
  expectTypeOf(bare!.status).toEqualTypeOf<"draft" | "published" | "archived">();
  expectTypeOf(bare!).not.toHaveProperty("category");
});

test("relations, counts and the fluent API are masked at every depth", async () => {
  const category = await db.category.findFirst({
    include: { posts: { include: { author: true } }, workspace: true, _count: true },
  });
  expectTypeOf(category!.posts[0]!.hit).toEqualTypeOf<number | undefined>();
  expectTypeOf(category!.posts[0]!.author).toBeNullable();
  expectTypeOf(category!.posts[0]!.author!).not.toHaveProperty("passwordHash");
  expectTypeOf(category!._count).toEqualTypeOf<{
    posts: number;
    children: number;
    contributors: number;
  }>();
  expectTypeOf(category!).not.toHaveProperty("workspace");
  const author = await db.post.findUnique({ where }).category().owner();
  expectTypeOf(author!.email).toEqualTypeOf<string | undefined>();
  const posts = await db.category.findUnique({ where }).posts({ select: { title: true } });
  expectTypeOf(posts![0]!.title).toEqualTypeOf<string>();
  expectTypeOf(posts![0]!).not.toHaveProperty("status");
  useCan("edit", "posts", await db.post.findFirstOrThrow({ include: { category: true } }));
});

test("arguments are Prisma's, with an action, and no need for the tenant", async () => {
  void db.post.create({ data: { title: "x" }, unchecked: ["authorId"] });
  void db.post.createMany({ data: [{ title: "x" }] });
  void db.post.update({ where, data: { hit: { increment: 1 }, category: { connect: where } } });
  expectTypeOf((await db.post.aggregate({ _max: { title: true } }))._max.title).toEqualTypeOf<
    string | null
  >();
  const [post, count] = await db.$transaction([db.post.delete({ where }), db.post.count()]);
  expectTypeOf([post.title, count] as const).toEqualTypeOf<readonly [string, number]>();
  void db.$transaction((tx) => access.within(tx).delete("posts", "1"));
  void plain.$transaction((tx) => access.within(tx).db.post.findMany());
  // @ts-expect-error: a title is needed
  void db.post.create({ data: {} });
  // @ts-expect-error: an action of canvases
  void db.post.update({ where, data: {}, action: "promote" });
  // @ts-expect-error: seeing a record is no leave to write it
  void db.post.update({ where, data: {}, action: "show" });
  // @ts-expect-error: not a field
  void db.post.findMany({ where: { titel: "x" } });
  // @ts-expect-error: not an argument
  void db.post.findMany({ take: 1, limit: 1 });
  // @ts-expect-error: not in the catalog
  void db.workspace;
  // @ts-expect-error: no raw SQL
  void db.$queryRaw;
});

test("computed fields and the client's omit show in the types", async () => {
  const client = new PrismaClient({
    adapter: null as never,
    omit: { canvas: { hue: true } },
  }).$extends({
    result: {
      canvas: { loud: { needs: { title: true }, compute: ({ title }) => title } },
      post: { views: { needs: { hit: true }, compute: ({ hit }) => hit } },
    },
  });
  const { db } = (await createGrantline({ catalog, db: client, users }).accessFor({ userId: "" }))!;
  const canvas = await db.canvas.findFirstOrThrow();
  expectTypeOf(canvas.loud).toEqualTypeOf<string>();
  expectTypeOf(canvas).not.toHaveProperty("hue");
  expectTypeOf((await db.post.findFirstOrThrow()).views).toEqualTypeOf<number | undefined>();
});

test("a guard gives a masked record that checks accept, and ctx.db only where it is asked to", () => {
  procedure
    .input(z.string())
    .use(guard("edit", "users", { id: ({ input }) => input }))
    .query(({ ctx }) => {
      expectTypeOf(ctx.record).not.toHaveProperty("passwordHash");
      expectTypeOf(ctx.db).toEqualTypeOf<AppAccess["db"]>();
      return ctx.access.can("delete", "users", ctx.record);
    });
  // @ts-expect-error: the id is text
  guard("edit", "users", { id: () => 1 });
  const own = createGuards(grantline, (_: { db: "own" }) => null);
  initTRPC
    .context<{ db: "own" }>()
    .create()
    .procedure.use(own.guard("list", "posts"))
    .query(({ ctx }) => expectTypeOf(ctx.db).toEqualTypeOf<"own">());
});

test("with a zod catalog, query and update take what Prisma does", async () => {
  const record = z.object({
    id: z.string(),
    hit: z.int(),
    status: z.enum(["draft", "published", "archived"]),
  });
  const catalog = defineCatalog({
    subject: z.object({ id: z.string() }),
    resources: { posts: { record, actions: ["show", "edit"] } },
  });
  const app = createGrantline({ catalog, db: plain, models: { posts: "post" }, users });
  const access = (await app.accessFor({ userId: "" }))!;
  void plain.post.findMany(
    access.query("posts", { where: { status: "draft" }, orderBy: { id: "asc" } }),
  );
  void access.update("posts", "1", { hit: { increment: 1 } });
  expectTypeOf((await access.db.post.findFirstOrThrow()).title).toEqualTypeOf<string | undefined>();
  expectTypeOf(access).toExtend<Pick<Access, "user" | "roles" | "listPolicy">>();
});
