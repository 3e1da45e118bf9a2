import { once } from "node:events";
import { createServer } from "node:http";
import { OAuth2Server } from "oauth2-mock-server";
import { button, expect, heading, test, visit } from "./support/fixtures.ts";
import { createApp } from "./support/launch.ts";

const oidc = new OAuth2Server();
let claims;
let githubEmails;
let app;

/** The four endpoints of GitHub's that a sign-in uses. */
const github = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, "http://github");
  if (pathname === "/login/oauth/authorize") {
    const location = `${searchParams.get("redirect_uri")}?code=1&state=${searchParams.get("state")}`;
    return response.writeHead(302, { location }).end();
  }
  const bodies = {
    "/login/oauth/access_token": { access_token: "token", token_type: "bearer" },
    "/api/v3/user": { id: 7, name: null },
    "/api/v3/user/emails": githubEmails,
  };
  response
    .writeHead(200, { "content-type": "application/json" })
    .end(JSON.stringify(bodies[pathname]));
});

test.beforeAll(async () => {
  await oidc.issuer.keys.generate("RS256");
  await oidc.start(0, "127.0.0.1");
  oidc.service.on("beforeTokenSigning", (token) => Object.assign(token.payload, claims));
  await once(github.listen(0, "127.0.0.1"), "listening");
  app = await createApp({
    OIDC_ISSUER: oidc.issuer.url,
    OIDC_CLIENT_ID: "grantline",
    OIDC_CLIENT_SECRET: "secret",
    OIDC_NAME: "the directory",
    OIDC_ROLES: JSON.stringify([
      { claim: "groups", value: "staff", role: "viewer", tenant: "acme" },
      { claim: "groups", value: "desk", role: "editor", tenant: "acme" },
    ]),
    GITHUB_ID: "grantline",
    GITHUB_SECRET: "secret",
    GITHUB_ENTERPRISE_URL: `http://127.0.0.1:${github.address().port}`,
  });
  await app.start();
});

test.afterAll(async () => {
  await app?.dispose();
  github.close();
  await oidc.stop();
});

async function signInWith(page, provider) {
  // An open page reloads when its session ends, which would abort the next visit.
  await page.goto("about:blank");
  await page.context().clearCookies();
  await visit(page, `${app.url}/sign-in`);
  await button(page, `Continue with ${provider}`).click();
}

test("claims become roles at sign-in, and the roles go when the claims do", async ({ page }) => {
  claims = {
    sub: "one",
    email: "one@example.com",
    email_verified: true,
    groups: ["staff", "desk"],
  };
  await signInWith(page, "the directory");
  await expect(page.getByText("Your roles here: editor, viewer.")).toBeVisible();

  claims.groups = ["staff"];
  await signInWith(page, "the directory");
  await expect(page.getByText("Your role here: viewer.")).toBeVisible();

  delete claims.groups;
  await signInWith(page, "the directory");
  await expect(heading(page)).toHaveText("You have no role yet");
});

for (const [what, given, message] of [
  ["an unverified address", { email_verified: false }, "has no access"],
  ["the address of a user with a password", { email: "admin@example.com" }, "has no access"],
  ["a token for another client", { aud: "other" }, "did not work"],
]) {
  test(`${what} gets no session`, async ({ page }) => {
    claims = {
      sub: "two",
      email: "two@example.com",
      email_verified: true,
      groups: ["desk"],
      ...given,
    };
    await signInWith(page, "the directory");
    await expect(page.getByRole("main").getByRole("alert")).toContainText(message);
    expect((await page.request.get(`${app.url}/api/trpc/authz.snapshot`)).status()).toBe(401);
  });
}

test("GitHub signs in an invited user, by a verified address only", async ({ page }) => {
  githubEmails = [{ email: "news-desk@example.com", primary: true, verified: false }];
  await signInWith(page, "GitHub");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("has no access");
  githubEmails[0].verified = true;
  await signInWith(page, "GitHub");
  await expect(heading(page)).toHaveText("Welcome, News Desk");
});
