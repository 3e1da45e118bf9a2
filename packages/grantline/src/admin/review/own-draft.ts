import { LRUCache } from "lru-cache";
import type { Policy } from "../../core/compile/policy.ts";
import { GrantlineError } from "../../core/errors.ts";
import { deleteDraft, readDraft, writeDraft, type Owner } from "../../server/drafts/draft-table.ts";
import { EMPTY_DRAFT, outstanding, type SavedDraft } from "../../server/drafts/saved-draft.ts";
import type { Runtime } from "../../server/runtime.ts";
import type { AdminRequest } from "../admin-request.ts";

/** One version of a user's draft. The version is null while they have none. */
export class OwnDraft {
  readonly #onTop = new WeakMap<Policy, Policy>();

  constructor(
    readonly version: string | null,
    readonly saved: SavedDraft,
  ) {}

  get size(): number {
    return this.saved.added.length + this.saved.removed.length;
  }

  /** A policy as it would be with this draft published. */
  onTopOf(policy: Policy): Policy {
    if (this.size === 0) return policy;
    if (!this.#onTop.has(policy)) {
      const { removed, added } = outstanding(this.saved, policy);
      this.#onTop.set(policy, policy.after(removed, added));
    }
    return this.#onTop.get(policy)!;
  }
}

const NO_DRAFT = new OwnDraft(null, EMPTY_DRAFT);
const MAX_CACHED_ROWS = 1_100_000;
const MAX_ATTEMPTS = 5;

const caches = new WeakMap<Runtime, LRUCache<string, OwnDraft>>();

function cacheOf({ runtime }: AdminRequest): LRUCache<string, OwnDraft> {
  if (!caches.has(runtime)) {
    const sizeCalculation = (draft: OwnDraft): number => draft.size + 1_000;
    caches.set(
      runtime,
      new LRUCache({ maxSize: MAX_CACHED_ROWS, sizeCalculation, ttl: 600_000, ttlAutopurge: true }),
    );
  }
  return caches.get(runtime)!;
}

export function ownerAt({ decisions, tenant }: AdminRequest): Owner {
  return { user: decisions!.permissions.principal.key, tenant };
}

export async function ownDraft(admin: AdminRequest): Promise<OwnDraft> {
  const key = JSON.stringify(ownerAt(admin));
  const known = cacheOf(admin).get(key);
  const found = await readDraft(
    admin.runtime.store.db,
    ownerAt(admin),
    known?.version ?? undefined,
  );
  const draft = found && (found.draft ? new OwnDraft(found.version, found.draft) : known);
  cacheOf(admin).set(key, draft);
  return draft ?? NO_DRAFT;
}

/** The published policy with the user's draft on top, which is what the editing screens show. */
export async function workingPolicy(admin: AdminRequest): Promise<Policy> {
  return (await ownDraft(admin)).onTopOf(admin.view.policy);
}

/** Saves what `revise` makes of the draft, and runs it again if another tab got in first. */
export async function reviseDraft(
  admin: AdminRequest,
  revise: (draft: OwnDraft) => SavedDraft | Promise<SavedDraft>,
): Promise<OwnDraft> {
  const { db } = admin.runtime.store;
  const owner = ownerAt(admin);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const earlier = await ownDraft(admin);
    const saved = await revise(earlier);
    if (saved.added.length + saved.removed.length === 0) {
      if (earlier.version === null || (await deleteDraft(db, owner, earlier.version)))
        return new OwnDraft(null, saved);
      continue;
    }
    const version = await writeDraft(db, owner, earlier.version, saved);
    if (version === undefined) continue;
    const draft = new OwnDraft(version, saved);
    cacheOf(admin).set(JSON.stringify(owner), draft);
    return draft;
  }
  throw new GrantlineError("CONFLICT", "Your draft keeps changing in another tab. Try again.");
}
