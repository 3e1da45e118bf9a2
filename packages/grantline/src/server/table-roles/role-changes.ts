import type { TableRoleQuery } from "../../core/rules/table-links.ts";
import type { FoundRole } from "../../data/sql/table-roles/read-roles.ts";

export interface GainedRole extends FoundRole {
  /** Whether it came by one of the catalog's `waysIn`. */
  isByWayIn: boolean;
}

function identityOf({ source, chain, user, tenant, role, isActive }: FoundRole): string {
  return JSON.stringify([source.index, chain, user, tenant, role, isActive]);
}

/**
 * What the steps of one write add up to. Each chain of rows counts apart: a second way to a role that
 * someone has is a grant too, since it outlasts the first.
 */
export class RoleChanges {
  readonly #gained = new Map<string, GainedRole>();
  readonly #lost = new Map<string, FoundRole>();

  /** `before` and `after` are the roles that rest on the rows of one step. */
  add(
    before: readonly FoundRole[],
    after: readonly FoundRole[],
    isByWayIn: (role: FoundRole) => boolean,
  ): void {
    const [earlier, later] = [byIdentity(before), byIdentity(after)];
    for (const [key, role] of earlier)
      if (!later.has(key) && !this.#gained.delete(key)) this.#lost.set(key, role);
    for (const [key, role] of later)
      if (!earlier.has(key) && !this.#lost.delete(key))
        this.#gained.set(key, { ...role, isByWayIn: isByWayIn(role) });
  }

  /** The roles that hold now, and did not. */
  get gained(): GainedRole[] {
    return [...this.#gained.values()].filter(({ isActive }) => isActive);
  }

  get lost(): FoundRole[] {
    return [...this.#lost.values()].filter(({ isActive }) => isActive);
  }

  /** New roles in rows that fail the source's `where` for now, such as an invitation. */
  get promised(): GainedRole[] {
    return [...this.#gained.values()].filter(
      (it) => !it.isActive && !this.#lost.has(identityOf({ ...it, isActive: true })),
    );
  }

  /** What a query would have found before the write, from what it finds now. */
  undone(found: readonly FoundRole[], { users, tenants, roles }: TableRoleQuery): FoundRole[] {
    const [someUsers, someTenants, someRoles] = [users, tenants, roles].map(
      (list) => list && new Set(list),
    );
    const matches = ({ user, tenant, role }: FoundRole): boolean =>
      (someUsers?.has(user) ?? true) &&
      (tenant === null || (someTenants?.has(tenant) ?? true)) &&
      (someRoles?.has(role) ?? true);
    return [
      ...found.filter((it) => !this.#gained.has(identityOf(it))),
      ...this.lost.filter(matches),
    ];
  }
}

function byIdentity(roles: readonly FoundRole[]): Map<string, FoundRole> {
  return new Map(roles.map((role) => [identityOf(role), role]));
}
