import { LRUCache } from "lru-cache";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { GrantlineError } from "../../core/errors.ts";
import { NO_REPORT, type ReportProgress } from "../../core/utilities/progress.ts";
import { inSlices } from "../../core/utilities/yielding.ts";
import {
  deleteDraft,
  readDraft,
  readLargeDraft,
  writeDraft,
  type Owner,
} from "../../server/drafts/draft-table.ts";
import {
  EMPTY_DRAFT,
  findingOutstanding,
  type SavedDraft,
} from "../../server/drafts/saved-draft.ts";
import { indexingRows } from "../../server/drafts/staged-rows.ts";
import type { Runtime } from "../../server/runtime.ts";
import type { AdminRequest } from "../admin-request.ts";

/** One version of a user's draft. The version is null while they have none. */
export class OwnDraft {
  readonly #onTop = new WeakMap<Policy, Promise<Policy>>();

  constructor(
    readonly version: string | null,
    readonly saved: SavedDraft,
  ) {}

  get size(): number {
    return this.saved.added.length + this.saved.removed.length;
  }

  /** A policy as it would be with this draft published. */
  async onTopOf(policy: Policy): Promise<Policy> {
    if (this.size === 0) return policy;
    if (!this.#onTop.has(policy)) this.#onTop.set(policy, this.#applyTo(policy));
    return this.#onTop.get(policy)!;
  }

  async #applyTo(policy: Policy): Promise<Policy> {
    const { removed, added } = await inSlices(findingOutstanding(this.saved, policy));
    const { set } = await inSlices(indexingRows(policy.engine.schema, added));
    return policy.after(removed, set);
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
  let draft: OwnDraft | undefined;
  if (found?.draft) draft = new OwnDraft(found.version, found.draft);
  else if (found) {
    // Another call may have loaded it meanwhile.
    const loaded = [known, cacheOf(admin).get(key)].find((it) => it?.version === found.version);
    draft = loaded ?? (await largeDraft(admin, `${key} ${found.version}`));
  }
  cacheOf(admin).set(key, draft);
  return draft ?? NO_DRAFT;
}

const loads = new WeakMap<Runtime, Map<string, Promise<OwnDraft | undefined>>>();

/** The calls of one screen that saw the same version share one load, which gives that version or a later. */
function largeDraft(admin: AdminRequest, seen: string): Promise<OwnDraft | undefined> {
  const { runtime } = admin;
  const running = loads.get(runtime) ?? new Map<string, Promise<OwnDraft | undefined>>();
  loads.set(runtime, running);
  if (!running.has(seen)) {
    const load = readLargeDraft(
      runtime.store.db,
      ownerAt(admin),
      runtime.limits.transactionTimeoutMs,
    )
      .then((found) => found && new OwnDraft(found.version, found.draft))
      .finally(() => running.delete(seen));
    running.set(seen, load);
  }
  return running.get(seen)!;
}

/** Frees the memory of a draft that was published or discarded. */
export function forgetDraft(admin: AdminRequest): void {
  cacheOf(admin).delete(JSON.stringify(ownerAt(admin)));
}

/** The published policy with the user's draft on top, which is what the editing screens show. */
export async function workingPolicy(admin: AdminRequest): Promise<Policy> {
  return (await ownDraft(admin)).onTopOf(admin.view.policy);
}

/** Saves what `revise` makes of the draft, and runs it again if another tab got in first. */
export async function reviseDraft(
  admin: AdminRequest,
  revise: (draft: OwnDraft) => SavedDraft | Promise<SavedDraft>,
  report: ReportProgress = NO_REPORT,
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
    const version = await writeDraft(db, owner, earlier.version, saved, (share) =>
      report("Saving the draft", share),
    );
    if (version === undefined) continue;
    const draft = new OwnDraft(version, saved);
    cacheOf(admin).set(JSON.stringify(owner), draft);
    return draft;
  }
  throw new GrantlineError("CONFLICT", "Your draft keeps changing in another tab. Try again.");
}
