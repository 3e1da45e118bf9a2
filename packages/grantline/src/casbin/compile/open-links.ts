import { Open } from "../../core/compile/matcher/fold.ts";
import { MAX_ROLE_DEPTH } from "../../core/compile/policy/role-graph.ts";
import type { Term } from "../../core/snapshot/term.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { Link, RoleLinks } from "./role-links.ts";

type Text = string | Open;

/** The names under which a snapshot calls a role definition's matchers. */
export interface MatcherNames {
  role: string;
  domain: string;
}

const MAX_STEPS = 20_000;
const ASK: Term = ["ask"];

const linksByMember = new WeakMap<RoleLinks, Map<string, Link[]>>();

/**
 * `g(name, role, domain)` with some of them open, as a term that needs no role graph. It names only
 * the roles of a known name, or the members of a known role.
 */
export function openLink(
  links: RoleLinks,
  names: MatcherNames,
  [name, role, domain]: readonly [Text, Text, Text],
  ruledOut?: ReadonlySet<string>,
): Term {
  const { matchers } = links;
  let stepsLeft = MAX_STEPS;

  function inDomain(known: string): Term {
    const graph = links.graphIn(known);
    const isMember = (of: string, { term }: Open): Term => {
      if (!matchers.role) return isOneOf(term, graph.membersOf(of));
      const near = graph.isKnown(of) ? graph.membersOf(of, MAX_ROLE_DEPTH - 1) : new Set();
      const exact = [...graph.membersOf(of)].filter((it) => graph.rolesOf(it).has(of));
      const patterns = [...graph.patterns].filter((it) => near.has(it));
      return anyOf([
        isOneOf(term, exact),
        ...patterns.map((it): Term => ["call", names.role, term, it]),
      ]);
    };
    if (!(name instanceof Open))
      return role instanceof Open
        ? isOneOf(role.term, graph.rolesOf(name))
        : graph.rolesOf(name).has(role);
    if (!(role instanceof Open)) return isMember(role, name);
    const roles = new Set([...[...graph.up.values()].flat(), ...graph.patterns]);
    if ((stepsLeft -= roles.size) < 0) return ASK;
    return anyOf([
      equal(name, role),
      ...[...roles].map((it) => allOf([equal(role, it), isMember(it, name)])),
    ]);
  }

  /** With a domain matcher each link has a test of its own, so each path is spelled out. */
  function alongPaths(from: string, open: Open, path: readonly string[]): Term {
    if (!linksByMember.has(links))
      linksByMember.set(
        links,
        groupBy(links.links, ([member]) => member),
      );
    const here = equal(role, from);
    if (here === true || path.length === MAX_ROLE_DEPTH) return here;
    const onward = (linksByMember.get(links)!.get(from) ?? []).map(([, next, stored]): Term => {
      if (path.includes(next)) return false;
      if (--stepsLeft < 0) return ASK;
      const holds = anyOf([equal(open, stored), ["call", names.domain, open.term, stored]]);
      return allOf([holds, alongPaths(next, open, [...path, from])]);
    });
    return anyOf([here, ...onward]);
  }

  if (!(domain instanceof Open)) return inDomain(domain);
  if (!matchers.domain) {
    const isOwn = (stored: Link[]): boolean =>
      name instanceof Open || !!matchers.role || stored.some(([member]) => member === name);
    const domains = [...links.byDomain].filter(
      ([it, stored]) => !ruledOut?.has(it) && isOwn(stored),
    );
    return anyOf([
      equal(name, role),
      ...domains.map(([it]) => allOf([equal(domain, it), inDomain(it)])),
    ]);
  }
  if (matchers.role) return anyOf([equal(name, role), ASK]);
  if (!(name instanceof Open)) return alongPaths(name, domain, []);
  const members = role instanceof Open ? links.anywhere.up.keys() : links.anywhere.membersOf(role);
  return anyOf([
    equal(name, role),
    ...[...members].map((it) => allOf([equal(name, it), alongPaths(it, domain, [])])),
  ]);
}

function equal(a: Text, b: Text): Term {
  if (!(a instanceof Open) && !(b instanceof Open)) return a === b;
  return ["call", "==", a instanceof Open ? a.term : a, b instanceof Open ? b.term : b];
}

function isOneOf(term: Term, names: Iterable<string>): Term {
  return ["call", " in", term, ["value", [...names]]];
}

function anyOf(parts: Term[]): Term {
  const open = parts.filter((it) => it !== false);
  return open.includes(true) || (open.length > 1 ? ["||", ...open] : (open[0] ?? false));
}

function allOf(parts: Term[]): Term {
  const open = parts.filter((it) => it !== true);
  return !open.includes(false) && (open.length > 1 ? ["&&", ...open] : (open[0] ?? true));
}
