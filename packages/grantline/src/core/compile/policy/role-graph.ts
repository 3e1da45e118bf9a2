import { ANYONE, audienceIn, MEMBERS, SIGNED_IN } from "../../catalog/audiences.ts";
import { ANY, isRoleKey, isUserKey } from "../../catalog/keys.ts";
import type { CheckedLink } from "../../rules/types.ts";
import { groupBy } from "../../utilities/group-by.ts";
import { reachable } from "../../utilities/reachable.ts";

/** Casbin follows this many links, and no more. */
export const MAX_ROLE_DEPTH = 10;

interface LinkSource {
  all(): readonly CheckedLink[];
  find(end: "member" | "role", name: string): readonly CheckedLink[];
}

/** Memberships and inheritance. All names are in their stored form. */
export class RoleGraph {
  constructor(private readonly source: LinkSource) {}

  static of(links: readonly CheckedLink[]): RoleGraph {
    const by = { member: groupBy(links, (it) => it.member), role: groupBy(links, (it) => it.role) };
    return new RoleGraph({ all: () => links, find: (end, name) => by[end].get(name) ?? [] });
  }

  get links(): readonly CheckedLink[] {
    return this.source.all();
  }

  /** A member's own links, in every tenant. */
  linksOf(member: string): readonly CheckedLink[] {
    return this.source.find("member", member);
  }

  linksTo(role: string): readonly CheckedLink[] {
    return this.source.find("role", role);
  }

  /** The member itself and every role and audience that it is in, in a tenant, each with when that ends. */
  rolesOf(member: string, tenant: string): Map<string, number> {
    const ends = new Map([[member, Infinity]]);
    let frontier = new Map(ends);
    // A path ends with its earliest link, and a role is held until its latest path ends.
    for (let depth = 0; depth < MAX_ROLE_DEPTH && frontier.size > 0; depth++) {
      const next = new Map<string, number>();
      for (const [name, end] of frontier) {
        for (const link of this.linksOf(name)) {
          const until = Math.min(end, link.until);
          if (holdsIn(link, tenant) && until > (ends.get(link.role) ?? -Infinity)) {
            ends.set(link.role, until);
            next.set(link.role, until);
          }
        }
      }
      frontier = next;
    }
    for (const [audience, until] of this.#audiencesOf(member, tenant)) ends.set(audience, until);
    return ends;
  }

  /** A role stands here for a user who has it. A service account is in `anyone` alone. */
  #audiencesOf(member: string, tenant: string): Map<string, number> {
    const ends = new Map([[ANYONE, Infinity]]);
    if (isUserKey(member) || isRoleKey(member) || member === MEMBERS) ends.set(SIGNED_IN, Infinity);
    if (isRoleKey(member)) ends.set(MEMBERS, Infinity);
    for (const link of this.linksOf(member).filter(makesMember))
      if (link.tenant === tenant) ends.set(MEMBERS, Math.max(link.until, ends.get(MEMBERS) ?? 0));
    return ends;
  }

  /** These names, and everyone who might reach one of them in a tenant. */
  holdersOf(names: Iterable<string>, tenant: string): Set<string> {
    return reachable(names, (name) =>
      (audienceIn(name) ? this.links : this.linksTo(name)).flatMap((link) =>
        holdsIn(link, tenant) ? link.member : [],
      ),
    );
  }
}

/** Only a user's role in one tenant does. A platform-wide role would make them a member of all. */
export function makesMember({ member, tenant }: Pick<CheckedLink, "member" | "tenant">): boolean {
  return isUserKey(member) && tenant !== ANY;
}

export function holdsIn(entry: { tenant: string }, tenant: string): boolean {
  return entry.tenant === ANY || entry.tenant === tenant;
}
