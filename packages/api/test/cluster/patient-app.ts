// @app/db takes these in place of its own, whose limits of five seconds a busy machine can pass.
import { PrismaPg } from "@prisma/adapter-pg";
import { withLongLists } from "grantline/server";
import { PrismaClient } from "../../../db/src/generated/client.ts";
import { createAppGrantline } from "../../../db/src/grantline.ts";

const PATIENCE_MS = 60_000;

const { DATABASE_URL: connectionString, DATABASE_DIRECT_URL: listenUrl } = process.env;
const adapter = new PrismaPg({ connectionString, connectionTimeoutMillis: PATIENCE_MS });

globalThis.appDb = new PrismaClient({ adapter: withLongLists(adapter) });
globalThis.appGrantline = createAppGrantline(globalThis.appDb, {
  listenUrl,
  timeoutMs: PATIENCE_MS,
  onError() {},
});
