import { rowDecoder } from "../../core/rules/decode.ts";
import { ANY, userIdIn } from "../../core/catalog/keys.ts";
import type { Row } from "../../core/rules/types.ts";
import { readPastChanges, readRevisions } from "../../server/store/history.ts";
import type { Desk } from "../admin-request.ts";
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
  desk: Desk,
  changes: readonly { added: boolean; row: Row }[],
): Promise<DiffLine[]> {
  const entries = changes.map(({ row }) => row).map(rowDecoder(desk.schema));
  const describe = await describerFor(desk, entries);
  return entries.map((entry, index) => ({ ...describe(entry), added: changes[index]!.added }));
}

export async function signaturesOf(
  desk: Desk,
  tenant: string,
  before: number,
  limit: number,
): Promise<ListedRevision[]> {
  const found = await readRevisions(desk.runtime.store.db, tenant, before, limit);
  const nameOf = await desk.namesOf(found.flatMap(({ author }) => userIdIn(author) ?? []));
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
function reachOfHistory(desk: Desk): string {
  return desk.mayEverywhere("view") ? ANY : desk.tenant;
}

export async function listRevisions(
  desk: Desk,
  before = desk.view.head.revision + 1,
): Promise<{ items: ListedRevision[]; next: number | null }> {
  const found = await signaturesOf(desk, reachOfHistory(desk), before, PAGE_SIZE + 1);
  const items = found.slice(0, PAGE_SIZE);
  return { items, next: found.length > PAGE_SIZE ? items.at(-1)!.revision : null };
}

export async function revisionDiff(
  desk: Desk,
  revision: number,
  page: number,
): Promise<Page<DiffLine>> {
  const { db } = desk.runtime.store;
  const tenant = reachOfHistory(desk);
  const [found] = await readRevisions(db, tenant, revision + 1, 1);
  const total = found?.revision === revision ? found.added + found.removed : 0;
  const filter = {
    tenant,
    from: revision,
    through: revision,
    offset: page * PAGE_SIZE,
    limit: PAGE_SIZE,
  };
  const items = await describeChanges(desk, await readPastChanges(db, filter));
  return { items, page, total, lastPage: Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) };
}
