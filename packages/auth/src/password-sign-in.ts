import { db, email, verifyPassword } from "@app/db";
import { z } from "zod";
import { admitAttempt, forgetAttempts } from "./throttle.ts";

const credentials = z.object({ email, password: z.string().max(200) });

/** The user with these credentials. A wrong password and an unknown address look the same. */
export async function signInWithPassword(
  given: unknown,
): Promise<{ id: string } | "throttled" | null> {
  const { data } = credentials.safeParse(given);
  if (!data) return null;
  if (!(await admitAttempt(data.email))) return "throttled";
  const user = await db.user.findUnique({ where: { email: data.email } });
  if (!(await verifyPassword(user?.passwordHash, data.password)) || !user || user.disabled)
    return null;
  await forgetAttempts(data.email);
  return { id: user.id };
}
