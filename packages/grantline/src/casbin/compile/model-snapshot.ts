import { Open } from "../../core/compile/matcher/fold.ts";
import { textOf } from "../../core/compile/matcher/operations.ts";
import { badRequest } from "../../core/errors.ts";
import type { ModelSnapshot, Term } from "../../core/snapshot/term.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import { conjunctsOf, equalityIn, termTest } from "../evaluate/term-closure.ts";
import { subjectPlaceIn } from "./enforcing.ts";
import type { Program, Residual } from "./program.ts";

/** What is left of a policy once some of the request's values, by name, are known. */
export function modelSnapshot(
  program: Program,
  known: ReadonlyMap<string, unknown>,
): ModelSnapshot {
  for (const name of known.keys()) {
    if (!program.request.includes(name))
      throw badRequest(`A request has no value ${quoted(name)}. ${suggest(name, program.request)}`);
  }
  const names = program.request.filter((name) => !known.has(name));
  const request = program.request.map((name) =>
    known.has(name) ? known.get(name) : new Open(["r", names.indexOf(name)]),
  );
  const all = residualsByDomain(program, request)
    .map((rule) => ({ ...rule, when: withListsMet(rule.when) }))
    .filter(({ when }) => when !== false)
    .filter(({ when }) => !contradictsItself(when, program.functions))
    .map(({ deny, when }) => ({ ...(deny && { deny }), when: portable(when) }));
  const rules = [...new Map(all.map((rule) => [JSON.stringify(rule), rule])).values()];
  return {
    format: "model-1",
    request: names,
    isOrdered: program.isOrdered,
    rules: rules.every(({ deny }) => deny) ? [] : rules,
  };
}

/** With the domain open, each of the subject's own is compiled apart, so nothing of another gets in. */
function residualsByDomain(program: Program, request: readonly unknown[]): Residual[] {
  const subjectAt = subjectPlaceIn(program);
  const domainAt = program.matcher.domainPlaces.get(subjectAt) ?? -1;
  const open = request[domainAt];
  const own = new Set(open instanceof Open ? program.domainsOf(textOf(request[subjectAt])) : []);
  if (!(open instanceof Open) || own.size === 0)
    return program.residuals({ request, purpose: "sent" });

  const only = (guard: Term, residuals: Residual[]): Residual[] =>
    residuals.map((it) => ({ ...it, when: it.when === true ? guard : ["&&", guard, it.when] }));
  const values = [...own].flatMap((name) =>
    String(Number(name)) === name ? [name, Number(name)] : [name],
  );
  return [
    ...values.flatMap((value) =>
      only(
        ["call", "===", open.term, value],
        program.residuals({ request: request.with(domainAt, value), purpose: "sent" }),
      ),
    ),
    ...only(
      ["call", "!", ["call", " in", ["call", " text", open.term], ["value", [...own]]]],
      program.residuals({ request, purpose: "sent", outside: { place: domainAt, domains: own } }),
    ),
  ];
}

/** Where one value must be in two lists, only what both hold needs to be sent. */
function withListsMet(when: Term): Term {
  const parts: Term[] = [];
  const lists = new Map<string, ["value", unknown[]]>();
  for (const part of conjunctsOf(when)) {
    const [kind, name, item, list] = (Array.isArray(part) ? part : []) as [
      string?,
      string?,
      Term?,
      ["value", unknown]?,
    ];
    if (kind !== "call" || name !== " in" || list?.[0] !== "value" || !Array.isArray(list[1])) {
      parts.push(part);
      continue;
    }
    const [key, members] = [JSON.stringify(item), new Set<unknown>(list[1])];
    const earlier = lists.get(key);
    const shared: ["value", unknown[]] = earlier ?? ["value", [...members]];
    shared[1] = shared[1].filter((it) => members.has(it));
    if (shared[1].length === 0) return false;
    lists.set(key, shared);
    parts.push(["call", " in", item!, shared]);
  }
  return parts.length > 1 ? ["&&", ...parts] : when;
}

/**
 * Whether a rule is for one domain and its role is held only in others, as under
 * `g(r.sub, p.sub, r.dom) && r.dom == p.dom`. Such a rule is another tenant's business.
 */
function contradictsItself(when: Term, functions: Program["functions"]): boolean {
  const parts = conjunctsOf(when);
  return parts.some((part) => {
    const [place, text] = equalityIn(part) ?? [];
    if (text === undefined) return false;
    const values = [text, Number(text), Number(text) === 1].filter((it) => it == text);
    return parts.some(
      (other) =>
        readsOnlyTextOf(other, place!) &&
        values.every((value) => {
          try {
            return termTest(other, functions)(Object.assign([], { [place!]: value })) === 0;
          } catch {
            return false;
          }
        }),
    );
  });
}

function readsOnlyTextOf(term: unknown, place: number): boolean {
  if (!Array.isArray(term) || term[0] === "value") return true;
  if (term[0] === "call" && term[1] === ".toString" && String(term[2]) === `r,${place}`)
    return true;
  return term[0] !== "r" && term.every((part) => readsOnlyTextOf(part, place));
}

/** The same term in a form that JSON keeps. */
function portable(term: Term): Term {
  if (typeof term === "number" && (!Number.isFinite(term) || Object.is(term, -0))) {
    return Object.is(term, -0) ? ["call", " -", 0] : ["call", "/", Math.sign(term) || 0, 0];
  }
  if (typeof term !== "object" || term === null) return term;
  // An error's message may quote what the subject is not to see.
  if (term[0] === "fail") return ["fail", "The matcher fails for this subject."];
  if (term[0] !== "value") return term.map((part) => portable(part)) as unknown as Term;
  const [, value] = term;
  if (value === undefined) return ["value"];
  if (value instanceof Date && !Number.isNaN(+value)) return ["date", +value];
  return isJson(value) ? term : ["ask"];
}

function isJson(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null)
    return value === null || Number.isFinite(value) || ["string", "boolean"].includes(typeof value);
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return (
    isPlain &&
    depth < 32 &&
    (Array.isArray(value) ? [...(value as unknown[])] : Object.values(value)).every((it) =>
      isJson(it, depth + 1),
    )
  );
}
