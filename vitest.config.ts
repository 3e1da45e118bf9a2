import { availableParallelism } from "node:os";
import { defaultExclude, defineConfig } from "vitest/config";

const LIBRARY = "packages/grantline/test";

/** The tests that change what a whole process shares, such as Next.js's globals, or fill its memory. */
const NEED_A_PROCESS = [
  "scripts/test/*.test.ts",
  "packages/*/test/**/*.test.tsx",
  `${LIBRARY}/adapters/next-*.test.ts`,
  `${LIBRARY}/server/{audit,telemetry-faults}.test.ts`,
  `${LIBRARY}/browser/*.test.ts`,
];

/** Soaks that cost much even at their small size. `npm test` leaves them to the long run. */
const HEAVY_SOAKS = [
  "admin/console-agreement",
  "cli/init/init",
  "cluster/pooler",
  "core/{column-types,conditions,relations-agreement}",
  "data/{long-lists,client/nothing-learnt,relations/scale,relations/write-agreement}",
  "files/three-column-agreement",
  "adapters/moving-over/types",
  "server/{callers/isolation,table-roles/scale}",
].map((name) => `packages/*/test/${name}.soak.test.ts`);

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
          exclude: [
            ...defaultExclude,
            ...NEED_A_PROCESS,
            ...(process.env.TEST_QUICK ? HEAVY_SOAKS : []),
          ],
          isolate: false,
        },
      },
    ],
  },
});
