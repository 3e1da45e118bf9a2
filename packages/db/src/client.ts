import { PrismaPg } from "@prisma/adapter-pg";
import { withLongLists } from "grantline/server";
import { PrismaClient } from "./generated/client.ts";

export type Db = PrismaClient;

/** Connects on first use. */
export function createDb(connectionString: string | undefined): Db {
  const adapter = new PrismaPg({ connectionString, connectionTimeoutMillis: 5_000 });
  return new PrismaClient({ adapter: withLongLists(adapter) });
}
