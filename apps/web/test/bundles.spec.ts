import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.ts";

const scriptsWith = (folder, text) =>
  readdirSync(folder, { recursive: true }).filter(
    (name) => name.endsWith(".js") && readFileSync(`${folder}/${name}`, "utf8").includes(text),
  );

test("the generated data model is in the server's bundles, and in none of the browser's", () => {
  expect(scriptsWith("apps/web/.next/server", "provider_accountId")).not.toEqual([]);
  expect(scriptsWith("apps/web/.next/static", "provider_accountId")).toEqual([]);
});
