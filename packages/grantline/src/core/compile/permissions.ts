import { relationsOnTheWay } from "../catalog/attributes.ts";
import { actionsOf, canBeNull, fieldsOf } from "../catalog/lookup.ts";
import { unusualKeyOf } from "../catalog/record-id.ts";
import { keyPathOf } from "../catalog/relations.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { outsideUpdate, readsUpdate, SIDES, withRow } from "../conditions/before-after.ts";
import { and, FIELD, not, or, pathsOf, withValue } from "../conditions/logic.ts";
import { hasIdIn, splitId } from "../conditions/on-records.ts";
import { allTypes } from "../snapshot/all-types.ts";
import { createDecider, type Decider } from "../snapshot/evaluator.ts";
import type { ActionRules, Condition, Decision, SnapshotRule } from "../snapshot/format.ts";
import { groupBy } from "../utilities/group-by.ts";
import type { Policy, Residues } from "./policy.ts";
import type { Principal } from "./request.ts";
import { createUpdateDecider, type UpdateDecider } from "./update-decider.ts";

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
  update?: { rules: SnapshotRule[]; decide: UpdateDecider };
}

/** One user's permissions in one tenant: the server's snapshot, compiled action by action. */
export class Permissions {
  readonly schema: Schema;
  readonly #compiled = new Map<string, Compiled>();
  readonly #grantedOn = new Map<string, Condition>();
  readonly #prepared = new Map<string, Map<string, Prepared>>();
  #last: Prepared | undefined;

  constructor(
    readonly policy: Policy,
    readonly principal: Principal,
  ) {
    this.schema = policy.engine.schema;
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
    const decide = createDecider(action, name, entry, allTypes);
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
    const own = update.rules.filter((rule) => rule.row !== undefined);
    const either = (deny: boolean): Condition =>
      anyOf(
        own.filter((rule) => !!rule.deny === deny),
        resource,
      );
    return and([either(false), not(either(true))]);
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

  #compile(action: string, resource: Resource): Compiled {
    const key = `${resource.name}.${action}`;
    let compiled = this.#compiled.get(key);
    if (!compiled) {
      const residues = this.policy.residues(this.principal, action, resource);
      this.#compiled.set(key, (compiled = compile(this.schema, action, resource, residues)));
    }
    return compiled;
  }
}

function compile(schema: Schema, action: string, resource: Resource, residues: Residues): Compiled {
  const { precondition: boundary } = residues;
  const open = snapshotRules(residues, resource);
  if (!open.some(({ when = true }) => readsUpdate(when)))
    return { rules: actionRules(schema, action, resource, open), boundary };

  // `reads` tells a write what to load, so it has what any of the rows is asked for.
  const onRecord = open.map(({ when = true, ...rule }) => ({
    ...rule,
    when: SIDES.reduce((it, side) => withRow(it, side, "record"), when),
  }));
  const entry = actionRules(schema, action, resource, onRecord);
  const matches = residues.matches
    .map(({ rule, condition }) => ({ rule, condition: outsideUpdate(condition) }))
    .filter(({ condition }) => condition !== false);
  const decide = createUpdateDecider(action, resource.name, { ...entry, rules: open });
  return {
    rules: { ...entry, rules: snapshotRules({ ...residues, matches }, resource) },
    boundary,
    update: { rules: open, decide },
  };
}

/** Adds to a list of rules what the evaluator must know about their record. */
export function actionRules(
  schema: Schema,
  action: string,
  resource: Resource,
  rules: SnapshotRule[],
): ActionRules {
  if (!resource.actions.includes(action)) return { rules };
  const paths = rules.flatMap(({ id, when = true }) =>
    id === undefined ? pathsOf(when) : [...resource.key, ...pathsOf(when)],
  );
  const reads: ActionRules["reads"] = [...new Set(paths)].map((path) => {
    const { type, list, json } = resource.attributes.get(path)!;
    const nullable = canBeNull(resource, path);
    if (!list && !json) return [path, type, nullable];
    return [path, type, nullable, list ? { list } : { json }];
  });
  const keys = [...new Set(paths.flatMap((path) => [...relationsOnTheWay(path), path]))].flatMap(
    (path): NonNullable<ActionRules["keys"]> => {
      const key = canBeNull(resource, path) && keyPathOf(schema, resource, path);
      return key ? [[path, key]] : [];
    },
  );
  const key = unusualKeyOf(resource);
  return {
    rules,
    reads,
    ...(key && { key }),
    ...(keys.length > 0 && { keys }),
    ...(action === resource.read && { hideable: resource.hideable }),
  };
}

function snapshotRules({ precondition, matches }: Residues, resource: Resource): SnapshotRule[] {
  const rules = matches.map(({ rule, condition }): SnapshotRule => {
    const { id, rest: when } = splitId(condition, resource);
    return {
      ...(rule.deny && { deny: true }),
      ...(id !== undefined && { id }),
      ...(when !== true && { when }),
      ...(rule.row.reason && { reason: rule.row.reason }),
      row: rule.row.id,
    };
  });

  const isBlanket = (rule: SnapshotRule): boolean => rule.id === undefined && !rule.when;
  const denies = rules.filter((rule) => rule.deny);
  const allows = rules.filter((rule) => !rule.deny);
  const blanketDeny = denies.find(isBlanket);
  if (blanketDeny || allows.length === 0) return blanketDeny ? [blanketDeny] : [];
  const blanketAllow = allows.find(isBlanket);
  const outside: SnapshotRule[] =
    precondition === true
      ? []
      : [{ deny: true, when: not(precondition), reason: "This belongs to another tenant." }];
  return [...outside, ...denies, ...(blanketAllow ? [blanketAllow] : allows)];
}

/** Joins rules with `or`. Single records under one condition become one list of ids. */
function anyOf(rules: SnapshotRule[], resource: Resource): Condition {
  const single = rules.filter((rule) => rule.id !== undefined);
  const groups = groupBy(single, (rule) => JSON.stringify(rule.when));
  return or([
    ...rules.filter((rule) => rule.id === undefined).map((rule) => rule.when ?? true),
    ...[...groups.values()].map((group) =>
      and([
        hasIdIn(
          resource,
          group.map((rule) => rule.id!),
        ),
        group[0]?.when ?? true,
      ]),
    ),
  ]);
}
