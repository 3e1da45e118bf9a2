import { catalog } from "@app/authz";
import { db, grantline, type AppAccess } from "@app/db";
import { initTRPC } from "@trpc/server";
import { defineCatalog, definePolicy, type RecordOf } from "grantline";
import { createGrantline } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { guard, procedure } from "../../src/trpc.ts";

const byId = procedure.input(z.object({ id: z.string() }));

const findCategory = (id: string) =>
  db.category.findUnique({ where: { id }, include: { parent: true } });
const findPost = (id: string) =>
  db.post.findUnique({
    where: { id },
    include: { category: true, author: { select: { name: true } } },
  });

declare const access: AppAccess;

const inWorkspace = { tenant: "workspaceId", actions: ["create", "show", "edit"] } as const;
/** With no `follows`, no check needs the database. */
const flatCatalog = defineCatalog({
  schema: catalog.definition.schema,
  subject: { model: "User" },
  resources: {
    posts: { model: "Post", ...inWorkspace, collection: ["list"], hideable: ["hit"] },
    categories: { model: "Category", ...inWorkspace, hideable: ["description"] },
  },
});
const users = { find: (ids: string[]) => db.user.findMany({ where: { id: { in: ids } } }) };
const flat = (await createGrantline({ catalog: flatCatalog, db, users }).accessFor({
  userId: "",
}))!;
declare const post: RecordOf<typeof catalog, "posts">;

test("guard gives a typed record that is not null", () => {
  byId
    .use(guard("edit", "posts", { load: ({ input }) => findPost(input.id) }))
    .query(({ ctx, input }) => {
      expectTypeOf(ctx.record.status).toEqualTypeOf<"draft" | "published" | "archived">();
      expectTypeOf(ctx.record.author).toEqualTypeOf<{ name: string } | null>();
      expectTypeOf(ctx.access.user.email).toEqualTypeOf<string>();
      expectTypeOf(input).toEqualTypeOf<{ id: string }>();
    });
});

test("guard drops into an app's own procedures, and keeps their context", () => {
  const t = initTRPC
    .context<{ session: { id: string } | null }>()
    .meta<{ audit: boolean }>()
    .create();
  const own = createGuards(
    grantline,
    (ctx: { session: { id: string } | null }) => ctx.session && { userId: ctx.session.id },
  );
  const protectedProcedure = t.procedure.use(({ ctx, next }) =>
    next({ ctx: { session: ctx.session!, db } }),
  );

  protectedProcedure.use(own.guard("list", "canvases")).query(({ ctx }) => {
    expectTypeOf(ctx.session).toEqualTypeOf<{ id: string }>();
    return ctx.db.canvas.findMany({ where: ctx.access.where("show", "canvases") });
  });
  protectedProcedure
    .input(z.string())
    .use(
      own.guard("show", "categories", {
        load: ({ ctx, input }) =>
          ctx.db.category.findUnique({ where: { id: input }, include: { parent: true } }),
      }),
    )
    .query(({ ctx }) => expectTypeOf(ctx.record.title).toEqualTypeOf<string>());
});

test("guard refuses an unknown action or resource, and an action of another resource", () => {
  // @ts-expect-error: unknown action
  guard("lst", "posts");
  // @ts-expect-error: unknown resource
  guard("list", "psts");
  // @ts-expect-error: unknown action on a record
  guard("publsh", "posts", { load: () => findPost("1") });
  // @ts-expect-error: an action of canvases
  guard("promote", "categories", { load: () => findCategory("1") });
  // @ts-expect-error: an action of canvases
  guard.some("promote", "categories");
});

test("guard refuses a missing or wrong record", () => {
  // @ts-expect-error: no record
  guard("edit", "posts");
  // @ts-expect-error: a category is not a post
  guard("edit", "posts", { load: () => findCategory("1") });
  // @ts-expect-error: the relation that rules can read is not loaded
  guard("edit", "posts", { load: () => db.post.findFirst() });
  // @ts-expect-error: list takes no record
  guard("list", "posts", { load: () => findPost("1") });
  // @ts-expect-error: the input has no slug
  byId.use(guard("edit", "posts", { load: ({ input }) => findPost(input.slug) }));
});

test("a masked record's type shows what may be absent", () => {
  const masked = flat.mask("posts", { ...post, passwordHash: "" });
  expectTypeOf(masked.title).toEqualTypeOf<string>();
  expectTypeOf(masked.hit).toEqualTypeOf<number | undefined>();
  expectTypeOf(masked.category!.description).toEqualTypeOf<string | undefined>();
  expectTypeOf(masked).not.toHaveProperty("passwordHash");
  // @ts-expect-error: the server decides on whole records
  flat.can("edit", "posts", masked);
});

test("where, query and the writes are typed by resource", () => {
  void db.post.findMany({ where: { AND: [flat.where("edit", "posts")] } });
  expectTypeOf(flat.where("show", "posts").AND[0]!.status?.in).toEqualTypeOf<
    ("draft" | "published" | "archived")[] | undefined
  >();
  void db.post.findMany(flat.query("posts", { where: { status: "draft" }, take: 1 }));
  // @ts-expect-error: list is not an action on records
  flat.where("list", "posts");
  // @ts-expect-error: a title is needed
  void access.create("posts", {});
  // @ts-expect-error: not a status
  void access.update("posts", "1", { status: "gone" });
});

test("the policy builder is typed", () => {
  definePolicy(catalog, ({ role }) => {
    role("a").allow("edit", "posts", {
      when: ({ record, user }) => record.category.ownerId.eq(user.id),
    });
    // @ts-expect-error: an action of canvases
    role("a").allow("promote", "posts");
    // @ts-expect-error: not a status
    role("a").allow("edit", "posts", { when: ({ record }) => record.status.eq("drft") });
    // @ts-expect-error: a number is not text
    role("a").allow("edit", "posts", { when: ({ record, user }) => record.hit.eq(user.id) });
    // @ts-expect-error: not a field
    role("a").deny("show", "posts", { fields: ["hits"] });
  });
});
