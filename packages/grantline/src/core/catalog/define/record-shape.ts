import type { Resource } from "../types.ts";

/** What a resource's records look like, whether zod or the Prisma schema says so. */
export type RecordShape = Pick<
  Resource,
  | "model"
  | "key"
  | "fields"
  | "relations"
  | "foreignKeys"
  | "links"
  | "attributes"
  | "lists"
  | "asksDatabase"
>;

export function refuse(where: string, problem: string): never {
  throw new Error(`Catalog, ${where}: ${problem}`);
}
