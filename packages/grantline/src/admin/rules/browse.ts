import { ANY, escapeName, granteeKey, isUserKey, userKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import type { CheckedEntry } from "../../core/rules/types.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { pageOf, type Page } from "../paging.ts";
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
  return matching(admin, about, search);
}

export function listMembers(
  admin: AdminRequest,
  policy: Policy,
  search: Search,
): Promise<Page<Entry>> {
  const { role } = search;
  const all = role === undefined ? policy.roles.links : policy.roles.linksTo(granteeKey({ role }));
  return matching(
    admin,
    all.filter(({ member }) => isUserKey(member)),
    search,
  );
}

function matching(
  admin: AdminRequest,
  entries: readonly CheckedEntry[],
  { text, userIds, page }: Search,
): Promise<Page<Entry>> {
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
  return describePage(
    admin,
    pageOf(
      found.sort((a, b) => b.row.id - a.row.id),
      page,
    ),
  );
}
