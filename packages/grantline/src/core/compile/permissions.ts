import { actionsOf, fieldsOf } from "../catalog/lookup.ts";
import { isInScopes } from "../catalog/scopes.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { outsideUpdate, readsUpdate, SIDES, withRow } from "../conditions/before-after.ts";
import { and, FIELD, NOW, withValue } from "../conditions/logic.ts";
import {
  dependenciesOf,
  hasCan,
  hasRelationTest,
  type RecordAction,
} from "../conditions/relations.ts";
import { readsKind } from "../conditions/unknown-values.ts";
import { allTypes, typesFor } from "../snapshot/all-types.ts";
import { createDecider, type Decider } from "../snapshot/evaluator.ts";
import type { ActionRules, Condition, Decision, SnapshotRule } from "../snapshot/format.ts";
import { ActionGraph } from "./action-graph.ts";
import { actionRules } from "./action-rules.ts";
import type { SharedActions } from "./alike-callers.ts";
import { CanResolver } from "./can-resolver.ts";
import { OpenTests } from "./open-tests.ts";
import type { Policy, Residues } from "./policy/policy.ts";
import type { Principal } from "./principal.ts";
import { grantedBy, snapshotRules } from "./snapshot-rules.ts";
import {
  createUpdateDecider,
  openTestsOfUpdate,
  type UpdateDecider,
  type UpdateTests,
} from "./update-decider.ts";
import { upgradeRules } from "./upgrades.ts";

interface Prepared {
  action: string;
  resource: string;
  decide: Decider;
  /** The answer, for an action that reads no record and no clock. */
  fixed: boolean | undefined;
  readsRecord: boolean;
}

interface Compiled {
  /** For every check but an update's. */
  rules: ActionRules;
  boundary: Condition;
  /** Present if a rule tells before from after. These rules leave both rows open. */
  update?: { rules: SnapshotRule[]; decide: UpdateDecider; open: UpdateTests | undefined };
  open?: OpenTests<Decider> | undefined;
  /** Present if a rule says `can`: every action that bears on this one. */
  dependencies?: RecordAction[];
  /** Whether it is denied because its rules have no meaning, or it is outside the caller's scopes. */
  isBlocked?: boolean;
}

export type Shared = SharedActions<Compiled>;

/** One user's permissions in one tenant: the server's snapshot, compiled action by action. */
export class Permissions {
  readonly schema: Schema;
  /** What the owner of a key holds. A `can` asks this: under a negation, less access would allow more. */
  readonly unscoped: Permissions;
  readonly #compiled = new Map<string, Compiled>();
  readonly #grantedOn = new Map<string, Condition>();
  /** Those of `allowedAt` that do not depend on the time. */
  readonly #allowedAlways = new Map<string, Condition>();
  readonly #prepared = new Map<string, Map<string, Prepared>>();
  #last: Prepared | undefined;
  #resolver: CanResolver | undefined;
  #graph: ActionGraph | undefined;

  constructor(
    readonly policy: Policy,
    readonly principal: Principal,
    /** That of the caller's likeness, scopes aside. */
    private readonly shared?: Shared,
  ) {
    this.schema = policy.engine.schema;
    this.unscoped = principal.scopes
      ? new Permissions(policy, { ...principal, scopes: undefined }, shared)
      : this;
  }

  evaluate(
    action: string,
    resource: string,
    record: unknown,
    field: string | undefined,
    now: number,
  ): Decision {
    return this.prepared(action, resource).decide(record, field, now);
  }

  prepared(action: string, resource: string): Prepared {
    // A list asks the same of each of its rows.
    const last = this.#last;
    if (last !== undefined && last.action === action && last.resource === resource) return last;
    return (this.#last =
      this.#prepared.get(resource)?.get(action) ?? this.#prepare(action, resource));
  }

  #prepare(action: string, name: string): Prepared {
    const isKnown = this.knows(action, name);
    const entry = isKnown ? this.rules(action, this.schema.resources.get(name)!) : { rules: [] };
    const decide = createDecider(action, name, entry, typesFor(entry));
    const isFixed = !entry.reads && entry.rules.every(({ when }) => when === undefined);
    const prepared = {
      action,
      resource: name,
      decide,
      readsRecord: entry.reads !== undefined,
      fixed: isFixed ? decide(undefined, undefined, 0).allowed : undefined,
    };
    if (isKnown)
      this.#prepared.set(
        name,
        (this.#prepared.get(name) ?? new Map<string, Prepared>()).set(action, prepared),
      );
    return prepared;
  }

