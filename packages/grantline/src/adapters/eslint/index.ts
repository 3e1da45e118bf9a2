import type { ESLint } from "eslint";
import { noPlainClient } from "./no-plain-client.ts";
import { requireGuard } from "./require-guard.ts";

/** An ESLint plugin with the rules `require-guard` and `no-plain-client`. */
const plugin: ESLint.Plugin = {
  meta: { name: "grantline" },
  rules: { "require-guard": requireGuard, "no-plain-client": noPlainClient },
};

export default plugin;
