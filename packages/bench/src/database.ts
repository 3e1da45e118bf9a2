import { randomUUID } from "node:crypto";
import { contributorPolicy, linkAndKeyPolicy } from "@app/authz";
import { createAppGrantline, createDb, migrate, seedDemo, type Db } from "@app/db/setup";

/** A migrated database of its own, on the run's throwaway PostgreSQL. */
export async function freshDatabase(): Promise<{ url: string; db: Db }> {
  const url = new URL(process.env.BENCH_POSTGRES!);
  const name = `bench_${randomUUID().replaceAll("-", "")}`;
  const server = createDb(url.href);
  await server.$executeRawUnsafe(`CREATE DATABASE ${name}`);
  await server.$disconnect();
  url.pathname = name;
  await migrate(url.href);
  return { url: url.href, db: createDb(url.href) };
}

/** The demo without its rules for contributors and links, whose look-ups the other side of a comparison would lack. */
export async function demoDatabase(): Promise<{ url: string; db: Db }> {
  const database = await freshDatabase();
  await seedDemo(database.db, randomUUID());
  const removals = [...contributorPolicy, ...linkAndKeyPolicy].flatMap((it) =>
    it.type === "addRule" ? { ...it, type: "removeRule" as const } : [],
  );
  await createAppGrantline(database.db).change(removals, { author: "bench" });
  return database;
}
