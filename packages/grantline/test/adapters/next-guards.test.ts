import { createNextGuards } from "grantline/next";
import { expect, test } from "vitest";
import { allow, apply, grantline, refusal } from "../fixture/app.ts";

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