  /** Whether the catalog has this action. Untyped callers can ask about others, and are denied. */
  knows(action: string, resourceName: string): boolean {
    const resource = this.schema.resources.get(resourceName);
    return resource !== undefined && actionsOf(resource).includes(action);
  }

  rules(action: string, resource: Resource): ActionRules {
    return this.#compile(action, resource).rules;
  }

  /** What every record must meet whatever the rules say: that it is in this tenant. */
  boundary(action: string, resource: Resource): Condition {
    return this.#compile(action, resource).boundary;
  }

  /** Nothing unless a rule for this action tells before from after. */
  updateDecider(action: string, name: string): UpdateDecider | undefined {
    if (!this.knows(action, name)) return undefined;
    return this.#compile(action, this.schema.resources.get(name)!).update?.decide;
  }

  /** When the rules allow an action inside the boundary, as one condition. It covers updates too. */
  granted(action: string, resource: Resource): Condition {
    const { rules, update = rules } = this.#compile(action, resource);
    return grantedBy(update.rules, resource);
  }

  /** `granted` outside an update, for one field or, with null, for the record as a whole. */
  grantedOn(action: string, resource: Resource, field: string | null): Condition {
    const distinct = field !== null && fieldsOf(resource, action).includes(field);
    const key = `${resource.name}.${action}.${distinct ? field : ""}`;
    if (!this.#grantedOn.has(key))
      this.#grantedOn.set(
        key,
        withValue(outsideUpdate(this.granted(action, resource)), FIELD, distinct ? field : null),
      );
    return this.#grantedOn.get(key)!;
  }

  /** When an action is allowed on a record at one time: what a list and a `can` mean. */
  allowedAt(action: string, resource: Resource, now: number): Condition {
    const key = `${resource.name}.${action}`;
    const known = this.#allowedAlways.get(key);
    if (known !== undefined) return known;
    const allowed = and([this.boundary(action, resource), this.grantedOn(action, resource, null)]);
    if (readsKind(allowed, "now")) return withValue(allowed, NOW, now);
    this.#allowedAlways.set(key, allowed);
    return allowed;
  }

  /** Nothing unless a check of this action may need the database. */
  openTests(action: string, name: string): OpenTests<Decider> | undefined {
    const resource = this.schema.resources.get(name);
    if (!resource?.asksDatabase || !resource.actions.includes(action)) return undefined;
    return this.#compile(action, resource).open;
  }

  /** The same for `updateDecider`. */
  openTestsOfUpdate(action: string, name: string): UpdateTests | undefined {
    if (!this.knows(action, name)) return undefined;
    return this.#compile(action, this.schema.resources.get(name)!).update?.open;
  }

  /** The actions whose rules bear on this one through `can`, at any remove. */
  dependenciesOf(action: string, resource: Resource): readonly RecordAction[] {
    return this.#compile(action, resource).dependencies ?? [];
  }

  isBlocked(action: string, resource: Resource): boolean {
    return !!this.#compile(action, resource).isBlocked;
  }

