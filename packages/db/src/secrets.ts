import { createHash, randomBytes } from "node:crypto";

/** For a link or a key. Store the hash, and show the secret once. */
export function newSecret(prefix = ""): { secret: string; hash: string } {
  const secret = prefix + randomBytes(32).toString("base64url");
  return { secret, hash: hashSecret(secret) };
}

/** Unlike a password, 256 random bits cannot be guessed, so a fast hash with no salt will do. */
export function hashSecret(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}
