import { ANY, escapeName } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import { contentKey, type Row, type RowContent } from "../../core/rules/types.ts";
import { KeyedList } from "../../core/utilities/keyed-list.ts";
import { NO_REPORT, type ReportProgress } from "../../core/utilities/progress.ts";
import { atOnce, forEachInSteps, type Steps } from "../../core/utilities/steps.ts";
import { inSlices } from "../../core/utilities/yielding.ts";
import type { KnownNames } from "../../files/bare-names.ts";
import { findingEncoding, textPieces } from "../../files/decode-text.ts";
import { importRows, type Lines } from "../../files/import-rows.ts";
import { assertFileSize, policyLinesIn } from "../../files/read-lines.ts";
import type { RowList } from "../../files/row-list.ts";
import { toPolicyCsv } from "../../files/write-rows.ts";
import { existingUsers } from "../../server/changes/known-names.ts";
import type { Draft } from "../../server/drafts/draft.ts";
import type { Runtime } from "../../server/runtime.ts";
import type { AdminRequest } from "../admin-request.ts";
import { scopeOfReach } from "../review/staging.ts";

/** One tenant's own rows, or with `*` the whole table, in the order in which they were added. */
function* rowsWithin(policy: Policy, tenant: string): Steps<Row[]> {
  const { schema } = policy.engine;
  const rows: Row[] = [];
  yield* forEachInSteps(policy.entries(), (entry) => {
    if (tenant === ANY || tenantOfEntry(schema, entry) === tenant) rows.push(entry.row);
  });
  return rows.sort((a, b) => a.id - b.id);
}

export function exportPolicy(policy: Policy, tenant: string): string {
  return toPolicyCsv(atOnce(rowsWithin(policy, tenant)));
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
  report?: ReportProgress;
  /** The policy whose roles a bare name may mean, if that is not the one being changed. */
  rolesFrom?: () => Promise<Policy>;
}

export async function readPolicyFile(
  runtime: Runtime,
  policy: Policy,
  { bytes, tenant, warn, rolesFrom, report = NO_REPORT }: PolicyFile,
): Promise<RowList> {
  assertFileSize(bytes);
  const encoding = await inSlices(findingEncoding(bytes, warn));
  const lines: Lines = (pass) => {
    const step = pass === "first" ? "Reading the file" : "Checking each row";
    const pieces = textPieces(bytes, encoding, { onRead: (share) => report(step, share) });
    return policyLinesIn(pieces, pass === "first" ? warn : () => undefined);
  };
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
  rows: RowList,
  tenant: string,
  replace: boolean,
): Promise<void> {
  await inSlices(merging(draft, rows, tenant, replace));
  await draft.settle();
}

function* merging(draft: Draft, rows: RowList, tenant: string, replace: boolean): Steps {
  const present = yield* rowsWithin(draft.policy, tenant);
  const known = new KeyedList<Row>(columnsOf);
  yield* forEachInSteps(present, (row) => known.add(row));
  const twinsOf = (row: RowContent): Row[] => {
    if (known.size === 0) return [];
    // A row that is only added does not take the reason, or the source, from its like.
    const takesAny = !replace && !row.reason && !row.source;
    return known
      .find(columnsOf(row))
      .filter((it) => takesAny || contentKey(it) === contentKey(row));
  };
  let done = 0;
  const advance = (): void =>
    draft.report("Comparing with the policy", done++ / (replace ? 2 : 1) / rows.length);

  if (replace) {
    const listed = new Set<Row>();
    yield* forEachInSteps(rows, (row) => {
      advance();
      for (const twin of twinsOf(row)) listed.add(twin);
    });
    yield* forEachInSteps(present, (row) => listed.has(row) || draft.remove(row));
  }
  for (const row of rows) {
    advance();
    if (twinsOf(row).length === 0) yield* draft.adding(row);
    yield;
  }
}

function columnsOf({ ptype, values }: RowContent): string {
  return contentKey({ ptype, values, reason: null, source: null });
}
