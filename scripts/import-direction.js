// The ESLint settings that keep imports running one way.

const ENGINE = ["catalog", "snapshot", "policy", "compile", "analysis", "store", "prisma", "audit"];

/** Each folder of the library, and the folders that it may take values from. */
const LAYERS = {
  catalog: [],
  snapshot: [],
  policy: ["catalog"],
  compile: ["catalog", "snapshot", "policy"],
  analysis: ["catalog", "snapshot", "policy", "compile"],
  store: ["catalog", "snapshot", "policy", "compile", "analysis"],
  prisma: ["catalog", "snapshot", "policy", "compile", "analysis", "store"],
  audit: ["store"],
  server: ENGINE,
  csv: ["catalog", "policy", "compile", "analysis"],
  patterns: ["snapshot"],
  casbin: ["catalog", "snapshot", "policy", "compile", "csv", "patterns"],
  fastify: ["policy", "csv", "patterns", "casbin", "server"],
  client: ["snapshot", "live"],
  refine: ["snapshot", "client"],
  admin: [...ENGINE, "csv", "server"],
  cli: [...ENGINE, "csv", "server", "admin", "casbin", "init"],
  trpc: ["catalog", "snapshot", "policy", "prisma", "audit", "csv", "server", "admin"],
  next: ["server"],
  live: ["snapshot"],
  react: ["snapshot", "live"],
  testing: ["catalog", "policy", "store", "server", "react"],
  init: ["catalog", "policy"],
  eslint: [],
};

/** Types leave no trace in a bundle, and these two folders hold the ones that all others share. */
const SHARED_TYPES = ["catalog", "snapshot"];

const NO_APP = { regex: "^@app/", message: "The library knows nothing of the app." };

/** @param {string} allowed */
const onlyInBrowser = (allowed) => ({
  regex: `^(?!${allowed})`,
  allowTypeImports: true,
  message: "This code runs in the browser, and must stay free of server code.",
});

/** @type {Record<string, object>} */
const BROWSER = {
  snapshot: onlyInBrowser("\\./"),
  live: onlyInBrowser("\\./|\\.\\./snapshot/"),
  client: onlyInBrowser("\\./|\\.\\./(snapshot|live)/"),
  refine: onlyInBrowser("\\./|\\.\\./snapshot/"),
  react: onlyInBrowser("react$|\\./|\\.\\./(snapshot|live)/"),
};

/** @param {string} files @param {object[]} patterns @returns {import("eslint").Linter.Config} */
const restrict = (files, patterns) => ({
  files: [files],
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

export const importDirection = [
  ...Object.entries(LAYERS).map(([folder, below]) =>
    restrict(`packages/grantline/src/${folder}/**`, [
      NO_APP,
      ...(BROWSER[folder] ? [BROWSER[folder]] : []),
      ...Object.keys(LAYERS)
        .filter((other) => !below.some((it) => it === other))
        .map((other) => ({
          regex: `^\\.\\./${other}/`,
          allowTypeImports: SHARED_TYPES.includes(other),
          message: `Imports run one way: ${folder} may use ${below.join(", ") || "no other folder"}.`,
        })),
    ]),
  ),
  restrict("packages/grantline/src/next/*.tsx", [onlyInBrowser("react$|next/navigation.js$")]),
  restrict("packages/console/src/**/*.{ts,tsx}", [
    NO_APP,
    onlyInBrowser("react$|downshift$|@tanstack/|@dagrejs/|\\.\\.?/"),
  ]),
];
