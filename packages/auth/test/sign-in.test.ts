import { db, grantline } from "@app/db";
import { migrate } from "@app/db/setup";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { PASSWORD, resetDemo } from "../../db/test/support/demo.ts";
import { signInWithPassword } from "../src/password-sign-in.ts";
import { signInWithProvider, userOf } from "../src/provider-sign-in.ts";

await migrate(process.env.DATABASE_URL);
beforeEach(() => resetDemo(db));
afterAll(() => db.$disconnect());

describe("passwords", () => {
  const attempt = (password, email = "editor@example.com") =>
    signInWithPassword({ email, password });

  test("the right one signs in, in any letter case of the address", async () => {
    expect(await attempt(PASSWORD, " Editor@Example.com")).toEqual({ id: "editor" });
  });

  test("a wrong one, an unknown or disabled user, and a user with none all fail alike", async () => {
    await db.user.update({ where: { id: "author" }, data: { disabled: true } });
    const outcomes = [
      attempt("wrong"),
      attempt(PASSWORD, "nobody@example.com"),
      attempt(PASSWORD, "author@example.com"),
      attempt("", "news-desk@example.com"),
      attempt(["x"]),
      signInWithPassword(undefined),
    ];
    expect(await Promise.all(outcomes)).toEqual(Array(6).fill(null));
  });

  test("ten attempts are judged, even when sent at once, until the window has passed", async () => {
    const outcomes = await Promise.all(Array.from({ length: 15 }, () => attempt("wrong")));
    expect(outcomes.filter((it) => it === "throttled")).toHaveLength(5);
    expect(await attempt(PASSWORD, "EDITOR@example.com")).toBe("throttled");
    expect(await attempt(PASSWORD, "viewer@example.com")).toEqual({ id: "viewer" });
    await db.$executeRaw`UPDATE "SignInAttempt" SET "expiresAt" = "expiresAt" - interval '16 minutes'`;
    expect(await attempt(PASSWORD)).toEqual({ id: "editor" });
  });
});

describe("identity providers", () => {
  const account = { provider: "oidc", accountId: "1" };
  const mappings = [{ claim: "groups", value: "desk", role: "editor", tenant: "globex" }];
  const signIn = (email, claims = {}) =>
    signInWithProvider(account, { email, email_verified: true, ...claims }, mappings);

  test("a newcomer needs a verified address and a claim that maps to a role", async () => {
    expect(await signIn("new@example.com")).toBe(false);
    expect(await signIn("new@example.com", { groups: ["desk"], email_verified: "false" })).toBe(
      false,
    );
    expect(await signIn("new@example.com", { groups: ["desk"] })).toBe(true);
    const access = await grantline.accessFor({ userId: (await userOf(account)).id });
    expect([access.tenant, access.roles()]).toEqual(["globex", ["editor", "viewer"]]);
  });

  test("an address links only to a user whom nobody can sign in as yet", async () => {
    expect(await signIn("admin@example.com", { groups: ["desk"] })).toBe(false);
    expect(await signIn("news-desk@example.com")).toBe(true);
    const claims = { email: "news-desk@example.com", email_verified: true };
    expect(await signInWithProvider({ provider: "github", accountId: "2" }, claims, [])).toBe(
      false,
    );
  });

  test("a disabled user stays out", async () => {
    await db.user.update({ where: { id: "news-desk" }, data: { disabled: true } });
    expect(await signIn("news-desk@example.com")).toBe(false);
  });
});
