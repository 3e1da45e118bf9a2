import { ANY, userIdIn } from "../../core/catalog/keys.ts";
import { rowDecoder } from "../../core/rules/decode.ts";
import type { Row } from "../../core/rules/types.ts";
import { readPastChanges, readRevisions } from "../../server/store/history.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describerFor, type Entry } from "../entries.ts";
import { PAGE_SIZE, type Page } from "../paging.ts";

/** One line of a diff. */
export interface DiffLine extends Entry {
  added: boolean;
}

export interface Signature {
  revision: number;
  /** An ISO time. */
  at: string;
  /** A person's name, the name that trusted code gave, or null for a write from outside. */
  author: string | null;
}

export interface ListedRevision extends Signature {
  note: string | null;
  added: number;
  removed: number;
}

export async function describeChanges(
  admin: AdminRequest,
  changes: readonly { added: boolean; row: Row }[],
): Promise<DiffLine[]> {
  const entries = changes.map(({ row }) => row).map(rowDecoder(admin.schema));
  const describe = await describerFor(admin, entries);
  return entries.map((entry, index) => ({ ...describe(entry), added: changes[index]!.added }));
}

export async function signaturesOf(
  admin: AdminRequest,
  tenant: string,
  before: number,
  limit: number,
): Promise<ListedRevision[]> {
  const found = await readRevisions(admin.runtime.store.db, tenant, before, limit);
  const nameOf = await admin.namesOf(found.flatMap(({ author }) => userIdIn(author) ?? []));
  return found.map(({ at, author, note, reachesFurther, ...rest }) => {
    const id = userIdIn(author);
    // The note of a revision that changed other tenants too may speak of them.
    return {
      ...rest,
      at: new Date(at).toISOString(),
      author: id ? nameOf(id) : author,
      note: reachesFurther ? null : note,
    };
  });
}

/** Whoever sees every tenant sees whole revisions, since half of one may make no sense. */
function reachOfHistory(admin: AdminRequest): string {
  return admin.mayEverywhere("view") ? ANY : admin.tenant;
}

export async function listRevisions(
  admin: AdminRequest,
  before = admin.view.head.revision + 1,
): Promise<{ items: ListedRevision[]; next: number | null }> {
  const found = await signaturesOf(admin, reachOfHistory(admin), before, PAGE_SIZE + 1);
  const items = found.slice(0, PAGE_SIZE);
  return { items, next: found.length > PAGE_SIZE ? items.at(-1)!.revision : null };
}

export async function revisionDiff(
  admin: AdminRequest,
  revision: number,
  page: number,
): Promise<Page<DiffLine>> {
  const { db } = admin.runtime.store;
  const tenant = reachOfHistory(admin);
  const [found] = await readRevisions(db, tenant, revision + 1, 1);
  const total = found?.revision === revision ? found.added + found.removed : 0;
  const filter = {
    tenant,
    from: revision,
    through: revision,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  const items = await describeChanges(admin, await readPastChanges(db, filter));
  return { items, page, total, lastPage: Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) };
}
