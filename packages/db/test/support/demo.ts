import { seedDemo } from "@app/db/setup";

export const PASSWORD = "a password for tests";

/** Puts a migrated database back to the demo's first state. */
export async function resetDemo(db) {
  await db.$executeRawUnsafe(`
    DELETE FROM "Post"; DELETE FROM "Category"; DELETE FROM "Canvas"; DELETE FROM "User";
    DELETE FROM "Workspace"; DELETE FROM "SignInAttempt"; DELETE FROM casbin_rule;
    DELETE FROM grantline_revision; DELETE FROM grantline_decision; DELETE FROM grantline_draft;
    UPDATE grantline_head SET revision = 0, stamp = gen_random_uuid()`);
  await seedDemo(db, PASSWORD);
}
