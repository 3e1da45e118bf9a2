import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";

/** An address as it is stored: trimmed and in lower case. */
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email("Enter a valid email address."));

export const newPassword = z.string().min(12, "Use 12 characters or more.").max(200);

/** Argon2id, with the library's defaults of 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"));
}

/** With no hash it does the same work, so the delay does not tell which accounts exist. */
export async function verifyPassword(
  stored: string | null | undefined,
  password: string,
): Promise<boolean> {
  if (stored) return verify(stored, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}
