import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import grantline from "grantline/eslint";
import tseslint from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

const SOURCE = ["{apps,packages}/*/src/**/*.{ts,tsx}", "scripts/{commands,lib}/*.ts"];

export default defineConfig(
  globalIgnores([
    "**/{.next,.cache,.data,.turbo,dist,generated,test-results}/",
    "**/next-env.d.ts",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: {
      globals: Object.fromEntries(
        ["process", "console", "setTimeout", "setInterval"].map((name) => [name, "readonly"]),
      ),
    },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: SOURCE,
    // Its types exist once it is installed, which the adoption tests do.
    ignores: ["apps/invoices/**"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    files: ["{apps/web,apps/rest,packages/api}/src/**/*.{ts,tsx}"],
    plugins: { grantline },
    rules: { "grantline/require-guard": "error", "grantline/no-plain-client": "error" },
  },
  importDirection,
);
