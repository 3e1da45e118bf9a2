// Next.js loads the library once for pages and once for route handlers, and both use one instance.
// Here the instance comes from the build, and the guards from the source.
import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import { createAdminRouter, createGuards } from "../../src/adapters/trpc/index.ts";
import {
  addChain,
  addDoc,
  apply,
  everyoneMay,
  grant,
  grantline,
  treeRules,
} from "../data/sql/conditions/support.ts";
import { ACME, allow, refusal } from "../fixture/drive/app.ts";

const guards = createGuards(grantline, (userId) => ({ userId: userId.id, tenant: ACME }), {
  db: true,
});
const t = initTRPC.create();
const people = { search: () => [], byIds: (ids) => ids.map((id) => ({ id, name: id })) };
const router = t.router({
  admin: createAdminRouter(guards, { people }),
  run: t.procedure
    .input((work) => work)
    .use(guards.allowSignedIn())
    .mutation(({ ctx, input }) => input(ctx)),
});
const as = (id) => router.createCaller({ id });

async function setUp() {
  await everyoneMay(treeRules);
  const [top, low] = await addChain("top", "low");
  await grant(top, "ann", { canUpdate: true });
  await addDoc("elsewhere");
  return addDoc("plan", { folderId: low.id });
}

test("a second copy reads and writes under a recursive rule", async () => {
  const { id } = await setUp();
  const titles = ({ db }) => db.doc.findMany({ select: { title: true } });
  const rename = ({ db }) => db.doc.update({ where: { id }, data: { title: "new" } });
  expect(await as("ann").run(titles)).toEqual([{ title: "plan" }]);
  await expect(as("bob").run(rename)).rejects.toMatchObject(refusal("NOT_FOUND"));
  expect(await as("ann").run(rename)).toMatchObject({ title: "new" });
});

test("its console follows the same chain", async () => {
  const { id } = await setUp();
  await apply(allow("cy", "*", "*"));
  const question = { action: "show", resource: "docs", record: String(id) };
  expect(await as("cy").admin.why({ user: "ann", ...question })).toMatchObject({ allowed: true });
  expect(await as("cy").admin.why({ user: "bob", ...question })).toMatchObject({ allowed: false });
});
