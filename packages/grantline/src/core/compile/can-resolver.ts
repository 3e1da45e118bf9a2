import { ANY } from "../catalog/keys.ts";
import type { Resource } from "../catalog/types.ts";
import { IS_UPDATE, outsideUpdate, withRow } from "../conditions/before-after.ts";
import { and, FIELD, mapTests, withValue } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import {
  dependenciesOf,
  hasCan,
  nameOfAction,
  type RecordAction,
  type RowVariable,
} from "../conditions/relations.ts";
import type { Condition } from "../snapshot/format.ts";
import { ActionGraph } from "./action-graph.ts";
import type { Policy, Residues } from "./policy/policy.ts";
import type { Principal } from "./principal.ts";
import { grantedBy, snapshotRules } from "./snapshot-rules.ts";

/** Each `can` on the same record is replaced by that action's rules, which may hold more of them. */
const MAX_EXPANSIONS = 2_000;

const CIRCULAR = "This is blocked by a rule that contradicts itself. Ask an administrator.";
const DAMAGED = "This is blocked by a rule that cannot be read. Ask an administrator.";
const TANGLED = `This is blocked by rules that refer to each other over ${MAX_EXPANSIONS} times. Ask an administrator.`;

/** Fills in what one caller's rules ask about the same record, and blocks those that have no meaning. */
export class CanResolver {
  readonly #definitions = new Map<string, Condition>();
  readonly graph = new ActionGraph((it) =>
    dependenciesOf(this.#definitionOf(it), this.#scopeOf(it.resource)),
  );

  constructor(
    private readonly policy: Policy,
    private readonly principal: Principal,
  ) {}

  /** What an action's rules ask about, for any field and in an update too. */
  askedBy(residues: Residues, resource: Resource): ReturnType<typeof dependenciesOf> {
    const granted = grantedBy(snapshotRules(residues, resource), resource);
    return dependenciesOf(granted, this.#scopeOf(resource));
  }

  /** Why such rules cannot be decided, if they cannot. */
  faultIn(residues: Residues, resource: Resource): string | undefined {
    const { graph } = this;
    const asked = this.askedBy(residues, resource);
    const reached = graph.reachedFrom(asked);
    if (reached.some((it) => graph.negatesItself(it))) return CIRCULAR;
    // An unreadable row narrows its own action, which would widen one that negates it.
    const negated = [...asked, ...reached.flatMap((it) => graph.dependenciesOf(it))].filter(
      ({ isNegated }) => isNegated,
    );
    if (graph.reachedFrom(negated).some((it) => this.#mayBeDamaged(it))) return DAMAGED;
    const isTangled = (it: RecordAction): boolean =>
      this.#expanded([this.#definitionOf(it)], it.resource) === undefined;
    const own = residues.matches.map(({ condition }) => condition);
    return !this.#expanded(own, resource) || reached.some(isTangled) ? TANGLED : undefined;
  }

  /** The same rules with no `can` on the record itself. They must have no fault. */
  resolved({ precondition, matches }: Residues, resource: Resource): Residues {
    const conditions = this.#expanded(
      matches.map(({ condition }) => condition),
      resource,
    )!;
    return {
      precondition,
      matches: matches
        .map(({ rule }, at) => ({ rule, condition: conditions[at]! }))
        .filter(({ condition }) => condition !== false),
    };
  }

  #expanded(conditions: readonly Condition[], resource: Resource): Condition[] | undefined {
    let left = MAX_EXPANSIONS;
    const expand = (condition: Condition, open: readonly string[]): Condition =>
      mapTests(condition, (test) => {
        if (test[0] !== "can" || test[1][1] !== "") return test;
        const [, [row], action] = test;
        // Access needs a finite chain, so an action that is being asked cannot answer for itself.
        if (open.includes(action) || --left < 0) return false;
        const inner = expand(this.#definitionOf({ action, resource }), [...open, action]);
        if (row === "record") return inner;
        // Outside an update there is no such row, though the rules may hold without reading it.
        return and([IS_UPDATE, withRow(inner, "record", row as RowVariable[0])]);
      });
    const expanded = conditions.map((it) => (hasCan(it) ? expand(it, []) : it));
    return left < 0 ? undefined : expanded;
  }

  #definitionOf(of: RecordAction): Condition {
    const name = nameOfAction(of);
    if (!this.#definitions.has(name)) {
      const { action, resource } = of;
      const rules = snapshotRules(this.policy.residues(this.principal, action, resource), resource);
      const whole = withValue(outsideUpdate(grantedBy(rules, resource)), FIELD, null);
      this.#definitions.set(name, whole);
    }
    return this.#definitions.get(name)!;
  }

  #mayBeDamaged({ action, resource }: RecordAction): boolean {
    const { unreadable, engine } = this.policy;
    return unreadable.some(({ row: { ptype, values } }) => {
      const other = engine.schema.resources.get(values[2]?.split("/")[0] ?? "");
      if (ptype !== "p" || !other) return true;
      const isOtherAction = values[3] !== action && resource.actions.includes(values[3] ?? ANY);
      return other === resource && !isOtherAction;
    });
  }

  #scopeOf(resource: Resource): Scope {
    return { schema: this.policy.engine.schema, resource, fields: [] };
  }
}
