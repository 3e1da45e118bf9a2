// The ESLint settings that keep imports running one way.

/** The library's wings in order, each with the earlier ones that it may use. */
const WINGS = {
  core: [],
  files: ["core"],
  data: ["core"],
  server: ["core", "files", "data"],
  admin: ["core", "files", "data", "server"],
  browser: ["core"],
  casbin: ["core", "files"],
  adapters: ["core", "files", "data", "server", "admin", "browser", "casbin"],
  cli: ["core", "files", "data", "server", "admin", "casbin"],
};

const NO_APP = { regex: "^@app/", message: "The library knows nothing of the app." };

/** @param {string} allowed */
const onlyInBrowser = (allowed) => ({
  regex: `^(?!${allowed})`,
  allowTypeImports: true,
  message: "This code runs in the browser, and must stay free of server code.",
});

/** @param {string} files @param {object[]} patterns @returns {import("eslint").Linter.Config} */
const restrict = (files, patterns) => ({
  files: [files],
  rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
});

/** @param {string} folder @param {object[]} more */
function inLibrary(folder, ...more) {
  const wing = /** @type {keyof typeof WINGS} */ (folder.split("/")[0]);
  /** @type {string[]} */
  const usable = [wing, ...WINGS[wing]];
  const others = Object.keys(WINGS).filter((it) => !usable.includes(it));
  const oneWay = {
    regex: `^(\\.\\./)+(${others.join("|")})/`,
    message: `Imports run one way: ${wing} may use ${WINGS[wing].join(", ") || "no other wing"}.`,
  };
  return restrict(`packages/grantline/src/${folder}`, [NO_APP, oneWay, ...more]);
}

export const importDirection = [
  ...Object.keys(WINGS).map((wing) => inLibrary(`${wing}/**`)),
  inLibrary("core/snapshot/**", onlyInBrowser("\\./")),
  inLibrary("browser/**", onlyInBrowser("react$|\\./|\\.\\./live/|.*/core/snapshot/")),
  inLibrary("adapters/refine/**", onlyInBrowser("\\./|.*/core/snapshot/")),
  inLibrary("adapters/next/*.tsx", onlyInBrowser("react$|next/navigation.js$")),
  restrict("packages/console/src/**/*.{ts,tsx}", [
    NO_APP,
    onlyInBrowser("react$|downshift$|@tanstack/|@dagrejs/|\\.\\.?/"),
  ]),
];
