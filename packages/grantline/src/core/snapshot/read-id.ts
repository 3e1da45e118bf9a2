import type { KeyFields } from "./format.ts";
import { readValue } from "./read-value.ts";

/** A record's id as rules spell it, or nothing if a part of its key is missing. */
export function readId(record: unknown, key: KeyFields | undefined): string | number | undefined {
  if (!key || !record) return (record as { id?: string | number } | undefined)?.id;
  const parts = key.map(([field, type]) => readValue(record, [field], type) ?? undefined);
  if (parts.includes(undefined)) return undefined;
  return key.length > 1
    ? parts.map((part) => String(part).replace(/[%:]/g, encodeURIComponent)).join(":")
    : (parts[0] as string | number);
}
