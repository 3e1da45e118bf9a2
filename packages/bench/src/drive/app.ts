import { PrismaPg } from "@prisma/adapter-pg";
import { defineCatalog, type Change } from "grantline";
import { createGrantline, withLongLists } from "grantline/server";
import { freshDatabase } from "../database.ts";
import { PrismaClient } from "./generated/prisma/client.ts";
import { schema } from "./generated/schema.ts";
import { INDEXES, TABLES, TEAM } from "./tables.ts";

const inTeam = { tenant: "teamId", actions: ["show"] } as const;

export const catalog = defineCatalog({
  schema,
  subject: { model: "Person" },
  resources: {
    people: { model: "Person", tenant: null, actions: ["show"] },
    docs: {
      model: "Doc",
      tenant: "teamId",
      actions: ["create", "show", "edit", "share"],
      hideable: ["cost"],
      follows: ["shares"],
    },
    shares: { model: "Share", ...inTeam },
    notes: { model: "Note", ...inTeam },
    folders: { model: "Folder", ...inTeam, follows: ["parent", "grants"] },
    grants: { model: "Grant", ...inTeam },
  },
});

/** The arguments for a first page. */
export const NEWEST = { orderBy: { createdAt: "desc" }, take: 25 } as const;

/** A database with these rows, and a server whose role `member` has these rules. */
export async function drive(rows: string[], rules: Change[]) {
  const { url, db: setUp } = await freshDatabase();
  for (const statements of [TABLES, ...rows, INDEXES, "VACUUM ANALYZE"])
    await setUp.$executeRawUnsafe(statements);
  const db = new PrismaClient({ adapter: withLongLists(new PrismaPg({ connectionString: url })) });
  const grantline = createGrantline({
    catalog,
    db,
    users: {
      resource: "people",
      find: (ids) => db.person.findMany({ where: { id: { in: ids } } }),
    },
  });
  await grantline.change(rules, { author: "bench" });
  async function accessOf(userId: string) {
    const membership = { member: { user: userId }, role: "member", tenant: TEAM };
    await grantline.change([{ type: "addMember", membership }], { author: "bench" });
    return (await grantline.accessFor({ userId, tenant: TEAM }))!;
  }
  return { url, db, accessOf };
}

/** A peer has no switch of its own for PostgreSQL's JIT, which only slows these queries. So it gets the best setting. */
export const withoutJit = (url: string) => ({ connectionString: url, options: "-c jit=off" });

/** A plain client for a peer. */
export const peerClient = (url: string): PrismaClient =>
  new PrismaClient({ adapter: new PrismaPg(withoutJit(url)) });
