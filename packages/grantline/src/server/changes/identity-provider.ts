import { assertStorable, MAX_NAME_LENGTH, userKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { encodeMembership } from "../../core/rules/encode.ts";
import type { CheckedLink, RowContent } from "../../core/rules/types.ts";
import type { Runtime } from "../runtime.ts";
import { namedRows } from "../store/named-rows.ts";
import { scopeForChanging } from "../store/policy-store.ts";
import type { Committed } from "./commit.ts";
import { editPolicy } from "./edit-policy.ts";
import { storedUserId } from "./spellings.ts";

/** A role that an identity provider vouches for. */
export interface GrantedRole {
  role: string;
  /** Default: every tenant. */
  tenant?: string | undefined;
}

/** Says which role a claim's value stands for. */
export interface ClaimMapping extends GrantedRole {
  claim: string;
  /** The claim must be this, or be a list that holds it. */
  value: string;
}

/** The roles that verified claims stand for. Never pass claims that the user could write. */
export function rolesFromClaims(
  claims: Readonly<Record<string, unknown>>,
  mappings: readonly ClaimMapping[],
): GrantedRole[] {
  return mappings
    .filter(
      ({ claim, value }) => Object.hasOwn(claims, claim) && [claims[claim]].flat().includes(value),
    )
    .map(({ role, tenant }) => ({ role, tenant }));
}

export async function syncRoles(
  runtime: Runtime,
  givenId: string,
  source: string,
  roles: readonly GrantedRole[],
): Promise<Committed> {
  const { store } = runtime;
  assertStorable("source", source, MAX_NAME_LENGTH);
  const userId = await storedUserId(runtime, givenId);
  const member = userKey(userId);
  const wanted = roles.map((it) =>
    encodeMembership(store.engine.schema, { ...it, member: { user: userId } }),
  );

  function plan({ roles: graph }: Policy): { stale: CheckedLink[]; missing: RowContent[] } {
    const held = graph.linksOf(member);
    const matches = (link: CheckedLink, { values: [, role, tenant] }: RowContent): boolean =>
      link.role === role && link.tenant === tenant;
    return {
      stale: held.filter(
        (link) => link.row.source === source && !wanted.some((row) => matches(link, row)),
      ),
      // A membership that a person gave stays theirs, and so outlives the claim.
      missing: wanted.filter(
        (row) => !held.some((link) => matches(link, row) && link.until > runtime.now()),
      ),
    };
  }

  // Most sign-ins change nothing, and need neither the lock nor any tenant's rows.
  const { stale, missing } = plan(
    (await namedRows(runtime, store.db, { subjects: [member] })).policy,
  );
  const tenants = [...stale.map((link) => link.tenant), ...missing.map((row) => row.values[2]!)];
  if (tenants.length === 0)
    return { revision: (await store.tables.readHead(store.db)).revision, added: 0, removed: 0 };

  return editPolicy(runtime, scopeForChanging(tenants), (draft) => {
    const latest = plan(draft.policy);
    for (const link of latest.stale) if (tenants.includes(link.tenant)) draft.remove(link.row);
    for (const row of latest.missing)
      if (tenants.includes(row.values[2]!)) draft.add({ ...row, source });
    // Keeping a role that the provider has taken back would be worse than a lock-out.
    return { author: source, note: "Roles from the identity provider", mayLockOut: true };
  });
}
