import { existsSync } from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const ON_MACOS = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** The browser that CHROME_PATH names, or else the first Chrome or Chromium on PATH. */
export function findChromium(
  { CHROME_PATH, PATH = "" }: NodeJS.ProcessEnv = process.env,
): string | undefined {
  if (CHROME_PATH) {
    if (existsSync(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  }
  const candidates = PATH.split(path.delimiter).flatMap((folder) =>
    NAMES.map((name) => path.resolve(folder, name)),
  );
  return [...candidates, ON_MACOS].find((file) => existsSync(file));
}
