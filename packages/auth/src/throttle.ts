import { createHash } from "node:crypto";
import { db } from "@app/db";

const MAX_ATTEMPTS = 10;
const WINDOW_MINUTES = 15;

function keyOf(email: string): string {
  return createHash("sha256").update(email).digest("hex");
}

/** Counts an attempt before it is judged, in one statement, so parallel guesses all count. */
export async function admitAttempt(email: string): Promise<boolean> {
  await db.$executeRaw`DELETE FROM "SignInAttempt" WHERE "expiresAt" <= now()`;
  const [attempt] = await db.$queryRaw<{ count: number }[]>`
    INSERT INTO "SignInAttempt" AS attempt ("key", "count", "expiresAt")
    VALUES (${keyOf(email)}, 1, now() + make_interval(mins => ${WINDOW_MINUTES}))
    ON CONFLICT ("key") DO UPDATE SET "count" = LEAST(attempt."count", ${MAX_ATTEMPTS}) + 1
    RETURNING "count"`;
  return attempt !== undefined && attempt.count <= MAX_ATTEMPTS;
}

export async function forgetAttempts(email: string): Promise<void> {
  await db.signInAttempt.deleteMany({ where: { key: keyOf(email) } });
}
