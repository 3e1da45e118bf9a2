// The routers, the session libraries and the earlier catalogs that `init` writes modules for.
import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { appWith, bare, teamsWith } from "./apps.ts";

const USER = "model User {\n id String @id\n}";
const PAGES = { "src/pages/index.tsx": "export default function Page() { return <p />; }" };
const filesOf = (app) =>
  Object.keys(app.tree("src")).filter((it) => /authz|admin|grantline/.test(it));

describe("the router", () => {
  test("is the Pages Router where app has no pages", async () => {
    const app = appWith({ ...PAGES, "src/app": null, "src/pages/auth/login.tsx": "" });
    expect((await app.init()).out).toContain("src/pages, since the app has only the Pages Router");
    expect(filesOf(app).filter((it) => it.includes("pages"))).toEqual([
      "src/authz/pages-access.tsx",
      "src/authz/pages-guards.ts",
      "src/pages/admin/access.tsx",
      "src/pages/api/grantline/[trpc].ts",
    ]);
    expect(app.read("src/authz/pages-guards.ts")).toContain(`signInPath: "/auth/login"`);
    expect((await bare(USER, PAGES).init()).out).toContain("since app has no root layout");
  });

  test("can be named where there are both, and each gets its guards", async () => {
    const app = appWith(PAGES);
    expect((await app.init("--dry-run")).out).toContain("pass --layout src/pages");
    await app.init("--layout", "src/pages");
    expect(filesOf(app)).toEqual(
      expect.arrayContaining(["src/pages/admin/access.tsx", "src/authz/next-guards.ts"]),
    );
    expect((await app.init()).out).toContain("There is nothing to add.");
  });

  test("gets no guards that an earlier session module could not serve", async () => {
    const app = appWith({ ...PAGES, "src/authz/session.ts": "export function identify() {}" });
    await app.init();
    expect(filesOf(app).filter((it) => it.includes("pages"))).toEqual([]);
  });

  test("is refused in a Next.js that is too old", async () => {
    const app = appWith({
      "old/package.json": `{ "dependencies": { "next": "13" } }`,
      "old/node_modules/next/package.json": `{ "version": "13.5.1" }`,
    });
    const { err } = await app.initIn("old", "--schema", "../prisma/schema.prisma");
    expect(err).toMatch(/14 or later, and the app has 13\. The checks/);
  });
});

test.each([
  [
    { "src/auth.ts": "export const login = betterAuth({});" },
    "src/auth.ts#login",
    "login.api.getSession",
  ],
  [
    { "src/auth.ts": "export default betterAuth({});" },
    "src/auth.ts#default",
    "auth.api.getSession",
  ],
  [
    { "src/auth.ts": "export const auth = initAuth({});", "src/route.ts": "toNextJsHandler(auth)" },
    "src/auth.ts#auth",
    "auth.api.getSession",
  ],
  [
    { "src/route.ts": `import { auth } from "@acme/auth";\nauth.handler` },
    "@acme/auth#auth",
    "auth.api.getSession",
  ],
  [
    { "src/route.ts": `import { auth, handlers } from "@acme/auth";` },
    "@acme/auth#auth",
    "await auth()",
  ],
  [
    { "src/route.ts": `import { authOptions } from "@acme/auth/options";` },
    "@acme/auth/options#authOptions",
    "getServerSession(authOptions)",
  ],
  [{ "src/route.ts": `import { auth } from "@clerk/nextjs/server";` }, "none", "return null"],
])("it finds the session in %j", async (files, choice, call) => {
  const app = bare(USER, files);
  expect((await app.init()).out).toContain(`Session:    ${choice}, since`);
  expect(app.read("src/authz/session.ts")).toContain(call);
});

test("it names the install for the app's package manager", async () => {
  const { out } = await appWith({ "pnpm-lock.yaml": "" }).init();
  expect(out).toContain("Run: pnpm add ./vendor/grantline-*.tgz casbin-prisma-adapter\n");
});

test.each(["grantline.config.ts", "src/authz/db.ts"])(
  "a later run writes a lost %s again",
  async (name) => {
    const app = bare(teamsWith("String"));
    await app.init("--tenant-model", "Team");
    const before = app.tree();
    rmSync(`${app.root}/${name}`);
    await app.init();
    expect(app.tree()).toEqual(before);
  },
);

test("it asks about a table that only has the shape of a membership, and takes its enum for the role", async () => {
  const app = bare(
    teamsWith("String").replaceAll("Seat", "Posting").replace("role Rank", "grade Rank"),
  );
  const tenant = ["--tenant-model", "Team"];
  expect((await app.init(...tenant)).err).toContain("--members-model Posting");
  await app.init(...tenant, "--members-model", "Posting");
  expect(app.read("src/authz/catalog.ts")).toContain(`role: "grade"`);
  expect((await app.init("--no-members-model")).out).toContain("your flags change nothing");
  expect((await app.init()).out).not.toContain("your flags");
});

test("beside a catalog in zod, it writes the missing modules so that they fit", async () => {
  const app = appWith({
    "src/authz/catalog.ts": `import { defineCatalog } from "grantline";
import { z } from "zod";

export const catalog = defineCatalog({
  subject: z.object({
    id: z.string(),
    email: z.string(),
  }),
  resources: {
    invoices: {
      record: z.object({
        id: z.int(),
        status: z.enum(["open", "paid"]),
        issuerId: z.string(),
      }),
      collection: ["list"],
      actions: ["create", "show", "edit", "delete", "share"],
    },
  },
});`,
  });
  expect(await app.init()).toMatchObject({ code: 0, err: "" });
  expect(app.read("prisma/schema.prisma")).not.toContain("generator grantline");
  expect(app.read("src/authz/guards.ts")).not.toContain("db: true");
  const wiring = app.read("src/authz/grantline.ts");
  expect(wiring).toMatch(/models: \{\s+invoices: "invoice",\s+\}/);
  expect(wiring).toContain("select: { id: true, email: true }");
  const rules = await app.evaluate(
    `export { starterPolicy as default } from "./src/authz/policy";`,
  );
  expect(rules.map(({ rule }) => `${rule.action} ${rule.resource}`)).toEqual([
    "* *",
    "list invoices",
    "show invoices",
  ]);
});
