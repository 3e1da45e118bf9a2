import { createHash } from "node:crypto";

/** Differs when a model's text in a Prisma schema does, comments and spacing aside. */
export function fingerprintOf(schemaText: string, model: string): string | undefined {
  const block = new RegExp(`^\\s*(?:model|view)\\s+${model}\\s*\\{([^]*?)^\\s*\\}`, "mu");
  const body = block.exec(schemaText)?.[1]?.replace(/\/\/.*|\s+/g, "");
  return body && createHash("sha256").update(body).digest("hex").slice(0, 16);
}
