import { describeCatalog, type CatalogDescription } from "../core/catalog/describe-catalog.ts";
import { tenantName } from "../core/catalog/keys.ts";
import { tenantOfUnreadable } from "../core/rules/quarantine.ts";
import { MAX_FILE_BYTES, MAX_FILE_ROWS } from "../files/read-lines.ts";
import type { AdminRequest } from "./admin-request.ts";
import { ownDraft } from "./review/own-draft.ts";
import { PART_BYTES } from "./transfer/uploads.ts";

/** What every screen of the console needs. */
export interface Overview {
  revision: number;
  catalog: CatalogDescription;
  tenant: string | null;
  canManage: boolean;
  canManageAllTenants: boolean;
  canViewAllTenants: boolean;
  /** The number of rows that cannot be read. */
  unreadable: number;
  /** The number of changes in the user's draft. */
  draftSize: number;
  fileLimits: { bytes: number; rows: number; partBytes: number };
}

export async function overviewOf(admin: AdminRequest): Promise<Overview> {
  const { schema, view, decisions } = admin;
  const { unreadable } = view.policy;
  return {
    revision: view.head.revision,
    catalog: describeCatalog(schema, admin.runtime.models),
    tenant: tenantName(admin.tenant),
    canManage: decisions!.decide("manage", "policy").allowed,
    canManageAllTenants: admin.mayEverywhere("manage"),
    canViewAllTenants: admin.mayEverywhere("view"),
    unreadable: unreadable.filter(({ row }) =>
      admin.shows({ tenant: tenantOfUnreadable(schema, row) }),
    ).length,
    draftSize: (await ownDraft(admin)).size,
    fileLimits: { bytes: MAX_FILE_BYTES, rows: MAX_FILE_ROWS, partBytes: PART_BYTES },
  };
}
