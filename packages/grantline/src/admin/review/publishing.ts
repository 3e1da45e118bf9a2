import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { ANY } from "../../core/catalog/keys.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { GrantlineError } from "../../core/errors.ts";
import { tenantColumnOf } from "../../core/rules/columns.ts";
import { rowDecoder } from "../../core/rules/decode.ts";
import { tenantOfEntry } from "../../core/rules/quarantine.ts";
import type { ReportProgress } from "../../core/utilities/progress.ts";
import { forEachInSteps, type Steps } from "../../core/utilities/steps.ts";
import { forEachYielding, inSlices } from "../../core/utilities/yielding.ts";
import { changeAsUser, scopeWithinReach } from "../../server/changes/administration.ts";
import { assertSafe, type Committed } from "../../server/changes/commit.ts";
import { assertNamesExist } from "../../server/changes/known-names.ts";
import { conflictsOf, type Conflict } from "../../server/drafts/conflicts.ts";
import { deleteDraft } from "../../server/drafts/draft-table.ts";
import { Draft } from "../../server/drafts/draft.ts";
import { findingOutstanding, type SavedDraft } from "../../server/drafts/saved-draft.ts";
import { authorityOf } from "../../server/table-roles/authority.ts";
import { assertNoUndefinedRoles } from "../../server/table-roles/role-names.ts";
import { tableRolesIn } from "../../server/table-roles/table-roles.ts";
import type { View } from "../../server/store/policy-store.ts";
import type { AdminRequest } from "../admin-request.ts";
import {
  describeChanges,
  signaturesOf,
  type DiffLine,
  type Signature,
} from "../history/history.ts";
import { PAGE_SIZE, pageOf, type Page } from "../paging.ts";
import { forgetDraft, ownDraft, ownerAt } from "./own-draft.ts";
import { digestOf, impactAt, reportImpact, type ImpactReport } from "./report-impact.ts";
import { withProgress } from "./task-progress.ts";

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
  const shown = pageOf(removed.concat(added), page);
  const first = shown.page * PAGE_SIZE;
  const lines = shown.items.map((row, at) => ({ added: first + at >= removed.length, row }));
  return { ...shown, items: await describeChanges(admin, lines) };
}

export function review(admin: AdminRequest): Promise<Review> {
  return withProgress(admin, "review", (report) => reviewDraft(admin, report));
}

async function reviewDraft(admin: AdminRequest, report: ReportProgress): Promise<Review> {
  const { runtime, now } = admin;
  const { db } = runtime.store;
  const { version, saved } = await ownDraft(admin);
  const { view, authority } = await groundFor(admin, saved);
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
    await replay(saved, draft, authority, report);
    const conflicts = await conflictsOf(db, saved, view);
    result.conflicts = await showConflicts(admin, conflicts.slice(0, MAX_SHOWN_CONFLICTS));
    result.moreConflicts = conflicts.length - result.conflicts.length;
    result.impact = await reportImpact(admin, draft);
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
  report: ReportProgress,
): Promise<void> {
  const { view, authority } = await groundFor(admin, saved);
  const draft = new Draft(view);
  await replay(saved, draft, authority, report);
  if (digestOf(await impactAt(admin, draft)) === digest) return;
  throw new GrantlineError(
    "CONFLICT",
    "The policy has changed since this review, and so has who gains and loses. Nothing was published: look again.",
  );
}

/** Commits the draft as one revision, and deletes it in the same transaction. */
export function publish(admin: AdminRequest, publication: Publication): Promise<Committed> {
  return withProgress(admin, "publish", async (report) => {
    const committed = await publishDraft(admin, publication, report);
    forgetDraft(admin);
    // After a large change, the console's next request would not wait this long. It is published either way.
    report("Loading the new policy");
    await admin.runtime.store.view(admin.view.scope).catch(() => undefined);
    return committed;
  });
}

async function publishDraft(
  admin: AdminRequest,
  { version, note, reviewed }: Publication,
  report: ReportProgress,
): Promise<Committed> {
  const { saved, version: latest } = await ownDraft(admin);
  const stale = new GrantlineError(
    "CONFLICT",
    "Your draft has changed since this review. Review it again.",
  );
  if (version !== latest) throw stale;
  if (reviewed && reviewed.revision !== admin.view.head.revision)
    await assertSameImpact(admin, saved, reviewed.digest, report);
  return changeAsUser(
    admin.decisions!,
    await tenantsInReview(admin, saved),
    { note, isReviewed: true, size: saved.added.length + saved.removed.length },
    async (draft, authority, tx) => {
      if (!(await deleteDraft(tx, ownerAt(admin), version))) throw stale;
      await replay(saved, draft, authority, report);
      if ((await conflictsOf(tx, saved, draft.view)).length > 0) {
        throw new GrantlineError(
          "CONFLICT",
          "Someone has published a change to the same rules or members. Nothing of yours was published.",
        );
      }
    },
  );
}

async function tenantsOfDraft(
  schema: Schema,
  { added, removed }: SavedDraft,
): Promise<Set<string>> {
  const tenants = new Set<string>();
  const decode = rowDecoder(schema);
  await forEachYielding(added, (row) => tenants.add(tenantColumnOf(row)));
  await forEachYielding(removed, (row) => tenants.add(tenantOfEntry(schema, decode(row))));
  return tenants;
}

async function tenantsInReview(admin: AdminRequest, saved: SavedDraft): Promise<string[]> {
  return [admin.tenant, ...(await tenantsOfDraft(admin.schema, saved))];
}

/** The latest policy that a draft bears on, and what its owner holds under it. */
async function groundFor(
  admin: AdminRequest,
  saved: SavedDraft,
): Promise<{ view: View; authority: Authority }> {
  const { runtime, decisions } = admin;
  const tenants = await tenantsInReview(admin, saved);
  const view = await runtime.store.current(await scopeWithinReach(decisions!, tenants));
  return { view, authority: await authorityOf(decisions!, view, tenants) };
}

async function replay(
  saved: SavedDraft,
  draft: Draft,
  authority: Authority,
  report: ReportProgress,
): Promise<void> {
  // First, so that a manager who has lost a tenant learns nothing more of it.
  for (const tenant of await tenantsOfDraft(draft.policy.engine.schema, saved))
    authority.assertManages(tenant);
  draft.report = report;
  await inSlices(replaying(saved, draft));
  await draft.settle();
}

function* replaying(saved: SavedDraft, draft: Draft): Steps {
  const { removed, added } = yield* findingOutstanding(saved, draft.policy);
  yield* forEachInSteps(removed, (row) => draft.remove(row));
  for (const [done, row] of added.entries()) {
    draft.report("Comparing with the policy", done / added.length);
    yield* draft.addingAgain(row);
    yield;
  }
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
