import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { ANY } from "../../core/catalog/keys.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import { tenantColumnOf } from "../../core/rules/columns.ts";
import { rowDecoder } from "../../core/rules/decode.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import { forEachYielding } from "../../core/utilities/yielding.ts";
import { changeAsUser, scopeWithinReach } from "../../server/changes/administration.ts";
import { assertSafe, type Committed } from "../../server/changes/commit.ts";
import { assertNamesExist } from "../../server/changes/known-names.ts";
import { conflictsOf, type Conflict } from "../../server/drafts/conflicts.ts";
import { deleteDraft } from "../../server/drafts/draft-table.ts";
import { Draft } from "../../server/drafts/draft.ts";
import { outstanding, type SavedDraft } from "../../server/drafts/saved-draft.ts";
import { authorityOf } from "../../server/roles/authority.ts";
import { assertNoUndefinedRoles } from "../../server/roles/role-names.ts";
import { tableRolesIn } from "../../server/roles/table-roles.ts";
import type { Scope } from "../../server/store/policy-store.ts";
import type { AdminRequest } from "../admin-request.ts";
import {
  describeChanges,
  signaturesOf,
  type DiffLine,
  type Signature,
} from "../history/history.ts";
import { pageOf, type Page } from "../paging.ts";
import { ownDraft, ownerAt } from "./own-draft.ts";
import { digestOf, impactAt, reportImpact, type ImpactReport } from "./report-impact.ts";

const MAX_SHOWN_CONFLICTS = 10;
const MAX_SHOWN_EDITS = 5;

export interface ShownConflict extends Signature {
  theirs: DiffLine;
  mine: DiffLine[];
  moreOfMine: number;
}

export interface Review {
  /** Pass it to `publish`, so that only what was reviewed is published. */
  version: string | null;
  revision: number;
  notices: string[];
  conflicts: ShownConflict[];
  moreConflicts: number;
  /** Why the safeguards will refuse it. */
  refusal: string | null;
  /** Null when the draft cannot be applied. */
  impact: ImpactReport | null;
}

export async function draftDiff(admin: AdminRequest, page: number): Promise<Page<DiffLine>> {
  const { added, removed } = (await ownDraft(admin)).saved;
  const lines = [
    ...removed.map((row) => ({ added: false, row })),
    ...added.map((row) => ({ added: true, row })),
  ];
  const shown = pageOf(lines, page);
  return { ...shown, items: await describeChanges(admin, shown.items) };
}

export async function review(admin: AdminRequest): Promise<Review> {
  const { runtime, now, decisions } = admin;
  const { db } = runtime.store;
  const { version, saved } = await ownDraft(admin);
  const view = await runtime.store.current(await scopeOfDraft(admin, saved));
  const authority = await authorityOf(decisions!, view, tenantsInReview(admin, saved));
  const result: Review = {
    version,
    revision: view.head.revision,
    notices: saved.notices,
    conflicts: [],
    moreConflicts: 0,
    refusal: null,
    impact: null,
  };
  try {
    const draft = new Draft(view);
    await replay(saved, draft, authority);
    const conflicts = await conflictsOf(db, saved, view);
    result.conflicts = await showConflicts(admin, conflicts.slice(0, MAX_SHOWN_CONFLICTS));
    result.moreConflicts = conflicts.length - result.conflicts.length;
    result.impact = await reportImpact(admin, draft.delta());
    await assertNamesExist(runtime, draft, db);
    await assertNoUndefinedRoles(runtime, draft, authority, db);
    const findTableRoles = tableRolesIn(runtime, db);
    await assertSafe(draft, { authority, findUsers: runtime.usersIn(db), findTableRoles, now });
  } catch (error) {
    if (!(error instanceof GrantlineError)) throw error;
    result.refusal = error.message;
  }
  return result;
}

export interface Publication {
  version: string;
  note?: string | undefined;
  /** From the review. It is refused if others' changes since then alter who gains or loses what. */
  reviewed?: { revision: number; digest: string } | undefined;
}

async function assertSameImpact(
  admin: AdminRequest,
  saved: SavedDraft,
  digest: string,
): Promise<void> {
  const { runtime, decisions } = admin;
  const draft = new Draft(await runtime.store.current(await scopeOfDraft(admin, saved)));
  const authority = await authorityOf(decisions!, draft.view, tenantsInReview(admin, saved));
  await replay(saved, draft, authority);
  if (digestOf(await impactAt(admin, draft.delta())) === digest) return;
  throw new GrantlineError(
    "CONFLICT",
    "The policy has changed since this review, and so has who gains and loses. Nothing was published: look again.",
  );
}

/** Commits the draft as one revision, and deletes it in the same transaction. */
export async function publish(
  admin: AdminRequest,
  { version, note, reviewed }: Publication,
): Promise<Committed> {
  const { saved, version: latest } = await ownDraft(admin);
  const stale = new GrantlineError(
    "CONFLICT",
    "Your draft has changed since this review. Review it again.",
  );
  if (version !== latest) throw stale;
  if (reviewed && reviewed.revision !== admin.view.head.revision)
    await assertSameImpact(admin, saved, reviewed.digest);
  return changeAsUser(
    admin.decisions!,
    tenantsInReview(admin, saved),
    { note, isReviewed: true, size: saved.added.length + saved.removed.length },
    async (draft, authority, tx) => {
      if (!(await deleteDraft(tx, ownerAt(admin), version))) throw stale;
      await replay(saved, draft, authority);
      if ((await conflictsOf(tx, saved, draft.view)).length > 0) {
        throw new GrantlineError(
          "CONFLICT",
          "Someone has published a change to the same rules or members. Nothing of yours was published.",
        );
      }
    },
  );
}

function tenantsOfDraft(schema: Schema, { added, removed }: SavedDraft): Set<string> {
  const entries = removed.map(rowDecoder(schema));
  return new Set([...added.map(tenantColumnOf), ...entries.map((it) => tenantOfEntry(schema, it))]);
}

function tenantsInReview(admin: AdminRequest, saved: SavedDraft): string[] {
  return [admin.tenant, ...tenantsOfDraft(admin.schema, saved)];
}

function scopeOfDraft(admin: AdminRequest, saved: SavedDraft): Promise<Scope> {
  return scopeWithinReach(admin.decisions!, tenantsInReview(admin, saved));
}

async function replay(saved: SavedDraft, draft: Draft, authority: Authority): Promise<void> {
  // First, so that a manager who has lost a tenant learns nothing more of it.
  for (const tenant of tenantsOfDraft(draft.policy.engine.schema, saved))
    authority.assertManages(tenant);
  const { removed, added } = outstanding(saved, draft.policy);
  for (const row of removed) draft.remove(row);
  await forEachYielding(added, (row) => draft.add(row));
}

async function showConflicts(
  admin: AdminRequest,
  conflicts: readonly Conflict[],
): Promise<ShownConflict[]> {
  const shown: ShownConflict[] = [];
  for (const { theirs, mine } of conflicts) {
    const [signature] = await signaturesOf(admin, ANY, theirs.revision + 1, 1);
    const [first, ...rest] = await describeChanges(admin, [
      theirs,
      ...mine.slice(0, MAX_SHOWN_EDITS),
    ]);
    const { revision, at, author } = signature!;
    shown.push({
      revision,
      at,
      author,
      theirs: first!,
      mine: rest,
      moreOfMine: mine.length - rest.length,
    });
  }
  return shown;
}
