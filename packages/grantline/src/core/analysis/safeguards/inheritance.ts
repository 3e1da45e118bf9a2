import { ANY, isRoleKey } from "../../catalog/keys.ts";
import type { Policy } from "../../compile/policy/policy.ts";
import { holdsIn, MAX_ROLE_DEPTH, RoleGraph } from "../../compile/policy/role-graph.ts";
import { badRequest } from "../../errors.ts";
import { roleName } from "../../rules/describe.ts";
import type { CheckedEntry, CheckedLink } from "../../rules/types.ts";
import { quoted } from "../../utilities/suggest.ts";

/** One of Casbin's links goes to the user's own membership. */
const MAX_INHERITANCE = MAX_ROLE_DEPTH - 1;

/**
 * Refuses new inheritance that closes a cycle, or makes a chain longer than Casbin follows: the
 * deny rules at its far end would silently not apply.
 */
export function assertSoundInheritance({
  after,
  added,
}: {
  after: Policy;
  added: readonly CheckedEntry[];
}): void {
  const inherits = (it: CheckedEntry): it is CheckedLink => "member" in it && isRoleKey(it.member);
  if (!added.some(inherits)) return;
  const all = after.roles.links.filter(inherits);
  const everyTenant = new Set(all.map((it) => it.tenant));
  const graphs = new Map<string, [upward: RoleGraph, downward: RoleGraph]>();
  for (const link of added.filter(inherits)) {
    for (const tenant of link.tenant === ANY ? everyTenant : [link.tenant]) {
      if (!graphs.has(tenant)) {
        const links = all.filter((it) => holdsIn(it, tenant));
        const reversed = links.map((it) => ({ ...it, member: it.role, role: it.member }));
        graphs.set(tenant, [RoleGraph.of(links), RoleGraph.of(reversed)]);
      }
      const [upward, downward] = graphs.get(tenant)!;
      const what = `${quoted(roleName(link.member))} cannot inherit ${quoted(roleName(link.role))}`;
      if (downward.holdersOf([link.role], tenant).has(link.member)) {
        throw badRequest(`${what}: that would make a cycle.`);
      }
      if (
        longestChain(downward, link.member) + 1 + longestChain(upward, link.role) >
        MAX_INHERITANCE
      ) {
        throw badRequest(`${what}: a chain of inheritance can have ${MAX_INHERITANCE} steps.`);
      }
    }
  }
}

function longestChain(graph: RoleGraph, start: string): number {
  let level = new Set([start]);
  let length = -1;
  while (level.size > 0 && length <= MAX_INHERITANCE) {
    level = new Set([...level].flatMap((role) => graph.linksOf(role).map((link) => link.role)));
    length++;
  }
  return length;
}
