import { availableParallelism } from "node:os";
import { defaultExclude, defineConfig } from "vitest/config";

const LIBRARY = "packages/grantline/test";

/** The tests that change what a whole process shares, such as Next.js's globals, or fill its memory. */
const NEED_A_PROCESS = [
  "scripts/test/*.test.ts",
  "packages/*/test/**/*.test.tsx",
  `${LIBRARY}/adapters/next/*.test.ts`,
  `${LIBRARY}/server/audit/*.test.ts`,
  `${LIBRARY}/browser/*.test.ts`,
];

const everyFile = {
  setupFiles: "packages/db/test/support/setup-file.ts",
  execArgv: ["--min-semi-space-size=32"],
  // Node loads the build itself, as it does in an app.
  server: { deps: { external: [/packages\/grantline\/dist\//] } },
  // These only end a test that hangs. No test asserts on time.
  testTimeout: 600_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000 } },
};

export default defineConfig({
  test: {
    ...everyFile,
    globalSetup: "packages/db/test/support/global-setup.ts",
    // More than the cores, since the tests often wait for PostgreSQL or a child process.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        oxc: { jsx: { runtime: "automatic" } },
        test: {
          ...everyFile,
          name: "isolated",
          include: NEED_A_PROCESS,
          typecheck: {
            enabled: true,
            include: ["packages/api/test/types/*.test-d.{ts,tsx}"],
            tsconfig: "packages/api/test/types/tsconfig.json",
          },
        },
      },
      {
        // One process runs many files, so the library and Prisma are loaded and optimized once.
        test: {
          ...everyFile,
          name: "shared",
          include: ["{packages/*,apps/rest}/test/**/*.test.ts"],
          exclude: [...defaultExclude, ...NEED_A_PROCESS],
          isolate: false,
        },
      },
    ],
  },
});
