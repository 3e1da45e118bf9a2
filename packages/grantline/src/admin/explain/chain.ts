import { endsInCan, preconditionsOf, routesOf, type Route } from "../../core/analysis/routes.ts";
import type { Check } from "../../core/analysis/trace.ts";
import { idIn } from "../../core/catalog/record-id.ts";
import { isToOne } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { conditionInWords } from "../../core/conditions/words/condition-words.ts";
import { and, not, some } from "../../core/conditions/logic.ts";
import { nameOfAction, scopeInside } from "../../core/conditions/relations.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { ReachedRow, Step } from "../../data/sql/conditions/follow-routes.ts";
import type { AdminRequest } from "../admin-request.ts";
import { nameOfRecord, namesOfRecords, recordAt } from "./records.ts";
import type { RelatedTests } from "./related-tests.ts";

/** Of a longer chain, this many rows are shown at each end. */
const SHOWN_AT_EACH_END = 5;
const MAX_REMARKS = 5;

/** One row on the way from a record to what decided. */
export interface ChainLink {
  resource: string;
  /** Null for a record that was written out with no id. */
  id: string | null;
  /** "its folder “Plans”", "one of its grants". */
  text: string;
  /** How many rows between the link before and this one are not shown. */
  leftOut: number;
}

/** The related rows behind one part of a condition, starting with the record itself. */
export interface Chain {
  /** False if these rows were searched in vain. */
  isFound: boolean;
  links: ChainLink[];
  /** What was found at the end, or what was looked for and why the search ended. */
  remarks: string[];
}

interface Trail {
  rows: ReachedRow[];
  remarks: string[];
}

/** Finds the chains behind the parts of one explanation. */
export class ChainFinder {
  constructor(
    private readonly admin: AdminRequest,
    private readonly tests: RelatedTests,
    private readonly check: Check,
  ) {}

  /** The part must not be veiled. */
  async chainOf(part: Condition, holds: boolean): Promise<Chain | undefined> {
    const { resource, record } = this.check;
    const truth = this.tests.asChecked(holds ? part : not(part));
    try {
      const found = await this.#proof(truth, resource, record!);
      const trail = found ?? (await this.#vainSearch(not(truth)));
      if (!trail) return undefined;
      return { isFound: !!found, links: await this.#linksOf(trail.rows), remarks: trail.remarks };
    } catch (error) {
      // A search can pass a limit of size that the decision did not, and a row can go meanwhile.
      if (error instanceof GrantlineError) return undefined;
      throw error;
    }
  }

  /** The shortest way to a row that makes a condition hold. */
  async #proof(
    condition: Condition,
    resource: Resource,
    record: object,
  ): Promise<Trail | undefined> {
    const search = await this.tests.follow(condition, resource, record);
    if (!search) return undefined;
    const { taken, wayTo } = breadthFirst(search.steps);
    const last = taken.find(({ to }) => !to);
    if (last)
      return { rows: wayTo(last).flatMap(({ rows }) => rows), remarks: [this.#goalOf(last)] };
    return search.isComplete ? undefined : { rows: [], remarks: [TOO_MANY] };
  }

  /** The longest way that a false condition leads along, and why it ends. */
  async #vainSearch(condition: Condition): Promise<Trail | undefined> {
    const search = await this.tests.follow(condition, this.check.resource, this.check.record!);
    const { taken, wayTo } = breadthFirst(search?.steps ?? []);
    const last = taken.at(-1);
    if (!search || !last || taken.some(({ to }) => !to)) return undefined;

    const way = wayTo(last);
    const rows = way.flatMap((step) => step.rows);
    const others = taken.length - way.length;
    const remarks = [
      ...this.#lookedFor(taken),
      ...(others > 0 ? [`Other records that were looked at: ${others.toLocaleString("en")}.`] : []),
    ];
    if (!search.isComplete) return { rows, remarks: [...remarks, TOO_MANY] };
    if (search.steps.some(({ from }) => from === last.to!.place))
      return { rows, remarks: [...remarks, "From here it leads back to a record already seen."] };
    const end = await this.#obstaclesAt(last, rows.at(-1)!);
    return { rows: [...rows, ...end.rows], remarks: [...remarks, ...end.remarks] };
  }

  #lookedFor(steps: readonly Step[]): string[] {
    const actions = new Map(steps.map(({ to }) => [nameOfAction(to!.action), to!.action]));
    const remarks = [...actions.values()].flatMap(({ action, resource }) => {
      const { singular, label, actions: verbs } = resource.labels;
      const routes = routesOf(this.tests.rulesOf({ action, resource }));
      if (routes.length === 0) return `No rule lets them ${verbs.get(action)!.label} ${label}.`;
      return routes
        .filter((route) => !endsInCan(route))
        .map((it) => `Looked for any ${singular} where ${this.#inWords(soughtBy(it), resource)}.`);
    });
    return atMost(remarks);
  }

  /** What keeps the last row of a search from having the action, with the row behind that. */
  async #obstaclesAt({ to }: Step, row: ReachedRow): Promise<Trail> {
    const { resource } = row;
    const record = await recordAt(this.admin, resource, String(row.id));
    const all = routesOf(this.tests.rulesOf(to!.action)).flatMap(preconditionsOf);
    const obstacles = [...new Map(all.map((it) => [JSON.stringify(it), not(it)])).values()];
    const answers = await this.tests.answer(obstacles, resource, record);
    const present = obstacles.filter((_, at) => answers[at]);
    const [name] = await namesOfRecords(this.admin, [row]);
    const remarks = atMost(
      present.map(
        (it) => `It stops at ${recordInWords(resource, name)}: ${this.#inWords(it, resource)}.`,
      ),
    );
    for (const obstacle of present.slice(0, MAX_REMARKS)) {
      const proof = await this.#proof(obstacle, resource, record);
      if (proof) return { rows: proof.rows, remarks };
    }
    return { rows: [], remarks };
  }

