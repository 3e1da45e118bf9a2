import type { Resource, Schema } from "../catalog/types.ts";
import { decodeRows } from "../policy/decode.ts";
import { readMatcher } from "../policy/model.ts";
import { standInsFor } from "../policy/quarantine.ts";
import type { CheckedRule, Row, UnreadableRow } from "../policy/types.ts";
import type { Condition } from "../snapshot/format.ts";
import { groupBy } from "./group-by.ts";
import { compileMatcher, type Environment, type Matcher } from "./matcher.ts";
import { matcherPaths, partialRequest, type Principal } from "./request.ts";
import { RoleGraph } from "./role-graph.ts";

/** A catalog and a compiled model: all that does not change while the server runs. */
export interface Engine {
  schema: Schema;
  model: string;
  matcher: Matcher;
}

export function createEngine(schema: Schema, model: string): Engine {
  return { schema, model, matcher: compileMatcher(readMatcher(model), matcherPaths(schema)) };
}

/** What the matcher leaves open for one user, tenant, action and resource. */
export interface Residues {
  precondition: Condition;
  matches: { rule: CheckedRule; condition: Condition }[];
}

/** One revision of the rule table, checked and indexed. It never changes. */
export class Policy {
  /** The readable rules. */
  readonly rules: readonly CheckedRule[];
  readonly unreadable: readonly UnreadableRow[];
  /** The rules that decide: the readable ones, and the denies that stand in for the rest. */
  readonly inForce: readonly CheckedRule[];
  readonly roles: RoleGraph;
  readonly #indexes = new Map<number, Map<string | undefined, CheckedRule[]>>();

  constructor(
    readonly engine: Engine,
    readonly revision: number,
    readonly rows: readonly Row[],
  ) {
    const decoded = decodeRows(engine.schema, rows);
    this.rules = decoded.rules;
    this.unreadable = decoded.unreadable;
    this.inForce = [...decoded.rules, ...standInsFor(engine.schema, decoded)];
    this.roles = new RoleGraph(decoded.links);
  }

  /** The rules in force that hold this value in this column. */
  rulesWith(column: number, value: string): readonly CheckedRule[] {
    let index = this.#indexes.get(column);
    if (!index) {
      index = groupBy(this.inForce, (rule) => rule.row.values[column]);
      this.#indexes.set(column, index);
    }
    return index.get(value) ?? [];
  }

  /** Partial evaluation: folds all that is known into the matcher, for each rule that may match. */
  residues(principal: Principal, action: string, resource: Resource): Residues {
    const held = new Map<string, ReadonlyMap<string, number>>();
    const environment: Environment = {
      ...partialRequest(principal, action, resource),
      rolesOf: (name, tenant) => {
        const key = `${name} ${tenant}`;
        if (!held.has(key)) held.set(key, this.roles.rolesOf(name, tenant));
        return held.get(key)!;
      },
    };
    const { matcher } = this.engine;
    const matches: Residues["matches"] = [];
    for (const rule of this.#candidates(environment)) {
      const condition = matcher.residue(environment, rule);
      if (condition !== false) matches.push({ rule, condition });
    }
    matches.sort((a, b) => a.rule.row.id - b.rule.row.id);
    return { precondition: matcher.precondition(environment), matches };
  }

  /** The fewest rules that some index vouches for, or else all of them. */
  #candidates(environment: Environment): readonly CheckedRule[] {
    let fewest = [this.inForce];
    const size = (groups: (readonly CheckedRule[])[]): number =>
      groups.reduce((sum, group) => sum + group.length, 0);
    for (const hint of this.engine.matcher.hints) {
      const keys = hint.keys(environment);
      const groups = keys && [...new Set(keys)].map((key) => this.rulesWith(hint.column, key));
      if (groups && size(groups) < size(fewest)) fewest = groups;
    }
    return fewest.flat();
  }
}
