import { availableParallelism } from "node:os";
import { defaultExclude, defineConfig } from "vitest/config";

const LIBRARY = "packages/grantline/test";

/** The library's tests that change what a whole process shares, such as Next.js's globals. */
const NEED_A_PROCESS = [
  `${LIBRARY}/adapters/next-*.test.ts`,
  `${LIBRARY}/server/{audit,telemetry-faults}.test.ts`,
  `${LIBRARY}/{browser/*.test.ts,**/*.test.tsx}`,
];

const everyFile = {
  setupFiles: "packages/db/test/support/setup-file.ts",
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
          include: [
            "{packages/!(grantline),scripts,apps/rest}/test/**/*.test.{ts,tsx}",
            ...NEED_A_PROCESS,
          ],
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
          include: [`${LIBRARY}/**/*.test.ts`],
          exclude: [...defaultExclude, ...NEED_A_PROCESS],
          isolate: false,
          execArgv: ["--min-semi-space-size=32"],
        },
      },
    ],
  },
});
