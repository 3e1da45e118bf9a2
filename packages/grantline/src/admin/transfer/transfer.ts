import { ANY, escapeName } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { badRequest } from "../../core/errors.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import { contentKey, type Row, type RowContent } from "../../core/rules/types.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import type { KnownNames } from "../../files/bare-names.ts";
import { decodeText } from "../../files/decode-text.ts";
import { importRows } from "../../files/import-rows.ts";
import { assertFileSize, readPolicyLines } from "../../files/read-lines.ts";
import { toPolicyCsv } from "../../files/write-rows.ts";
import { existingUsers } from "../../server/changes/known-names.ts";
import type { Draft } from "../../server/drafts/draft.ts";
import type { Runtime } from "../../server/runtime.ts";
import type { AdminRequest } from "../admin-request.ts";
import { scopeOfReach } from "../review/staging.ts";

/** One tenant's own rows, or with `*` the whole table, in the order in which they were added. */
function rowsWithin(policy: Policy, tenant: string): Row[] {
  const { schema } = policy.engine;
  return [...policy.rules, ...policy.roles.links, ...policy.unreadable]
    .filter((entry) => tenant === ANY || tenantOfEntry(schema, entry) === tenant)
    .map(({ row }) => row)
    .sort((a, b) => a.id - b.id);
}

export function exportPolicy(policy: Policy, tenant: string): string {
  return toPolicyCsv(rowsWithin(policy, tenant));
}

export async function exportAt(
  admin: AdminRequest,
  everywhere: boolean,
): Promise<{ csv: string; revision: number }> {
  const tenant = admin.reach("view", everywhere);
  const { policy, head } = await admin.runtime.store.current(scopeOfReach(tenant));
  return { csv: exportPolicy(policy, tenant), revision: head.revision };
}

export interface PolicyFile {
  bytes: Uint8Array;
  /** The one tenant that it is for, in its stored form, or `*`. */
  tenant: string;
  warn: (notice: string) => void;
  /** The policy whose roles a bare name may mean, if that is not the one being changed. */
  rolesFrom?: () => Promise<Policy>;
}

export async function readPolicyFile(
  runtime: Runtime,
  policy: Policy,
  { bytes, tenant, warn, rolesFrom }: PolicyFile,
): Promise<RowContent[]> {
  assertFileSize(bytes);
  const lines = readPolicyLines(decodeText(bytes, warn), warn);
  // With "replace", an empty file would delete everything.
  if (lines.length === 0) throw badRequest("The file holds no rule and no membership.");
  const lookUp = async (names: string[]): Promise<KnownNames> => {
    const known = (await rolesFrom?.()) ?? policy;
    const roles = new Set(names.filter((name) => known.names(`role:${escapeName(name)}`)));
    return { roles, users: await existingUsers(runtime, names, runtime.store.db) };
  };
  return importRows(lines, { policy, tenant, lookUp, warn });
}

/** Adds the rows that the policy lacks. `replace` also removes the tenant's rows that the file lacks. */
export async function mergeRows(
  draft: Draft,
  rows: readonly RowContent[],
  tenant: string,
  replace: boolean,
): Promise<void> {
  const present = rowsWithin(draft.policy, tenant);
  const known = new Set<string>();
  await forEachYielding(present, (row) => {
    known.add(contentKey(row));
    // A row that is only added does not take the reason, or the source, from its like.
    if (!replace && (row.reason ?? row.source))
      known.add(contentKey({ ...row, reason: null, source: null }));
  });
  const listed = new Set<string>();
  const missing: RowContent[] = [];
  await forEachYielding(rows, (row) => {
    const key = contentKey(row);
    if (known.has(key)) listed.add(key);
    else missing.push(row);
  });
  if (replace)
    await forEachYielding(present, (row) => listed.has(contentKey(row)) || draft.remove(row));
  await forEachYielding(missing, (row) => draft.add(row));
}
