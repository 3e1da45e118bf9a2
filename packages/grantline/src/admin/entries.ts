import { tenantName, userIdIn } from "../core/catalog/keys.ts";
import type { DecodedRow } from "../core/rules/decode.ts";
import {
  describeLink,
  describeRule,
  limitsOf,
  type ListedMembership,
  type ListedRule,
} from "../core/rules/describe.ts";
import { tenantOfEntry } from "../core/rules/quarantine.ts";
import { sentenceOf, type NameOf } from "../core/rules/sentence.ts";
import { isDraftRow } from "../server/drafts/saved-draft.ts";
import type { AdminRequest } from "./admin-request.ts";
import type { Page } from "./paging.ts";
import { tableOfRow } from "./table-roles.ts";

/** A row of the policy, as the console shows it. */
export interface Entry {
  id: number;
  sentence: string;
  /** Null for every tenant. */
  tenant: string | null;
  isDraft: boolean;
  /** The name of the user whom it is for. */
  person?: string;
  rule?: ListedRule;
  /** The rule's `when` as a `Condition`, in JSON: tRPC's types would lose its tuples. */
  tree?: string;
  membership?: ListedMembership;
  /** For a role from the app's tables, which is changed there: what those rows are called. */
  table?: string;
  /** Why the row cannot be read. */
  problem?: string;
}

export type Describe = (entry: DecodedRow) => Entry;

/** Loads the names that these rows need, and gives the function that describes each. */
export async function describerFor(
  admin: AdminRequest,
  entries: readonly DecodedRow[],
): Promise<Describe> {
  const nameOf = await admin.namesOf(entries.flatMap(({ row }) => userIdIn(row.values[0]) ?? []));
  return (entry) => entryOf(admin, entry, nameOf);
}

export async function describePage(
  admin: AdminRequest,
  page: Page<DecodedRow>,
): Promise<Page<Entry>> {
  return { ...page, items: page.items.map(await describerFor(admin, page.items)) };
}

function entryOf({ schema, timeZone }: AdminRequest, entry: DecodedRow, nameOf: NameOf): Entry {
  const { row } = entry;
  const tenant = tenantName(tenantOfEntry(schema, entry));
  const user = userIdIn(row.values[0]);
  const common = {
    ...(user !== undefined && { person: nameOf(user) }),
    id: row.id,
    sentence: sentenceOf(schema, entry, nameOf, timeZone),
    tenant,
    isDraft: isDraftRow(row),
  };
  if ("problem" in entry) return { ...common, problem: entry.problem };
  return "member" in entry
    ? { ...common, membership: describeLink(entry), ...tableOfRow(schema, row) }
    : { ...common, rule: describeRule(schema, entry), tree: JSON.stringify(limitsOf(entry).when) };
}
