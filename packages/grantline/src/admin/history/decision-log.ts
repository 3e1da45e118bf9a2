import { serviceId, tenantName } from "../../core/catalog/keys.ts";
import { toCsv } from "../../files/write-rows.ts";
import {
  findDecisions,
  type DecisionFilter,
  type LoggedDecision,
} from "../../server/audit/search.ts";
import type { AdminRequest } from "../admin-request.ts";
import { PAGE_SIZE } from "../paging.ts";

const MAX_EXPORTED = 100_000;

const COLUMNS: (keyof NamedDecision)[] = [
  "at",
  "user",
  "name",
  "tenant",
  "action",
  "resource",
  "record",
  "field",
  "allowed",
  "code",
  "rule",
  "revision",
  "requestId",
];

export interface NamedDecision extends LoggedDecision {
  name: string;
}

async function read(
  admin: AdminRequest,
  filter: DecisionFilter,
  limit: number,
): Promise<{ items: NamedDecision[]; hasMore: boolean }> {
  const { store, reporter } = admin.runtime;
  await reporter.writer.flush();
  const found = await findDecisions(
    store.db,
    { ...filter, tenant: tenantName(admin.tenant) ?? undefined },
    limit + 1,
  );
  const items = found.slice(0, limit);
  // Anyone can name any tenant in a request. That does not introduce them to its managers.
  const nameOf = await admin.namesOf(
    items.filter(({ code }) => code !== "not-member").map(({ user }) => user),
  );
  return {
    items: items.map((it) => ({
      ...it,
      name: nameOf(it.user === "" && it.via ? serviceId(it.via) : it.user),
    })),
    hasMore: found.length > limit,
  };
}

export async function listDecisions(
  admin: AdminRequest,
  filter: DecisionFilter,
): Promise<{ items: NamedDecision[]; next: string | null }> {
  const { items, hasMore } = await read(admin, filter, PAGE_SIZE);
  return { items, next: hasMore ? items.at(-1)!.id : null };
}

export async function exportDecisions(
  admin: AdminRequest,
  filter: DecisionFilter,
): Promise<{ csv: string; rows: number; hasMore: boolean }> {
  const { items, hasMore } = await read(admin, filter, MAX_EXPORTED);
  // An app with no keys keeps the columns that its scripts know.
  const columns = items.some(({ via }) => via) ? [...COLUMNS, "via" as const] : COLUMNS;
  const rows = items.map((item) => columns.map((column) => String(item[column] ?? "")));
  return { csv: toCsv([columns, ...rows]), rows: rows.length, hasMore };
}
