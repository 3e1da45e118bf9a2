import { quoted, suggest } from "../catalog/suggest.ts";
import { Open } from "../compile/fold.ts";
import { badRequest } from "../errors.ts";
import { conjunctsOf } from "../snapshot/model-decider.ts";
import { equalityIn, termTest } from "../snapshot/term-closure.ts";
import type { ModelSnapshot, Term } from "../snapshot/term.ts";
import type { Program } from "./program.ts";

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
  const all = program
    .residuals({ request, purpose: "sent" })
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
  if (term[0] !== "value") return term.map((part) => portable(part as Term)) as unknown as Term;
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
