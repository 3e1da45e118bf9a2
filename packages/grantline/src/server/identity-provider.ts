import { encodeMembership } from "../policy/encode.ts";
import { assertStorable, MAX_NAME_LENGTH, userKey } from "../policy/keys.ts";
import type { Committed } from "../store/commit.ts";
import { editPolicy } from "./edit-policy.ts";
import type { Runtime } from "./runtime.ts";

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

export function syncRoles(
  runtime: Runtime,
  userId: string,
  source: string,
  roles: readonly GrantedRole[],
): Promise<Committed> {
  return editPolicy(runtime, (draft) => {
    const { engine, roles: graph } = draft.policy;
    assertStorable("source", source, MAX_NAME_LENGTH);
    const wanted = roles.map((it) =>
      encodeMembership(engine.schema, { ...it, member: { user: userId } }),
    );
    const held = graph.linksOf(userKey(userId));
    const matches = (link: (typeof held)[number], [, role, tenant]: readonly string[]): boolean =>
      link.role === role && link.tenant === tenant;

    for (const link of held.filter(({ row }) => row.source === source)) {
      if (!wanted.some(({ values }) => matches(link, values))) draft.remove(link.row);
    }
    // A membership that a person gave stays theirs, and so outlives the claim.
    for (const row of wanted) {
      const exists = held.some((link) => matches(link, row.values) && link.until > runtime.now());
      if (!exists) draft.add({ ...row, source });
    }
    // Keeping a role that the provider has taken back would be worse than a lock-out.
    return { author: source, note: "Roles from the identity provider", mayLockOut: true };
  });
}
