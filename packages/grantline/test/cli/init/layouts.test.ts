// What `init` finds in an app's files, and how it says so.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { appWith, bare, HEADER, teamsWith } from "./apps.ts";

const USER = "model User {\n id String @id\n}";
const MADE = "new PrismaClient({ adapter })";
const lineOn = (topic, { out, err }) => err || new RegExp(`^${topic}: +(.*)`, "m").exec(out)[1];

describe("the Prisma client", () => {
  test.each([
    [
      { "src/db.ts": `const make = () => ${MADE};\nexport const db = shared.db ?? make();` },
      "src/db.ts#db",
    ],
    [{ "src/db.ts": `const client = ${MADE};\nexport default client;` }, "src/db.ts#default"],
    [
      { "src/db.ts": `const inner = ${MADE};\nexport default { inner };` },
      "src/db.ts makes one and does not",
    ],
    [{ "src/db.ts": `export const db = () => ${MADE};` }, "src/db.ts makes one and does not"],
    [
      { "src/db.ts": `function make() { return ${MADE}; }\nexport default make;` },
      "does not export it",
    ],
    [
      {
        "harness/db.ts": `export const prisma = ${MADE};`,
        "src/fake-db.ts": `export const prisma = ${MADE};`,
        "src/db.ts": `export { prisma } from "@kitchen/database";`,
      },
      "src/db.ts#prisma, since it has that of @kitchen/database",
    ],
    [
      { "src/list.ts": `import { Prisma, prisma } from "@kitchen/database";` },
      "@kitchen/database#prisma",
    ],
  ])("%j", async (files, choice) => {
    expect(lineOn("Client", await bare(USER, files).init("--dry-run"))).toContain(choice);
  });

  test("can be named in a package", async () => {
    const app = bare(USER);
    await app.init("--db", "@kitchen/database#prisma");
    expect(app.read("src/authz/grantline.ts")).toContain(
      `{ prisma as db } from "@kitchen/database"`,
    );
  });
});

test("of two sessions, it takes the one that it is told", async () => {
  const app = appWith({ "src/staff.ts": readFileSync("apps/invoices/src/server/auth.ts") });
  expect((await app.init()).err).toContain("--session src/staff.ts#authOptions");
  await app.init("--session", "src/staff.ts#authOptions");
  expect(app.read("src/authz/session.ts")).toContain(`from "../staff"`);
});

test("the admin page goes under a root layout", async () => {
  const layouts = (...folders) =>
    Object.fromEntries(folders.map((it) => [`src/app/${it}/layout.tsx`, ""]));
  const app = bare(USER, layouts("[lang]", "[lang]/shop"));
  expect((await app.init()).out).toContain("Open /[lang]/admin/access.");
  expect(app.read("src/app/[lang]/admin/access/page.tsx")).toContain(`"../../../../authz/access"`);

  const two = bare(USER, layouts("(site)", "(app)"));
  expect((await two.init()).err).toContain("--layout 'src/app/(app)'");
  expect((await two.init("--layout", "src/app/(app)")).out).toContain("Open /admin/access.");
  expect((await two.init()).out).toContain("There is nothing to add.");
});

test.each([[[]], [["--schema", "../../packages/db/prisma/schema.prisma"]]])(
  "in a workspace, it follows the config of Prisma's own package: %j",
  async (flags) => {
    const app = appWith({
      prisma: null,
      "prisma.config.ts": null,
      "pnpm-workspace.yaml": "",
      "apps/web/package.json": `{ "dependencies": { "next": "16" } }`,
      "apps/web/tsconfig.json": "{}",
      "apps/web/app/layout.tsx": "",
      "packages/db/package.json": "{}",
      "packages/db/prisma.config.ts": `export default { migrations: { path: "history" } };`,
      "packages/db/prisma/schema.prisma": HEADER + USER,
    });
    const { out } = await app.initIn("apps/web", ...flags);
    expect(out).toMatch(/create +..\/..\/packages\/db\/history\/\d+_grantline\/migration.sql/);
    expect(out).toContain("Install grantline in ../../packages/db too");
    expect(app.read("packages/db/prisma/schema.prisma")).toContain(
      `"../../../apps/web/authz/generated"`,
    );
  },
);

/** util-linux's, which gives a command a terminal. */
const SCRIPT = "/usr/bin/script";

test.skipIf(!existsSync(SCRIPT) || process.platform !== "linux")(
  "in a terminal it asks, and takes the answer for its flag",
  async () => {
    const app = bare(teamsWith("String"));
    const command = `"${process.execPath}" "${path.resolve("packages/grantline/bin.js")}" init`;
    const child = spawn(SCRIPT, ["-qec", command, "/dev/null"], { cwd: app.root });
    const answers = new Map([
      ["Which? [1-2]", "1\n"],
      ["Write these?", "y\n"],
    ]);
    let shown = "";
    child.stdout.on("data", (text) => {
      shown += text;
      for (const [prompt, answer] of answers)
        if (shown.includes(prompt) && answers.delete(prompt)) child.stdin.write(answer);
    });
    expect(await once(child, "close"), shown).toEqual([0, null]);
    expect(app.read("src/authz/catalog.ts")).toContain(`tenant: "recipe.teamId"`);
  },
);
