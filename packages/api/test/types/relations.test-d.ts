import { catalog } from "@app/authz";
import { db, type AppAccess } from "@app/db";
import { definePolicy, type Decision } from "grantline";
import { expectTypeOf, test } from "vitest";
import { guard, procedure } from "../../src/trpc.ts";

declare const access: AppAccess;

test("where a resource follows relations, only a record with answers is checked at once", async () => {
  const stored = await db.post.findFirstOrThrow({ include: { category: true } });
  expectTypeOf(await access.check("edit", "posts", stored)).toEqualTypeOf<Decision>();
  // @ts-expect-error: it may need the database
  access.can("edit", "posts", stored);
  // @ts-expect-error: it may need the database
  access.decide("edit", "posts", stored);
  // @ts-expect-error: it may need the database
  access.require("edit", "posts", stored);

  access.can("edit", "posts", await access.db.post.findFirstOrThrow({ answers: true }));
  // @ts-expect-error: it came without answers
  access.can("edit", "posts", await access.db.post.findFirstOrThrow());
  // @ts-expect-error: the answers are about a category
  access.can("edit", "posts", await access.db.category.findFirstOrThrow({ answers: true }));

  procedure
    .use(guard("show", "posts", { id: () => "1" }))
    .query(({ ctx }) => ctx.access.require("edit", "posts", ctx.record, "title"));
  access.can("delete", "canvases", await db.canvas.findFirstOrThrow());
});

test("its lists come from access.db or SQL, and not from where, query or mask", async () => {
  void access.db.post.findMany({ action: "edit" });
  expectTypeOf(await access.db.category.count({ action: "contribute" })).toEqualTypeOf<number>();
  access.sql("edit", "posts", { alias: "p" });
  // @ts-expect-error: an action of categories
  void access.db.post.findMany({ action: "contribute" });
  // @ts-expect-error: an action of categories
  access.sql("contribute", "posts");

  access.where("show", "canvases");
  // @ts-expect-error: Prisma's filters cannot recurse
  access.where("show", "posts");
  // @ts-expect-error: a query can reach posts from anywhere
  access.query("canvases", {});
  // @ts-expect-error: a row can hold posts too
  access.mask("canvases", await db.canvas.findFirstOrThrow());
});

// prettier-ignore
test("some, none and every take a to-many relation that is followed, and its fields", () => {
  definePolicy(catalog, ({ role }) => {
    const { allow } = role("a");
    allow("edit", "categories", { when: ({ record, user }) => record.contributors.some((it) => it.userId.eq(user.id)) });
    allow("edit", "categories", { when: ({ record }) => record.contributors.none((it) => it.userId.eq(record.ownerId)) });
    allow("edit", "categories", { when: ({ record }) => record.contributors.every((it) => it.can("delete")) });
    // @ts-expect-error: the catalog does not follow it
    allow("edit", "categories", { when: ({ record }) => record.posts.some(() => record.title.eq("x")) });
    // @ts-expect-error: a to-one relation
    allow("edit", "categories", { when: ({ record }) => record.parent.every(() => record.title.eq("x")) });
    // @ts-expect-error: a field of categories
    allow("edit", "categories", { when: ({ record }) => record.contributors.none((it) => it.title.eq("x")) });
    // @ts-expect-error: a number is not text
    allow("edit", "categories", { when: ({ record }) => record.contributors.some((it) => it.userId.eq(1)) });
    // @ts-expect-error: a list has no fields of its own
    allow("edit", "categories", { when: ({ record }) => record.contributors.userId.eq("x") });
  });
});

// prettier-ignore
test("can takes an action on the record that it is asked of", () => {
  definePolicy(catalog, ({ role }) => {
    const { allow } = role("a");
    allow("edit", "posts", { when: ({ record }) => record.category.can("contribute").and(record.can("show")) });
    // @ts-expect-error: an action of posts
    allow("edit", "posts", { when: ({ record }) => record.category.can("share") });
    // @ts-expect-error: an action of categories
    allow("edit", "posts", { when: ({ record }) => record.can("contribute") });
    // @ts-expect-error: list takes no record
    allow("edit", "posts", { when: ({ record }) => record.category.can("list") });
    // @ts-expect-error: the catalog does not follow it
    allow("edit", "posts", { when: ({ record }) => record.author.can("show") });
    // @ts-expect-error: contributors are not edited
    allow("edit", "categories", { when: ({ record }) => record.contributors.some((it) => it.can("edit")) });
  });
});
