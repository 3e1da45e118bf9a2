import { Open } from "../../core/compile/matcher/fold.ts";
import { modelDecider } from "../evaluate/model-decider.ts";
import type { Program, Residual } from "./program.ts";

type Decide = (request: readonly unknown[]) => Residual | null | undefined;

/** Past this many rules, compiling them all for one subject costs more than it saves. */
const MAX_KEPT_RULES = 256;
const MAX_KEPT_SUBJECTS = 16_000;
const MAX_KEY_LENGTH = 256;

export function subjectPlaceIn({ request }: Program): number {
  return Math.max(
    0,
    request.includes("sub")
      ? request.indexOf("sub")
      : request.findIndex((name) => /^(subject|user|user_?id|uid|principal)$/i.test(name)),
  );
}

/** Decides whole requests. It keeps what is left of the policy for each recent subject. */
export function enforcing(program: Program): Decide {
  const { isOrdered, functions, matcher } = program;
  const subjectAt = subjectPlaceIn(program);
  const domainAt = matcher.domainPlaces.get(subjectAt) ?? -1;
  const open = program.request.map((_, place) => new Open(["r", place]));
  const anyDomain = new Map<unknown, Decide>();
  const byDomain = new Map<unknown, Map<unknown, Decide>>();
  let kept = 0;

  const afresh: Decide = (request) =>
    modelDecider(program.residuals({ request, purpose: "once" }), isOrdered, functions)(request);
  const isKey = (value: unknown): boolean =>
    typeof value === "string" && value.length <= MAX_KEY_LENGTH;

  function compileFor(request: readonly unknown[]): Decide {
    const [subject, domain] = [request[subjectAt], request[domainAt]];
    if (!isKey(subject) || (domainAt >= 0 && !isKey(domain))) return afresh;
    const known = open.map((it, place) =>
      place === subjectAt || place === domainAt ? request[place] : it,
    );
    const evaluation = { request: known, purpose: "kept" } as const;
    const candidates = program.candidates(evaluation);
    const decide =
      candidates.length > MAX_KEPT_RULES
        ? afresh
        : modelDecider(program.residuals(evaluation, candidates), isOrdered, functions);

    // A subject counts by its rules, which is what takes the memory.
    if ((kept += 1 + (decide === afresh ? 0 : candidates.length / 10)) > MAX_KEPT_SUBJECTS) {
      anyDomain.clear();
      byDomain.clear();
      kept = 0;
    }
    if (domainAt >= 0 && !byDomain.has(domain)) byDomain.set(domain, new Map());
    (domainAt < 0 ? anyDomain : byDomain.get(domain)!).set(subject, decide);
    return decide;
  }

  return (request) => {
    if (request.length !== open.length) {
      throw new Error(
        `A request has ${open.length} values (${program.request.join(", ")}), and this has ${request.length}.`,
      );
    }
    const bySubject = domainAt < 0 ? anyDomain : byDomain.get(request[domainAt]);
    return (bySubject?.get(request[subjectAt]) ?? compileFor(request))(request);
  };
}
