import type { Authority } from "../../core/analysis/safeguards/escalation.ts";
import { assertSoundInheritance } from "../../core/analysis/safeguards/inheritance.ts";
import { ANY, granteeKey, isRoleKey } from "../../core/catalog/keys.ts";
import { badRequest, GrantlineError } from "../../core/errors.ts";
import type { Change } from "../../core/rules/types.ts";
import { NO_REPORT, type ReportProgress } from "../../core/utilities/progress.ts";
import { inSlices } from "../../core/utilities/yielding.ts";
import { scopeWithinReach } from "../../server/changes/administration.ts";
import { assertRulesBind, tenantsOfChanges } from "../../server/changes/edit-policy.ts";
import { assertNamesExist } from "../../server/changes/known-names.ts";
import { deleteDraft } from "../../server/drafts/draft-table.ts";
import { Draft, MAX_CHANGES } from "../../server/drafts/draft.ts";
import { folding, type SavedDraft } from "../../server/drafts/saved-draft.ts";
import type { StagedRow } from "../../server/drafts/staged-rows.ts";
import { authorityOf } from "../../server/table-roles/authority.ts";
import type { Scope } from "../../server/store/policy-store.ts";
import type { AdminRequest } from "../admin-request.ts";
import { forgetDraft, ownerAt, reviseDraft, workingPolicy } from "./own-draft.ts";

const MAX_NOTICES = 20;

/** What one edit did to the draft. */
export interface Staged {
  /** The rows that this edit added or removed. */
  changed: number;
  notices: string[];
}

interface Tools {
  draft: Draft;
  authority: Authority;
  warn: (notice: string) => void;
}

/** Makes an edit on top of the user's draft. The safeguards on the outcome wait for the review. */
export async function stage(
  admin: AdminRequest,
  scope: Scope,
  edit: (tools: Tools) => void | Promise<void>,
  {
    retired = [],
    report = NO_REPORT,
  }: { retired?: readonly string[]; report?: ReportProgress } = {},
): Promise<Staged> {
  const { runtime, decisions } = admin;
  const view = await runtime.store.current(scope === "all" ? scope : [admin.tenant, ...scope]);
  const tenants = [admin.tenant, ...(scope === "all" ? [ANY] : scope)];
  const authority = await authorityOf(decisions!, view, tenants);
  let staged!: Staged;

  await reviseDraft(
    admin,
    async (own) => {
      const draft = new Draft(
        { ...view, policy: await own.onTopOf(view.policy) },
        own.saved.nextId,
      );
      draft.report = report;
      const { notices, warn } = noticeBoard();
      await edit({ draft, authority, warn });
      for (const tenant of draft.tenants) authority.assertManages(tenant);
      if (draft.added.some(({ ptype, values }) => ptype === "g" && isRoleKey(values[0]!)))
        assertSoundInheritance(draft.delta());
      await assertNamesExist(runtime, draft, runtime.store.db);
      await assertRulesBind(runtime, draft, runtime.store.db);

      const saved = await inSlices(folding(own.saved, draft));
      if (saved.added.length + saved.removed.length > MAX_CHANGES)
        throw badRequest(`One draft holds ${MAX_CHANGES} changes. Publish it first.`);
      staged = { changed: draft.added.length + draft.removed.length, notices: notices() };
      return {
        ...saved,
        retired: [...new Set([...saved.retired, ...retired])],
        notices: [...new Set([...saved.notices, ...staged.notices])].slice(-2 * MAX_NOTICES),
      };
    },
    report,
  );
  return staged;
}

/** Collects notices, and counts those past the first few. */
function noticeBoard(): { warn: (notice: string) => void; notices: () => string[] } {
  const kept: string[] = [];
  let more = 0;
  return {
    warn: (notice) => void (kept.length < MAX_NOTICES ? kept.push(notice) : more++),
    notices: () => (more > 0 ? [...kept, `There are ${more} more notices.`] : kept),
  };
}

export async function stageChanges(
  admin: AdminRequest,
  changes: readonly Change[],
): Promise<Staged> {
  const retired = changes.flatMap((change) => {
    if (change.type === "renameRole") return [granteeKey({ role: change.role })];
    return change.type === "removeGrantee" ? [granteeKey(change.grantee)] : [];
  });
  return stage(
    admin,
    await scopeWithinReach(admin.decisions!, tenantsOfChanges(changes, await workingPolicy(admin))),
    ({ draft, authority }) => draft.apply(changes, (tenant) => authority.assertManages(tenant)),
    { retired },
  );
}

export function scopeOfReach(tenant: string): Scope {
  return tenant === ANY ? "all" : [tenant];
}

/** Success would pass for having stopped changes that are now published. */
function draftIsGone(): GrantlineError {
  return new GrantlineError(
    "CONFLICT",
    "Nothing was dropped: the draft was published or discarded in another tab. Look in History.",
  );
}

/** Takes single changes out of the draft, by the ids that its diff gives. */
export async function unstage(
  admin: AdminRequest,
  ids: readonly number[],
  expectsDraft = false,
): Promise<void> {
  const dropped = new Set(ids);
  await reviseDraft(admin, ({ version, saved }) => {
    if (version === null && expectsDraft) throw draftIsGone();
    return mapRows(saved, (rows) => rows.filter(({ id }) => !dropped.has(id)));
  });
}

/** Notes that the user has seen what was published up to a revision, which ends those conflicts. */
export async function acknowledge(admin: AdminRequest, revision: number): Promise<void> {
  const seen = Math.min(revision, admin.view.head.revision);
  await reviseDraft(admin, ({ saved }) =>
    mapRows(saved, (rows) => rows.map((row) => ({ ...row, at: Math.max(row.at, seen) }))),
  );
}

export async function discard(admin: AdminRequest, expectsDraft = false): Promise<void> {
  const wasThere = await deleteDraft(admin.runtime.store.db, ownerAt(admin));
  forgetDraft(admin);
  if (!wasThere && expectsDraft) throw draftIsGone();
}

function mapRows(saved: SavedDraft, map: (rows: readonly StagedRow[]) => StagedRow[]): SavedDraft {
  return { ...saved, added: map(saved.added), removed: map(saved.removed) };
}
