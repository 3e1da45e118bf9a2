import { isMatch, OPERATIONS, type Operation } from "../../core/compile/matcher/operations.ts";
import { UNKNOWN } from "../../core/snapshot/deciding-rule.ts";
import type { Term } from "../../core/snapshot/term.ts";

type Request = readonly unknown[];
type Read = (request: Request) => unknown;

/** Thrown where only the server knows the value. */
const ASK = new Error("Only the server can decide this.");

/** Turns a term into a rule's test, with no `eval`. A function that is not given makes it unknown. */
export function termTest(
  term: Term,
  functions: ReadonlyMap<string, Operation>,
): (request: Request) => number {
  if (term === true) return () => 1;
  const equalities = conjunctsOf(term).map(equalityIn);
  // Most rules of most models are only this.
  if (equalities.every((it) => it !== undefined)) {
    const [places, texts] = [
      equalities.map(([place]) => place),
      equalities.map(([, text]) => text),
    ];
    return (request) => {
      for (let at = 0; at < places.length; at++) if (request[places[at]!] != texts[at]) return 0;
      return 1;
    };
  }
  const read = reader(term, functions);
  return (request) => {
    try {
      return isMatch(read(request)) ? 1 : 0;
    } catch (error) {
      if (error === ASK) return UNKNOWN;
      throw error;
    }
  };
}

function reader(term: Term, functions: ReadonlyMap<string, Operation>): Read {
  if (typeof term !== "object" || term === null) return () => term;
  const readers = (from: number): Read[] =>
    (term.slice(from) as Term[]).map((it) => reader(it, functions));
  switch (term[0]) {
    case "r": {
      const [, place] = term;
      return (request) => request[place];
    }
    case "value":
      return () => term[1];
    case "date":
      return () => new Date(term[1]);
    case "list": {
      const items = readers(1);
      return (request) => items.map((read) => read(request));
    }
    case "&&":
    case "||": {
      const parts = readers(1);
      const decisive = term[0] === "||";
      return (request) => {
        let value: unknown;
        for (const read of parts) if (!!(value = read(request)) === decisive) break;
        return value;
      };
    }
    case "?": {
      const [test, then, otherwise] = readers(1) as [Read, Read, Read];
      return (request) => (test(request) ? then : otherwise)(request);
    }
    case "call":
      return callReader(term, readers(2), OPERATIONS.get(term[1]) ?? functions.get(term[1]));
    case "fail":
      return thrower(new Error(term[1]));
    default:
      return thrower(ASK);
  }
}

function callReader(
  term: readonly ["call", string, ...Term[]],
  args: Read[],
  operation: Operation | undefined,
): Read {
  const call = operation as ((...values: unknown[]) => unknown) | undefined;
  if (!call) return thrower(ASK);
  const [left, right] = args as [Read, Read];
  const equality = equalityIn(term);
  if (equality) {
    const [place, text] = equality;
    return (request) => request[place] == text;
  }
  const [, name, , list] = term;
  if (name === " in" && Array.isArray(list) && list[0] === "value" && Array.isArray(list[1])) {
    const members = new Set<unknown>(list[1]);
    return (request) => members.has(left(request));
  }
  if (args.length === 2) return (request) => call(left(request), right(request));
  return (request) => call(...args.map((read) => read(request)));
}

/** Reads a term as "this value of the request is this text", if that is all it says. */
export function equalityIn(term: Term): [place: number, text: string] | undefined {
  if (typeof term !== "object" || term?.[0] !== "call" || term[1] !== "==") return undefined;
  const [variable, text] = typeof term[2] === "string" ? [term[3], term[2]] : [term[2], term[3]];
  return typeof text === "string" && typeof variable === "object" && variable?.[0] === "r"
    ? [variable[1], text]
    : undefined;
}

function thrower(error: Error): Read {
  return () => {
    throw error;
  };
}

export function conjunctsOf(term: Term): readonly Term[] {
  return typeof term === "object" && term?.[0] === "&&"
    ? term.slice(1).flatMap(conjunctsOf)
    : [term];
}