  /** The actions that recurse together with this one, through relations. */
  cycleOf(action: RecordAction): readonly RecordAction[] {
    this.#graph ??= new ActionGraph(({ action, resource }) =>
      dependenciesOf(this.unscoped.grantedOn(action, resource, null), {
        schema: this.schema,
        resource,
        fields: [],
      }),
    );
    return this.#graph.cycleOf(action);
  }

  #compile(action: string, resource: Resource): Compiled {
    const key = `${resource.name}.${action}`;
    const known = this.#compiled.get(key);
    if (known) return known;
    const { shared, principal } = this;
    const compileFor = (caller: Principal): Compiled => this.#compileFor(caller, action, resource);
    // A `can` is resolved from what is kept for this caller alone.
    const compiled =
      shared && !principal.scopes
        ? shared.get(key, principal, compileFor, (it) => it.dependencies !== undefined)
        : compileFor(principal);
    this.#compiled.set(key, compiled);
    return compiled;
  }

  #compileFor(principal: Principal, action: string, resource: Resource): Compiled {
    const { policy, schema } = this;
    if (principal.scopes && isInScopes(principal.scopes, action, resource.name))
      return this.unscoped.#compile(action, resource);
    const residues = policy.residues(principal, action, resource);
    const blocked = (reason: string, row?: number): Compiled => ({
      rules: actionRules(schema, action, resource, [{ deny: true, reason, ...(row && { row }) }]),
      boundary: residues.precondition,
      isBlocked: true,
    });
    if (principal.scopes) return blocked(`This needs the scope "${resource.name}.${action}".`);
    const compiled = (resolved: Residues): Compiled =>
      compile(
        schema,
        action,
        resource,
        resolved,
        this.#upgrades(principal, action, resource, resolved),
      );

    const asking = residues.matches.find(({ condition }) => hasCan(condition));
    if (!asking) return compiled(residues);
    const resolver = this.#canResolver;
    const dependencies = resolver.graph.reachedFrom(resolver.askedBy(residues, resource));
    const reason = resolver.faultIn(residues, resource);
    if (reason !== undefined) return { ...blocked(reason, asking.rule.row.id), dependencies };
    return { ...compiled(resolver.resolved(residues, resource)), dependencies };
  }

  get #canResolver(): CanResolver {
    return (this.#resolver ??= new CanResolver(this.policy, this.principal));
  }

  #upgrades(
    principal: Principal,
    action: string,
    resource: Resource,
    actual: Residues,
  ): SnapshotRule[] {
    const { facts } = principal;
    if (!facts?.size) return [];
    const withOpenFacts = { ...principal, facts: undefined };
    const open = this.policy.residues(withOpenFacts, action, resource);
    if (!open.matches.some(({ condition }) => readsKind(condition, "tenant"))) return [];
    const resolver = new CanResolver(this.policy, withOpenFacts);
    if (resolver.faultIn(open, resource) !== undefined) return [];
    const resolved = resolver.resolved(open, resource);
    return upgradeRules(actual, resolved, resource, { schema: this.schema, facts });
  }
}

function compile(
  schema: Schema,
  action: string,
  resource: Resource,
  residues: Residues,
  upgrades: SnapshotRule[],
): Compiled {
  const { precondition: boundary } = residues;
  const open = snapshotRules(residues, resource);
  const withOpenTests = (rules: ActionRules): Compiled => {
    if (!resource.asksDatabase || !rules.rules.some(({ when = true }) => hasRelationTest(when)))
      return { rules, boundary };
    const decide = (answered: SnapshotRule[]): Decider =>
      createDecider(action, resource.name, { ...rules, rules: answered }, allTypes);
    return { rules, boundary, open: new OpenTests(rules.rules, decide) };
  };
  if (!open.some(({ when = true }) => readsUpdate(when)))
    return withOpenTests(actionRules(schema, action, resource, [...upgrades, ...open]));

  // `reads` tells a write what to load, so it has what any of the rows is asked for.
  const onRecord = open.map(({ when = true, ...rule }) => ({
    ...rule,
    when: SIDES.reduce((it, side) => withRow(it, side, "record"), when),
  }));
  const entry = actionRules(schema, action, resource, [...upgrades, ...onRecord]);
  const matches = residues.matches
    .map(({ rule, condition }) => ({ rule, condition: outsideUpdate(condition) }))
    .filter(({ condition }) => condition !== false);
  const ofUpdate = [action, resource.name, { ...entry, rules: open }] as const;
  return {
    ...withOpenTests({
      ...entry,
      rules: [...upgrades, ...snapshotRules({ ...residues, matches }, resource)],
    }),
    update: {
      rules: open,
      decide: createUpdateDecider(...ofUpdate),
      open: openTestsOfUpdate(...ofUpdate),
    },
  };
}
