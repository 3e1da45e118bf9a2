import { admitsOutsiders } from "../../catalog/audiences.ts";
import { ANY } from "../../catalog/keys.ts";
import type { Resource } from "../../catalog/types.ts";
import { hasCan } from "../../conditions/relations.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import type { DecodedRow } from "../../rules/decode.ts";
import { standInsFor } from "../../rules/quarantine.ts";
import type { CheckedLink, CheckedRule, Row, UnreadableRow } from "../../rules/types.ts";
import type { Condition } from "../../snapshot/format.ts";
import type { Engine } from "../engine.ts";
import type { Environment } from "../matcher/matcher.ts";
import type { Principal } from "../principal.ts";
import { partialRequest } from "../matcher/request.ts";
import { RoleGraph } from "./role-graph.ts";
import { RowSet, type Index } from "./row-set.ts";

/** What the matcher leaves open for one user, tenant, action and resource. */
export interface Residues {
  precondition: Condition;
  matches: { rule: CheckedRule; condition: Condition }[];
}

interface Part {
  set: RowSet;
  version: number;
}

const byId = (a: DecodedRow, b: DecodedRow): number => a.row.id - b.row.id;

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

/** What holds whatever the model's matcher says. */
function mayAllow(
  { subject, action }: CheckedRule,
  principal: Principal,
  isMove: boolean,
): boolean {
  const { tenant, confinedTo = tenant, isOutsider, isGranting } = principal;
  if (tenant !== confinedTo || (isOutsider && !admitsOutsiders(subject))) return false;
  return !isMove || action !== ANY || !!isGranting;
}

/** The rule table at one moment, or the part of it that bears on some tenants. It never changes. */
export class Policy {
  readonly unreadable: readonly UnreadableRow[];
  readonly roles: RoleGraph;
  /** The denies that stand in for the unreadable rows. */
  readonly standIns: readonly CheckedRule[];

  private constructor(
    readonly engine: Engine,
    private readonly parts: readonly Part[],
    private readonly leftOut?: ReadonlySet<Row>,
  ) {
    this.unreadable = this.#find<UnreadableRow>("unreadable", "");
    this.roles = new RoleGraph({
      all: once(() => this.#filter<CheckedLink>((it) => "member" in it)),
      find: (end, name) => this.#find<CheckedLink>(end, name),
    });
    const { unreadable } = this;
    this.standIns =
      unreadable.length === 0
        ? []
        : standInsFor(engine.schema, { unreadable, rules: this.rules, links: this.roles.links });
  }

  /** The present version of these sets. */
  static of(engine: Engine, sets: readonly RowSet[]): Policy {
    return new Policy(
      engine,
      sets.map((set) => ({ set, version: set.version })),
    );
  }

  /** The policy as it would be after a change. */
  after(removed: Iterable<Row>, added: readonly Row[] | RowSet): Policy {
    // Not `instanceof`, since a bundler may have made several copies of the class.
    const set = "version" in added ? added : new RowSet(this.engine.schema, added);
    const parts = [...this.parts, { set, version: set.version }];
    return new Policy(this.engine, parts, new Set([...(this.leftOut ?? []), ...removed]));
  }

  readonly #rules = once(() => this.#filter<CheckedRule>((it) => "condition" in it));

  /** Every row, readable or not, one at a time and in no set order. */
  *entries(): Generator<DecodedRow> {
    for (const { set, version } of this.parts)
      for (const entry of set.each(version)) if (!this.leftOut?.has(entry.row)) yield entry;
  }

  /** The readable rules. */
  get rules(): readonly CheckedRule[] {
    return this.#rules();
  }

  /** The rules that decide: the readable ones, and the stand-ins. */
  get inForce(): readonly CheckedRule[] {
    return this.standIns.length === 0 ? this.rules : this.rules.concat(this.standIns);
  }

  /** Those of them that ask about another action. */
  get rulesWithCan(): CheckedRule[] {
    const standIns = this.standIns.filter(({ condition }) => hasCan(condition));
    return this.#find<CheckedRule>("can", "").sort(byId).concat(standIns);
  }

  withId(id: number): DecodedRow | undefined {
    return this.#find("id", id)[0];
  }

  /** Whether a rule in force or a membership names this user or role. */
  names(key: string): boolean {
    const { roles } = this;
    const found = [this.rulesWith(SUBJECT_COLUMN, key), roles.linksOf(key), roles.linksTo(key)];
    return found.some((entries) => entries.length > 0);
  }

  /** The readable rules that hold this value in this column. */
  storedRulesWith(column: number, value: string): CheckedRule[] {
    return this.#find<CheckedRule>(column, value);
  }

  /** The same, of the rules in force. */
  rulesWith(column: number, value: string): readonly CheckedRule[] {
    const standIns = this.standIns.filter((rule) => rule.row.values[column] === value);
    return this.storedRulesWith(column, value).concat(standIns);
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
      if (!rule.deny && !mayAllow(rule, principal, action === resource.move)) continue;
      const condition = matcher.residue(environment, rule);
      if (condition !== false) matches.push({ rule, condition });
    }
    matches.sort((a, b) => a.rule.row.id - b.rule.row.id);
    return { precondition: matcher.precondition(environment), matches };
  }

  /** The fewest rules that some index vouches for, or else all of them. */
  #candidates(environment: Environment): Iterable<CheckedRule> {
    const lookups = this.engine.matcher.narrow(environment, ([column, keys]) => {
      let size = 0;
      for (const { set } of this.parts) for (const key of keys) size += set.estimate(column, key);
      return size;
    });
    if (!lookups) return this.inForce;
    const found = new Set<CheckedRule>();
    for (const [column, keys] of lookups) {
      for (const key of keys) for (const rule of this.rulesWith(column, key)) found.add(rule);
    }
    return found;
  }

  #find<Found extends DecodedRow>(index: Index, key: string | number): Found[] {
    return this.#gather(({ set, version }) => set.find(version, index, key));
  }

  #filter<Found extends DecodedRow>(test: (entry: DecodedRow) => boolean): Found[] {
    return this.#gather<Found>(({ set, version }) => set.filter(version, test)).sort(byId);
  }

  #gather<Found extends DecodedRow>(from: (part: Part) => DecodedRow[]): Found[] {
    let found: DecodedRow[] = [];
    for (const part of this.parts)
      found = found.length === 0 ? from(part) : found.concat(from(part));
    const { leftOut } = this;
    return (leftOut?.size ? found.filter(({ row }) => !leftOut.has(row)) : found) as Found[];
  }
}
