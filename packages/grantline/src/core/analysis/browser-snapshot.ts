import { createHmac } from "node:crypto";
import { actionsOf } from "../catalog/lookup.ts";
import { hasTenantThroughParent } from "../catalog/tenancy.ts";
import type { Resource } from "../catalog/types.ts";
import { actionRules } from "../compile/action-rules.ts";
import { Permissions } from "../compile/permissions.ts";
import { isSide } from "../conditions/before-after.ts";
import {
  and,
  isRelationTest,
  mapTests,
  partsOf,
  pathsOf,
  variablesOf,
} from "../conditions/logic.ts";
import { readsKind } from "../conditions/unknown-values.ts";
import type { Condition, Snapshot, SnapshotRule, Test } from "../snapshot/format.ts";
import { alwaysSees } from "./visibility.ts";

/** Past this many single-record rules for one action, the browser asks instead of holding them. */
const MAX_RECORD_RULES = 1_000;

const ASK: Condition = ["ask"];

const compiled = new WeakMap<Permissions, Snapshot["actions"]>();

/** The snapshot that may leave the server: no row ids, no context, and no condition on a hidden field or a share. */
export function browserSnapshot(
  permissions: Permissions,
  { revision, salt }: { revision: number; salt: string },
  deciders: ReadonlyMap<string, unknown>,
): Snapshot {
  if (!compiled.has(permissions))
    compiled.set(permissions, shownActions(permissions, salt, deciders));
  const { id: user, tenant, context, scopes } = permissions.principal;
  const caller =
    (!!context?.size || scopes) && digestOf(salt + user, [[...(context ?? [])], scopes]);
  const actions = compiled.get(permissions)!;
  return { format: 1, revision, user, ...(caller && { caller }), tenant, actions };
}

/** Keyed, so that nobody can test a guess against it. */
function digestOf(key: string, content: unknown): string {
  return createHmac("sha256", key).update(JSON.stringify(content)).digest("base64url").slice(0, 16);
}

function shownActions(
  permissions: Permissions,
  salt: string,
  deciders: ReadonlyMap<string, unknown>,
): Snapshot["actions"] {
  const { policy, principal } = permissions;
  const withoutContext = principal.context?.size
    ? new Permissions(policy, { ...principal, hidesContext: true })
    : permissions;
  const actions: Snapshot["actions"] = {};
  for (const resource of permissions.schema.resources.values()) {
    const redact = redactor(permissions, resource);
    for (const action of actionsOf(resource)) {
      const canUpdate = permissions.updateDecider(action, resource.name) !== undefined;
      const rules = withoutContext.rules(action, resource).rules.map(({ row, ...rule }) => {
        if (canUpdate && updatesHidden(permissions, resource, row)) delete rule.reason;
        return rule;
      });
      if (rules.length === 0) continue;
      const others = permissions
        .dependenciesOf(action, resource)
        .map((it) => permissions.unscoped.rules(it.action, it.resource).rules);
      // What `can` filled in may be from shares, or a long list of ids.
      const hasShares = others.some((it) => it.some(({ id }) => id !== undefined));
      const shown = redactAll(withoutLongLists(rules), (rule) => redact(rule, hasShares));
      if (deciders.has(`${resource.name}.${action}`)) shown.push({ deny: true, when: ASK });
      const isWhole =
        shown.length === rules.length && shown.every((rule, index) => rule === rules[index]);
      const context = [...(principal.context ?? [])];
      actions[`${resource.name}.${action}`] = {
        ...actionRules(permissions.schema, action, resource, shown),
        ...(!isWhole && {
          withheld: digestOf(salt + principal.id, [resource.name, action, rules, others, context]),
        }),
      };
    }
  }
  return actions;
}

/** Whether a rule's `after`, which no snapshot has but its reason may repeat, reads what is hidden. */
function updatesHidden(
  permissions: Permissions,
  resource: Resource,
  row: number | undefined,
): boolean {
  const rule = row === undefined ? undefined : permissions.policy.withId(row);
  if (!rule || !("condition" in rule)) return false;
  return variablesOf(rule.condition)
    .filter(isSide)
    .some(([, path]) => path !== "" && !alwaysSees(permissions, resource, path.split(".")));
}

/** An upgrade repeats another rule's reason, which it can keep where that rule does. */
function redactAll(
  rules: SnapshotRule[],
  redact: (rule: SnapshotRule) => SnapshotRule,
): SnapshotRule[] {
  const shown = rules.map(redact);
  return shown.map((rule, at) => {
    const { needsUpgrade, reason } = rules[at]!;
    const isLost = needsUpgrade && reason !== rule.reason;
    return isLost && shown.some((it) => it.reason === reason) ? { ...rule, reason } : rule;
  });
}

function redactor(
  permissions: Permissions,
  resource: Resource,
): (rule: SnapshotRule, mayHoldShares: boolean) => SnapshotRule {
  const seen = new Map<string, boolean>();
  const isHidden = (path: string): boolean => {
    if (!seen.has(path)) seen.set(path, alwaysSees(permissions, resource, path.split(".")));
    return !seen.get(path);
  };
  // A page seldom has the parents that lead to a record's tenant.
  const isForServer = (test: Test): boolean =>
    isRelationTest(test) ||
    readsKind(test, "context") ||
    (hasTenantThroughParent(resource) && pathsOf(test).includes(resource.tenant!));
  return (whole, mayHoldShares) => {
    const open = mapTests(whole.when ?? true, (test) => (isForServer(test) ? ASK : test));
    const rule = open === (whole.when ?? true) ? whole : { ...withoutReason(whole), when: open };
    // A share's condition holds its sharer's attributes, and one of format 1 bears no mark.
    const namesRecords = rule.needsUpgrade
      ? pathsOf(open).some((path) => resource.key.includes(path))
      : rule.id !== undefined && !rule.deny;
    const mayBeShare = mayHoldShares || namesRecords;
    if (!pathsOf(open).some((path) => mayBeShare || isHidden(path))) return rule;
    // What needs no record can stay.
    const recordless = partsOf("and", open).filter((part) => pathsOf(part).length === 0);
    return { ...withoutReason(rule), when: and([...recordless, ASK]) };
  };
}

/** A reason often repeats the condition. */
function withoutReason({ reason: _reason, ...rule }: SnapshotRule): SnapshotRule {
  return rule;
}

function withoutLongLists(rules: SnapshotRule[]): SnapshotRule[] {
  const single = rules.filter((rule) => rule.id !== undefined);
  if (single.length <= MAX_RECORD_RULES) return rules;
  return [
    ...rules.filter((rule) => rule.id === undefined),
    ...(single.some((rule) => rule.deny) ? [{ deny: true, when: ASK } as const] : []),
    ...(single.some((rule) => !rule.deny) ? [{ when: ASK }] : []),
  ];
}
