import { createNextGuards } from "grantline/next";
import { expect, onTestFinished, test, vi } from "vitest";
import { allow, apply, grantline, refusal } from "../../fixture/app.ts";

test("a guard takes the tenant that it is given, or else the request's", async () => {
  await apply(allow("ann", "list", "docs", { tenant: "acme" }));
  const { guard } = createNextGuards(grantline, {
    userId: async () => "ann",
    tenant: async () => "acme",
    signInPath: "/sign-in",
  });
  expect((await guard("list", "docs")).access.tenant).toBe("acme");
  await expect(guard("list", "docs", { tenant: "globex" })).rejects.toMatchObject(
    refusal("FORBIDDEN"),
  );
});

test.each([
  ["true", /^NEXT_HTTP_ERROR_FALLBACK;403;You do not have permission/],
  ["", /^NEXT_HTTP_ERROR_FALLBACK;404$/],
])("a forbidden page is a 403 only where Next.js has one: %j", async (setting, digest) => {
  vi.stubEnv("__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS", setting);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => void (vi.unstubAllEnvs(), warn.mockRestore()));
  await apply(allow("ann", "show", "docs"));
  const { guardPage } = createNextGuards(grantline, {
    identify: async () => ({ userId: "ann", tenant: "acme" }),
    signInPath: "/sign-in",
  });
  await expect(guardPage("list", "docs")).rejects.toMatchObject({
    digest: expect.stringMatching(digest),
  });
  expect(warn.mock.calls.join().includes("authInterrupts")).toBe(!setting);
});
