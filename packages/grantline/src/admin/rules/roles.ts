import { ANY, granteeKey, isRoleKey } from "../../core/catalog/keys.ts";
import { declaredRoles } from "../../core/catalog/define/role-sources.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { RoleGraph } from "../../core/compile/policy/role-graph.ts";
import { roleName } from "../../core/rules/describe.ts";
import { countHolders } from "../../data/sql/table-roles/holders.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { pageOf, type Page } from "../paging.ts";
import { holderQueryAt } from "../table-roles.ts";

export interface RoleSummary {
  name: string;
  rules: number;
  members: number;
  /** Whether some row for every tenant names it, or the catalog does. */
  isPlatformWide: boolean;
}

interface Summaries {
  roles: RoleSummary[];
  /** When the first of the counted memberships ends. */
  until: number;
}

const summaries = new WeakMap<Policy, Map<string, Summaries>>();

/** A page of the roles whose name has the text. Their members count those of the app's tables too. */
export async function listRoles(
  admin: AdminRequest,
  policy: Policy,
  { search, page }: { search: string; page: number },
): Promise<Page<RoleSummary>> {
  const shown = pageOf(rolesMatching(admin, policy, search), page);
  if (admin.schema.roleSources.length === 0) return shown;
  const query = { ...holderQueryAt(admin, policy), roles: shown.items.map(({ name }) => name) };
  const counts = await admin.read((db) => countHolders(db, query));
  const items = shown.items.map((it) => ({
    ...it,
    members: it.members + (counts.get(it.name) ?? 0),
  }));
  return { ...shown, items };
}

/** The roles of the request's tenant whose name has the text, sorted, with their stored members. */
export function rolesMatching(admin: AdminRequest, policy: Policy, text: string): RoleSummary[] {
  const byTenant = summaries.get(policy) ?? new Map<string, Summaries>();
  summaries.set(policy, byTenant);
  let known = byTenant.get(admin.tenant);
  if (!known || known.until <= admin.now)
    byTenant.set(admin.tenant, (known = summarize(admin, policy)));
  const wanted = text.toLowerCase();
  const found = known.roles.filter(({ name }) => name.toLowerCase().includes(wanted));
  return found.sort((a, b) => Number(b.name === text) - Number(a.name === text));
}

function summarize(admin: AdminRequest, policy: Policy): Summaries {
  const roles = new Map<string, RoleSummary>();
  const note = (
    key: string,
    { tenant }: { tenant: string },
    counts?: "rules" | "members",
  ): void => {
    if (!isRoleKey(key)) return;
    const role = roles.get(key) ?? {
      name: roleName(key),
      rules: 0,
      members: 0,
      isPlatformWide: false,
    };
    roles.set(key, role);
    role.isPlatformWide ||= tenant === ANY;
    if (counts) role[counts]++;
  };
  for (const role of declaredRoles(admin.schema)) note(granteeKey({ role }), { tenant: ANY });
  for (const rule of policy.rules.filter(admin.shows)) note(rule.subject, rule, "rules");
  let until = Infinity;
  for (const link of policy.roles.links.filter(admin.shows)) {
    const isCounted = !isRoleKey(link.member) && admin.now < link.until;
    if (isCounted) until = Math.min(until, link.until);
    note(link.member, link);
    note(link.role, link, isCounted ? "members" : undefined);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return { roles: [...roles.values()].sort((a, b) => compare(a.name, b.name)), until };
}

const MAX_EDGES = 40;

/** Inheritance around one role, the nearest first, or else all of it. */
export async function listInheritance(
  admin: AdminRequest,
  policy: Policy,
  role: string | undefined,
): Promise<Page<Entry>> {
  const all = policy.roles.links.filter((link) => isRoleKey(link.member) && admin.shows(link));
  if (role === undefined) return describePage(admin, pageOf(all, 0, MAX_EDGES));
  const graph = RoleGraph.of(all);
  const start = granteeKey({ role });
  const [above, below] = [new Set(graph.linksOf(start)), new Set(graph.linksTo(start))];
  for (const link of above) for (const next of graph.linksOf(link.role)) above.add(next);
  for (const link of below) for (const next of graph.linksTo(link.member)) below.add(next);
  return describePage(admin, pageOf([...new Set([...above, ...below])], 0, MAX_EDGES));
}
