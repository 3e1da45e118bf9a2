import type { Schema } from "./types.ts";

/** How a column's values, or PostgreSQL's comparison of them, differ from JavaScript's. */
export type ColumnKind =
  /** It holds only uuids, reads many spellings of each, and gives one back. */
  | "uuid"
  /** `citext`, or a collation that ignores case. */
  | "caseless"
  /** `char(n)`, which ignores spaces at the end. */
  | "padded"
  /** `real`. */
  | "rounded"
  /** `date`, which drops the time from what it is compared with. */
  | "day"
  /** A timestamp with more than the milliseconds that a `Date` keeps. */
  | "micro"
  /** `double precision`, which can hold NaN and the infinities. */
  | "float"
  /** `smallint`. */
  | "small"
  /** `integer`, whatever a zod catalog calls it. */
  | "whole"
  /** A type with a comparison of its own, such as `time`, `money` or `inet`. */
  | "foreign"
  /** A `timestamptz` that the client reads some hours off. */
  | "shifted"
  /** A result extension gives another value in its place. */
  | "replaced";

const PROBLEMS: Partial<Record<ColumnKind, string>> = {
  caseless: "PostgreSQL compares that column without case, so a list and a check would differ.",
  rounded: "PostgreSQL rounds a real, so a list and a check would differ.",
  foreign: "PostgreSQL compares that type in a way of its own, so a list and a check would differ.",
  shifted:
    "Prisma misreads a timestamptz unless the connection's time zone is UTC. Add options=-cTimeZone%3DUTC to the database's URL.",
  replaced:
    "A result extension of the Prisma client replaces its value. Give Grantline the client without that extension.",
};

/** Why no new rule may read such a column. */
export function problemWith(kind: ColumnKind | undefined): string | undefined {
  return kind && PROBLEMS[kind];
}

/** Whether even the value that a check is given is wrong. */
export function isMisread(kind: ColumnKind | undefined): boolean {
  return kind === "shifted" || kind === "replaced";
}

/** A uuid as PostgreSQL prints it, or nothing if PostgreSQL would not read this text as one. */
export function canonicalUuid(text: string): string | undefined {
  const bare = /^\{(.*)\}$/.exec(text)?.[1] ?? text;
  if (!/^[\da-f]{4}(-?[\da-f]{4}){7}$/i.test(bare)) return undefined;
  const digits = bare.replaceAll("-", "").toLowerCase();
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** Equal for two keys that such a column takes for the same. */
export function comparableKey(kind: ColumnKind | undefined, key: unknown): unknown {
  if (typeof key !== "string") return key;
  if (kind === "uuid") return canonicalUuid(key);
  if (kind === "caseless") return key.toLowerCase();
  return kind === "padded" ? key.replace(/ +$/, "") : key;
}

/** A copy for one server to note its database's columns on. A catalog can serve several. */
export function copyOfSchema(schema: Schema): Schema {
  return structuredClone(schema);
}
