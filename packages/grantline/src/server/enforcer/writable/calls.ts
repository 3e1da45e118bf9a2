// What each call of Casbin's management API removes and adds, in the table or in memory alike.
import { splitDomain } from "../../../core/catalog/keys.ts";
import { badRequest } from "../../../core/errors.ts";
import { groupBy } from "../../../core/utilities/group-by.ts";
import { MAX_CHANGES } from "../../drafts/draft.ts";
import { keyOfLine, type Line } from "../lines.ts";
import { isBare, type Spelling } from "./spelling.ts";

type Values = readonly string[];

/** One call, with its values as they were typed. */
export type Call =
  | { type: "add" | "addMissing" | "remove"; ptype: string; rules: readonly Values[] }
  | { type: "update"; ptype: string; rules: readonly [from: Values, to: Values] }
  | { type: "removeFiltered"; ptype: string; index: number; values: Values }
  | { type: "removePermission"; values: Values }
  | { type: "removeAllOf"; kind: "user" | "role"; name: string };

export interface Plan<Held extends Line> {
  /** What the call wants gone, whether or not it is there. */
  filters: Line[];
  removed: Held[];
  added: Line[];
}

/** The lines of one subject, or with none all. */
export type LinesOf<Held extends Line> = (subject?: string) => readonly Held[];

/** The subjects that could be users' ids. It also checks that the call has lists where it should. */
export function bareNamesIn(call: Call): string[] {
  if (call.type === "removeFiltered")
    return call.index === 0 ? [call.values[0]].filter(isBare) : [];
  if (!("rules" in call)) return [];
  const { rules } = call;
  if (!Array.isArray(rules) || !rules.every(Array.isArray))
    throw badRequest("Give a list of lines, each a list of values.");
  if (rules.length > MAX_CHANGES) throw badRequest(`One revision holds ${MAX_CHANGES} changes.`);
  return [...new Set(call.rules.map(([subject]) => subject).filter(isBare))];
}

/** As in Casbin, a batch does nothing if one of its lines is there already, or is not there to remove. */
export function planOf<Held extends Line>(
  call: Call,
  spelling: Spelling,
  linesOf: LinesOf<Held>,
): Plan<Held> {
  const find = finder(linesOf);
  const nothing = { filters: [], removed: [], added: [] };
  if (!("rules" in call)) {
    const filters = filtersOf(call, spelling);
    return { ...nothing, filters, removed: [...new Set(filters.flatMap(find))] };
  }
  const spelled = (rules: readonly Values[], isNew: boolean): Line[] => {
    const lines = rules.map((values) => spelling.line(call.ptype, values, { isNew }));
    return [...new Map(lines.map((it) => [keyOfLine(it), it])).values()];
  };
  const isMissing = (line: Line): boolean =>
    !find(line).some((it) => keyOfLine(it) === keyOfLine(line));

  if (call.type === "add" || call.type === "addMissing") {
    const lines = spelled(call.rules, true);
    const added = lines.filter(isMissing);
    return call.type === "add" && added.length < lines.length ? nothing : { ...nothing, added };
  }
  const isUpdate = call.type === "update";
  const filters = spelled(isUpdate ? [call.rules[0]] : call.rules, false);
  const wanted = spelled(isUpdate ? [call.rules[1]] : [], true);
  const found = filters.map(find);
  if (found.some((it) => it.length === 0)) return { ...nothing, filters };
  const removed = [...new Set(found.flat())];
  const isRemoved = (line: Line): boolean =>
    removed.some((it) => keyOfLine(it) === keyOfLine(line));
  return { filters, removed, added: wanted.filter((it) => isMissing(it) || isRemoved(it)) };
}

function filtersOf(call: Exclude<Call, { rules: unknown }>, spelling: Spelling): Line[] {
  if (call.type === "removeAllOf") {
    const key = spelling.only(call.kind, call.name);
    const members = call.kind === "role" ? [{ ptype: "g", values: ["", key] }] : [];
    return [{ ptype: "p", values: [key] }, { ptype: "g", values: [key] }, ...members];
  }
  const filter =
    call.type === "removePermission"
      ? spelling.filter("p", 1, spelling.permission(call.values))
      : spelling.filter(call.ptype, call.index, call.values);
  if (filter.values.some(Boolean)) return [filter];
  throw badRequest("A filter with no value would remove every line. Give at least one.");
}

/** A tenant matches its memberships that have an end too. Otherwise a revocation would miss them. */
export function matches(filter: Line, { ptype, values }: Line): boolean {
  const fits = (wanted: string, at: number): boolean =>
    wanted === "" ||
    wanted === values[at] ||
    (ptype === "g" && at === 2 && wanted === splitDomain(values[2] ?? "").tenant);
  return ptype === filter.ptype && filter.values.every(fits);
}

/** Finds what a filter matches. A batch reads each subject's lines once. */
export function finder<Held extends Line>(linesOf: LinesOf<Held>): (filter: Line) => Held[] {
  // A rule's object, or a membership's role.
  const targetOf = ({ ptype, values }: Line): string | undefined => values[ptype === "p" ? 2 : 1];
  const bySubject = new Map<string, Map<string | undefined, Held[]>>();
  return (filter) => {
    const [subject, target] = [filter.values[0] || undefined, targetOf(filter)];
    if (!subject || !target) return linesOf(subject).filter((it) => matches(filter, it));
    if (!bySubject.has(subject)) bySubject.set(subject, groupBy(linesOf(subject), targetOf));
    return (bySubject.get(subject)!.get(target) ?? []).filter((it) => matches(filter, it));
  };
}
