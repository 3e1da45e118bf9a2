import { Linter } from "eslint";
import grantline from "grantline/eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";

const IMPORTS = `import { db } from "./db"; import { guard, guardPage, allowSignedIn, allowPublic } from "./guards";`;

/** The code of each report, under TypeScript's parser. */
function reported(code, options = {}, parser = tseslint.parser) {
  const config = {
    plugins: { grantline },
    languageOptions: parser ? { parser } : {},
    rules: { "grantline/no-plain-client": ["error", options] },
  };
  return new Linter()
    .verify(`${IMPORTS}\n${code}`, config)
    .map(({ message }) => message.split(" is the plain client")[0]);
}

const resolver = (code) => `procedure.use(guard("list", "posts")).input(shape).query(${code});`;

test.each([
  [resolver("() => db.post.findMany()"), "db"],
  [resolver("() => helper({ db })"), "db"],
  [resolver("() => ids.map((id) => db.$queryRaw`SELECT ${id}`)"), "db"],
  [resolver("logged(() => db.post.findMany())"), "db"],
  [resolver("({ ctx }) => ctx.prisma.post.findMany()"), "ctx.prisma"],
  [resolver("(call) => call.ctx?.['prisma'].post.findMany()"), "call.ctx?.['prisma']"],
  [resolver("({ ctx: { prisma: client } }) => client.post.findMany()"), "client"],
  [resolver("({ ctx }) => { const { prisma } = ctx; return prisma.post.count(); }"), "prisma"],
  [resolver("() => { const { post } = db; return post.count(); }"), "post"],
  [resolver("async () => { const rows = await db.post.findMany(); return rows; }"), "db"],
  [resolver("async () => { const { db: it } = await import('./db'); it.post.count(); }"), "it"],
  [`const posts = db.post; ${resolver("() => posts.count()")}`, "posts"],
  [`const logged = db.$extends(log); ${resolver("() => logged.post.count()")}`, "logged"],
  [`const own = new PrismaClient(); ${resolver("() => own.post.count()")}`, "own"],
  [`import { prisma as client } from "x"; ${resolver("() => client.post.count()")}`, "client"],
  [`import prisma from "x"; ${resolver("() => prisma.post.count()")}`, "prisma"],
  [`import * as all from "x"; ${resolver("() => all.db.post.count()")}`, "all.db"],
  [`${resolver("list")} function list() { return db.post.count(); }`, "db"],
  [
    `const base = t.procedure.use(guard.some("a", "b")); const next = base.input(x); next.mutation(() => db.a.b());`,
    "db",
  ],
  [
    `const mayList = guards.guard("a", "b"); procedure.use(mayList).subscription(() => db.a.b());`,
    "db",
  ],
  [
    `const may = (action) => procedure.use(guard(action, "b")); may("a").query(() => db.a.b());`,
    "db",
  ],
  [`import { guard as may } from "x"; procedure.use(may("a", "b")).query(() => db.a.b());`, "db"],
  [`procedure.use(allowSignedIn()).query(() => db.a.b());`, "db"],
  [`app.get("/", guard("list", "posts", async () => db.post.findMany()));`, "db"],
  [`app.get("/", guard("show", "posts", { load: () => db.a.b() }, () => db.c.d()));`, "db"],
  [`async function Page() { await guardPage("list", "posts"); return db.post.findMany(); }`, "db"],
  [
    `const act = serverAction(async () => { const [a] = await Promise.all([guard.signedIn()]); db.a.b(); });`,
    "db",
  ],
])("reports %s", (code, name) => {
  expect(reported(code)).toEqual([name]);
  expect(reported(code, {}, null)).toEqual([name]);
});

test.each([
  resolver("({ ctx }) => ctx.db.post.findMany()"),
  resolver("({ ctx: { db } }) => db.post.findMany()"),
  resolver("({ ctx }) => { const { db } = ctx.access; return db.post.findMany(); }"),
  resolver("({ input }) => input.prisma"),
  resolver("() => { const unguardedDb = db; return unguardedDb.post.count(); }"),
  resolver("({ ctx: { prisma: unguarded } }) => unguarded.post.count()"),
  resolver("({ ctx }) => { let rows: typeof db.post; return ctx.unguardedDb.post.count(); }"),
  resolver("() => { var a = b, b = a, c = c.$extends(); return [a, c.post]; }"),
  `import { db as unguardedDb } from "x"; ${resolver("() => unguardedDb.post.count()")}`,
  `procedure.query(() => db.post.findMany());`,
  `procedure.use(allowPublic()).query(() => db.post.findMany());`,
  `procedure.use(guard("show", "posts", { load: ({ ctx }) => ctx.prisma.a.b() ?? db.a.b() })).query(() => 1);`,
  `async function Page() { await guardPage("show", "posts", { load: () => db.a.b() }); }`,
  `async function Page() { const load = () => db.a.b(); await guardPage("show", "posts", { load }); }`,
  `async function other() { await guard("a", "b"); } function helper() { return db.a.b(); }`,
  `function routes(app) { db.$connect(); app.get("/", guard("list", "posts", () => 1)); }`,
])("passes %s", (code) => {
  expect(reported(code)).toEqual([]);
});

test("sees through TypeScript's assertions", () => {
  expect(reported(`const it = db! as Client; ${resolver("() => it.post.count()")}`)).toEqual([
    "it",
  ]);
});

test("an app names its own imports and context", () => {
  const code = `import { orm } from "x"; ${resolver("({ ctx }) => [orm.a, db.a, ctx.db.a, ctx.access.db.a]")}`;
  expect(reported(code, { imports: ["orm"], context: ["db"] })).toEqual(["orm", "ctx.db"]);
});
