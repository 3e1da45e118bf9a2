import { readEnv } from "@app/env";
import { expect, test } from "vitest";

test("an empty variable is an unset one", () => {
  expect(readEnv({ PORT: "", DATABASE_URL: "" })).toMatchObject({ PORT: 3000, OIDC_ROLES: [] });
});

test("every fault is named at once, and no value is repeated", () => {
  const read = () =>
    readEnv({
      PORT: "70000",
      DATABASE_URL: "mysql://root:hunter2@db",
      NEXTAUTH_SECRET: "hunter2",
      GITHUB_ID: "x",
    });
  expect(read).toThrow(
    /PORT: .*\n.*DATABASE_URL: .*\n.*NEXTAUTH_SECRET: .*\n.*GITHUB_SECRET: is needed with GITHUB_ID/,
  );
  expect(read).not.toThrow("hunter2");
});

test.each([
  ["{", "OIDC_ROLES: must be JSON"],
  ['[{"claim":"groups","value":"a","role":"admin"}]', "OIDC_ROLES.0.tenant"],
])("the role mapping %s is refused", (OIDC_ROLES, message) => {
  expect(() => readEnv({ OIDC_ROLES })).toThrow(message);
});
