import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    include: ["{packages/*,scripts,apps/rest}/test/**/*.test.{ts,tsx}"],
    typecheck: {
      enabled: true,
      include: ["packages/api/test/types/*.test-d.{ts,tsx}"],
      tsconfig: "packages/api/test/types/tsconfig.json",
    },
    globalSetup: "packages/db/test/support/global-setup.ts",
    setupFiles: "packages/db/test/support/setup-file.ts",
    // Vitest would keep one core free, and the tests mostly wait for PostgreSQL or a child process.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only end a test that hangs. No test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