  #goalOf({ route: { hops, goal }, start }: Step): string {
    const scope = hops.reduce((it, { test }) => scopeInside(test, it), this.tests.scopeOf(start));
    if (goal !== true) return `Found: ${conditionInWords(goal, scope, this.admin.timeZone)}.`;
    return hops.length > 0
      ? "Any such row is enough."
      : `This holds for all ${start.labels.label}.`;
  }

  #inWords(condition: Condition, resource: Resource): string {
    return conditionInWords(condition, this.tests.scopeOf(resource), this.admin.timeZone);
  }

  async #linksOf(rows: readonly ReachedRow[]): Promise<ChainLink[]> {
    const { resource, record } = this.check;
    const leftOut =
      rows.length > 2 * SHOWN_AT_EACH_END + 1 ? rows.length - 2 * SHOWN_AT_EACH_END : 0;
    const shown = rows.toSpliced(SHOWN_AT_EACH_END, leftOut);
    const names = await namesOfRecords(this.admin, shown);
    const first: ChainLink = {
      resource: resource.name,
      id: idIn(resource, record)?.toString() ?? null,
      text: recordInWords(resource, nameOfRecord(this.admin, resource, record!)),
      leftOut: 0,
    };
    return [
      first,
      ...shown.map((row, at) => ({
        resource: row.resource.name,
        id: String(row.id),
        text: linkInWords(row, names[at]),
        leftOut: at === SHOWN_AT_EACH_END ? leftOut : 0,
      })),
    ];
  }
}

const TOO_MANY = "There are too many related rows to follow them all here. The decision did.";

/** The steps that first reach each place, the nearest first, and those that end a route. */
function breadthFirst(steps: readonly Step[]): { taken: Step[]; wayTo: (last: Step) => Step[] } {
  const leaving = groupBy(steps, ({ from }) => from);
  const reachedBy = new Map<string, Step | undefined>([["", undefined]]);
  const taken: Step[] = [];
  for (const place of reachedBy.keys()) {
    for (const step of leaving.get(place) ?? []) {
      if (step.to && reachedBy.has(step.to.place)) continue;
      if (step.to) reachedBy.set(step.to.place, step);
      taken.push(step);
    }
  }
  const wayTo = (last: Step): Step[] => {
    const way = [last];
    for (let step = reachedBy.get(last.from); step; step = reachedBy.get(step.from)) way.push(step);
    return way.reverse();
  };
  return { taken, wayTo };
}

/** What a route with no `can` looks for, without what must hold beside it. */
function soughtBy({ hops, goal }: Route): Condition {
  return hops.reduceRight(
    (inner, { test, guard }, at) => and([at === 0 || guard, some(test[1], inner)]),
    goal,
  );
}

function atMost(remarks: readonly string[]): string[] {
  const distinct = [...new Set(remarks)];
  const more = distinct.length - MAX_REMARKS;
  return more > 0 ? [...distinct.slice(0, MAX_REMARKS), `And ${more} more of these.`] : distinct;
}

function recordInWords({ labels }: Resource, name: string | undefined): string {
  return `the ${labels.singular}${name === undefined ? "" : ` “${name}”`}`;
}

function linkInWords({ from, relation }: ReachedRow, name: string | undefined): string {
  const { label } = from.labels.relations.get(relation)!;
  if (isToOne(from, relation)) return `its ${label}${name === undefined ? "" : ` “${name}”`}`;
  return `one of its ${label}${name === undefined ? "" : `, “${name}”`}`;
}
