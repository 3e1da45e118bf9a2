import { ANY, granteeKey, tenantName, tenantKey, userKey } from "../catalog/keys.ts";
import type { Row } from "./types.ts";

/** A role that a row of one of the app's tables gives to a user. */
export interface TableRole {
  user: string;
  /** Null for every tenant. */
  tenant: string | null;
  role: string;
  /** The model that the catalog names in `from`. */
  from: string;
}

/** Which of them to read. What is left out is not narrowed. */
export interface TableRoleQuery {
  users?: readonly string[] | undefined;
  /** Platform-wide roles hold in every tenant, so they come even with an empty list. */
  tenants?: readonly string[] | undefined;
  roles?: readonly string[] | undefined;
}

export type FindTableRoles = (query: TableRoleQuery) => Promise<readonly TableRole[]>;

/** Past the ids of stored rows, and those of drafts. */
const FIRST_TABLE_ROLE_ID = 2 ** 52 + 2 ** 51;
const TABLE_SOURCE = "table:";

let rowsMade = 0;

/**
 * The `g` row that stands for such a role. It is never stored. Like an identity provider's it has a
 * source, so the safeguards know that it can end at any time.
 */
export function rowOfTableRole({ user, tenant, role, from }: TableRole): Row {
  return {
    id: FIRST_TABLE_ROLE_ID + rowsMade++,
    ptype: "g",
    values: [userKey(user), granteeKey({ role }), tenantKey(tenant), "", "", ""],
    reason: null,
    source: TABLE_SOURCE + from,
  };
}

/** The model that a row stands for, or nothing if it is a stored row or a draft's. */
export function tableBehind({ id, source }: Row): string | undefined {
  return id >= FIRST_TABLE_ROLE_ID ? source?.slice(TABLE_SOURCE.length) : undefined;
}

/** Tenants in their stored form, as a query names them. `*` stands for all. */
export function tenantsToRead(keys: Iterable<string>): string[] | undefined {
  const distinct = new Set(keys);
  return distinct.has(ANY) ? undefined : [...distinct].map((key) => tenantName(key)!);
}
