import { defineConfig } from "vitest/config";
import config from "../vitest.config.ts";

// Stryker names the files, and each mutant loads them afresh.
export default defineConfig({
  test: { ...config.test, projects: undefined, include: ["packages/grantline/test/**/*.test.ts"] },
});
