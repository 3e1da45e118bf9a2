import { ANY, escapeName, granteeKey, isRoleKey, userKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { rowDecoder } from "../../core/rules/decode.ts";
import { rowOfTableRole } from "../../core/rules/table-links.ts";
import type { CheckedEntry } from "../../core/rules/types.ts";
import { countHolders, pageOfHolders } from "../../data/sql/table-roles/holders.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { PAGE_SIZE, pageOf, type Page } from "../paging.ts";
import { holderQueryAt } from "../table-roles.ts";
import { labelSearch } from "./label-search.ts";

export interface Search {
  page: number;
  role?: string | undefined;
  text: string;
  /** The users whom the text finds. */
  userIds: readonly string[];
}

/** The newest comes first. */
export function listRules(
  admin: AdminRequest,
  policy: Policy,
  search: Search & { resource?: string | undefined },
): Promise<Page<Entry>> {
  const { role, resource } = search;
  const all =
    role === undefined
      ? policy.rules
      : policy.storedRulesWith(SUBJECT_COLUMN, granteeKey({ role }));
  const about =
    resource === undefined ? all : all.filter((rule) => [resource, ANY].includes(rule.resource));
  return describePage(admin, pageOf(matching(admin, about, search), search.page));
}

/** The stored memberships, the newest first, and then the roles from the app's tables. */
export async function listMembers(
  admin: AdminRequest,
  policy: Policy,
  search: Search,
): Promise<Page<Entry>> {
  const { role, text } = search;
  const all = role === undefined ? policy.roles.links : policy.roles.linksTo(granteeKey({ role }));
  const stored = matching(
    admin,
    all.filter(({ member }) => !isRoleKey(member)),
    search,
  );
  if (admin.schema.roleSources.length === 0)
    return describePage(admin, pageOf(stored, search.page));

  const query = { ...holderQueryAt(admin, policy), search: text === "" ? undefined : search };
  if (role !== undefined) query.roles = query.roles.filter((it) => it === role);
  const counts = await admin.read((db) => countHolders(db, query));
  const total = [...counts.values()].reduce((sum, count) => sum + count, stored.length);
  const lastPage = Math.max(0, Math.ceil(total / PAGE_SIZE) - 1);
  const page = Math.min(search.page, lastPage);
  const start = page * PAGE_SIZE;
  const first = stored.slice(start, start + PAGE_SIZE);
  const range = { skip: Math.max(0, start - stored.length), take: PAGE_SIZE - first.length };
  const rest = await admin.read((db) => pageOfHolders(db, query, range));
  const items = [...first, ...rest.map(rowOfTableRole).map(rowDecoder(admin.schema))];
  return describePage(admin, { items, page, lastPage, total });
}

function matching(
  admin: AdminRequest,
  entries: readonly CheckedEntry[],
  { text, userIds }: Search,
): CheckedEntry[] {
  const users = new Set(userIds.map(userKey));
  const spellings = [text, escapeName(text)].map((it) => it.toLowerCase());
  const hasLabel = labelSearch(admin.schema, text);
  const mentions = (entry: CheckedEntry): boolean => {
    const { row } = entry;
    const content = `${row.values.join(" ")} ${row.reason ?? ""}`.toLowerCase();
    return (
      users.has(row.values[0]!) ||
      spellings.some((it) => content.includes(it)) ||
      (!("member" in entry) && hasLabel(entry))
    );
  };
  const found = entries.filter((entry) => admin.shows(entry) && (text === "" || mentions(entry)));
  return found.sort((a, b) => b.row.id - a.row.id);
}
