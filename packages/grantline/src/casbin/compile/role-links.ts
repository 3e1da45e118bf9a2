import { MAX_ROLE_DEPTH } from "../../core/compile/policy/role-graph.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { reachable } from "../../core/utilities/reachable.ts";

/** Says whether a name fits a pattern, or a requested domain a stored one. */
export type NameMatcher = (name: string, pattern: string) => boolean;

export interface Matchers {
  role?: NameMatcher | undefined;
  domain?: NameMatcher | undefined;
  /** Whether a name can match nothing but itself, which spares trying it against all others. */
  isLiteral?: ((name: string) => boolean) | undefined;
}

export type Link = readonly [member: string, role: string, domain: string];

/** The domain of links that name none. */
export const NO_DOMAIN = "casbin::default";
const MAX_GRAPHS = 1_000;

/** The links that hold in one domain. */
export class Graph {
  readonly up = new Map<string, string[]>();
  /** The names that others can match, in the order in which they came. */
  readonly patterns = new Set<string>();
  #down: Map<string, string[]> | undefined;

  constructor(
    links: Iterable<Link>,
    private readonly matchers: Matchers,
  ) {
    for (const [member, role] of links)
      if (!this.up.get(member)?.push(role)) this.up.set(member, [role]);
  }

  /** With a role matcher, Casbin also links each name to the patterns that it has met before it. */
  static withPatterns(domains: readonly (readonly Link[])[], matchers: Matchers): Graph {
    const graph = new Graph([], matchers);
    const meet = (name: string): string[] => {
      const roles = [...new Set([...(graph.up.get(name) ?? []), ...graph.#patternsFor(name)])];
      graph.up.set(name, roles);
      if (!matchers.isLiteral?.(name)) graph.patterns.add(name);
      return roles;
    };
    for (const links of domains) {
      const own = new Graph(links, {}).up;
      for (const name of new Set(links.flatMap(([member, role]) => [member, role]))) {
        meet(name);
        for (const role of own.get(name) ?? []) {
          meet(role);
          graph.up.get(name)!.push(role);
        }
      }
    }
    return graph;
  }

  rolesOf(name: string): Set<string> {
    if (!this.matchers.role) return reachable([name], (it) => this.up.get(it), MAX_ROLE_DEPTH);
    const first = [...(this.up.get(name) ?? []), ...this.#patternsFor(name)];
    const roles = this.isKnown(name)
      ? [...reachable(first, (it) => this.up.get(it), MAX_ROLE_DEPTH - 1)]
      : [];
    return new Set([name, ...roles.filter((role) => this.isKnown(role))]);
  }

  membersOf(role: string, depth = MAX_ROLE_DEPTH): Set<string> {
    if (!this.#down) {
      const reversed = [...this.up].flatMap(([member, roles]) =>
        roles.map((it): Link => [it, member, ""]),
      );
      this.#down = new Graph(reversed, {}).up;
    }
    return reachable([role], (it) => this.#down!.get(it), depth);
  }

  /** Casbin gives up on a name that its matcher fits to none, not even to itself. */
  isKnown(name: string): boolean {
    const fits = this.matchers.role;
    return !fits || (this.up.has(name) && fits(name, name)) || this.#patternsFor(name).length > 0;
  }

  #patternsFor(name: string): string[] {
    return [...this.patterns].filter(
      (pattern) => pattern !== name && this.matchers.role!(name, pattern),
    );
  }
}

/** One role definition's links, with the answers of Casbin's default role manager. */
export class RoleLinks {
  readonly byDomain: Map<string, Link[]>;
  readonly #graphs = new Map<string, Graph>();
  #anywhere: Graph | undefined;
  #last: { name: string; domain: string; roles: Set<string> } | undefined;

  constructor(
    readonly links: readonly Link[],
    readonly matchers: Matchers,
  ) {
    this.byDomain = groupBy(links, ([, , domain]) => domain);
    if (this.byDomain.has(NO_DOMAIN)) this.graphIn(NO_DOMAIN);
  }

  /** A rule after rule asks about one name, so the last answer is kept. */
  rolesOf(name: string, domain: string): ReadonlySet<string> {
    if (this.#last?.name !== name || this.#last.domain !== domain) {
      this.#last = { name, domain, roles: this.graphIn(domain).rolesOf(name) };
    }
    return this.#last.roles;
  }

  /** The links of all domains together, without patterns. */
  get anywhere(): Graph {
    return (this.#anywhere ??= new Graph(this.links, {}));
  }

  graphIn(domain: string): Graph {
    const { role, domain: fits } = this.matchers;
    let graph = this.#graphs.get(domain);
    if (!graph) {
      const others = fits
        ? [...this.byDomain.keys()].filter((it) => it !== domain && fits(domain, it))
        : [];
      const parts = [domain, ...others].map((it) => this.byDomain.get(it) ?? []);
      graph = role ? Graph.withPatterns(parts, this.matchers) : new Graph(parts.flat(), {});
      // Requests can name any domain.
      if (this.#graphs.size >= this.byDomain.size + MAX_GRAPHS) this.#graphs.clear();
      this.#graphs.set(domain, graph);
    }
    return graph;
  }
}
