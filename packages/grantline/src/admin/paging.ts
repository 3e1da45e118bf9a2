export const PAGE_SIZE = 25;

export interface Page<Item> {
  items: Item[];
  /** From 0. A page past the end gives the last. */
  page: number;
  lastPage: number;
  total: number;
}

export function pageOf<Item>(all: readonly Item[], wanted: number, size = PAGE_SIZE): Page<Item> {
  const lastPage = Math.max(0, Math.ceil(all.length / size) - 1);
  const page = Math.min(wanted, lastPage);
  return { items: all.slice(page * size, (page + 1) * size), page, lastPage, total: all.length };
}
