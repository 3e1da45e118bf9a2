import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { z } from "zod";

const schema = z.object({
  databasePassword: z.string(),
  authSecret: z.string(),
  demoPassword: z.string(),
});

/** The secrets of the embedded database and the demo, made at first start. */
export type LocalSettings = z.output<typeof schema>;

export function randomSecret(bytes: number): string {
  return randomBytes(bytes).toString("base64url");
}

export function localSettings(folder: string): LocalSettings {
  const file = fileIn(folder);
  if (!existsSync(file) && !existsSync(path.join(folder, "postgres"))) {
    saveSettings(folder, {
      databasePassword: randomSecret(24),
      authSecret: randomSecret(32),
      demoPassword: randomSecret(12),
    });
  }
  try {
    return schema.parse(JSON.parse(readFileSync(file, "utf8")));
  } catch (cause) {
    throw new Error(
      `${file} is missing or damaged. Restore it, or delete ${folder} to start afresh.`,
      { cause },
    );
  }
}

export function saveSettings(folder: string, settings: LocalSettings): void {
  mkdirSync(folder, { recursive: true });
  const file = fileIn(folder);
  writeFileSync(`${file}.new`, JSON.stringify(settings, null, 2), { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

function fileIn(folder: string): string {
  return path.join(folder, "settings.json");
}
