import { mkdtemp, rm } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { startPostgres } from "@app/db/setup";
import type { Lifetime } from "./lifetime.ts";

/** A server in a temporary folder. Both go when the lifetime ends. */
export async function throwawayPostgres(
  lifetime: Lifetime,
  name: string,
): Promise<{ url: string; folder: string }> {
  const folder = await mkdtemp(path.join(os.tmpdir(), `grantline-${name}-`));
  lifetime.defer(() => rm(folder, { recursive: true, force: true }));
  const postgres = await startPostgres({
    folder: path.join(folder, "postgres"),
    password: crypto.randomUUID(),
    throwaway: true,
  });
  lifetime.defer(() => postgres.stop());
  return { url: postgres.url, folder };
}
