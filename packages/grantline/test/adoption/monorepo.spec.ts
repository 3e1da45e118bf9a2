// The newest stack: Next.js 16 with Cache Components, React 19, Prisma 7 and better-auth.
import path from "node:path";
import { expect } from "@playwright/test";
import { GUARDED_PAGES, TABLES, WORKSPACE } from "./monorepo-app.ts";
import { guideBlocks, sh } from "./outside.ts";
import { allowInConsole, envText, expectSecondOpinion, init, test, write } from "./site.ts";

test("a monorepo with no tRPC takes its roles from better-auth's organizations", async ({
  outside,
  site: { baseURL, databaseUrl, db, start, newPage },
}) => {
  const top = path.join(outside, "gardens");
  const web = path.join(top, "apps/web");
  const settings = {
    DATABASE_URL: databaseUrl,
    BETTER_AUTH_URL: baseURL,
    BETTER_AUTH_SECRET: crypto.randomUUID(),
  };
  write(top, { ...WORKSPACE, "apps/web/.env": envText(settings) });
  await db.query(TABLES);
  await sh("pnpm install --no-frozen-lockfile", top);

  await sh(guideBlocks.find(({ target }) => target === "monorepo").text, top);
  const chosen = await init(web, "--tenant-model Organization");
  expect(chosen).toMatch(/Client: +@gardens\/db#prisma.*\nSession: +@gardens\/auth#auth/);
  write(web, GUARDED_PAGES);
  expect(await sh("pnpm turbo run build", top)).not.toMatch(/module not found/i);
  await sh("npx grantline migrate", web);
  await start(web);

  async function call(page, endpoint, data) {
    const headers = { origin: baseURL };
    const response = await page.request.post(`/api/auth/${endpoint}`, { data, headers });
    expect(response.ok(), await response.text()).toBe(true);
    return response.json();
  }
  async function signUp(name) {
    const page = await newPage();
    const account = { name, email: `${name}@example.com`, password: crypto.randomUUID() };
    return [page, (await call(page, "sign-up/email", account)).user];
  }
  const [[founder, { id: founderId }], [grower, { email }]] = [
    await signUp("founder"),
    await signUp("grower"),
  ];
  const found = (page, slug) => call(page, "organization/create", { name: slug, slug });
  const [north, south] = [await found(founder, "north"), await found(grower, "south")];
  await db.query(
    `INSERT INTO plots (crop, gate_code, organization_id)
       VALUES ('Beans', 'open-sesame', $1), ('Kale', NULL, $1), ('Leeks', NULL, $2)`,
    [north.id, south.id],
  );
  await sh(`npx grantline bootstrap --tenant=${north.id} -- ${founderId}`, web);

  const stranger = await newPage();
  await stranger.goto("/plots");
  await expect(stranger.getByRole("heading")).toHaveText("Sign in");
  await grower.goto("/plots");
  await expect(grower.getByRole("listitem")).toHaveText([/Leeks/]);

  const invitation = await call(founder, "organization/invite-member", { email, role: "member" });
  const { member } = await call(grower, "organization/accept-invitation", {
    invitationId: invitation.id,
  });
  await call(grower, "organization/set-active", { organizationId: north.id });
  await grower.goto("/plots");
  await expect(grower.getByRole("listitem")).toHaveText([/Beans/, /Kale/]);
  expect(await grower.content()).not.toContain("open-sesame");
  const clear = grower.getByRole("listitem").getByRole("button").first();
  await expect(clear).toBeDisabled();

  // better-auth writes several roles as one text, with commas.
  await founder.goto("/admin/access");
  await allowInConsole(founder, "organization-admin, delete plots");
  const role = ["member", "admin"];
  await call(founder, "organization/update-member-role", { memberId: member.id, role });
  await grower.reload();
  await expect(async () => {
    await clear.click({ timeout: 2_000 });
    await expect(grower.getByText("Beans")).toHaveCount(0, { timeout: 5_000 });
  }).toPass({ timeout: 60_000 });
  await expect(grower.getByRole("listitem")).toHaveText([/Kale/]);
  await expectSecondOpinion(founder, () => grower.request.get("/plots"));

  await call(founder, "organization/remove-member", { memberIdOrEmail: member.id });
  await expect(grower.getByRole("heading")).toHaveText("You are not a member of this tenant.");
  expect(await sh("npx grantline doctor", web)).toContain("PostgreSQL");
});
