import { dependsOnHidden } from "../../core/analysis/hidden-dependencies.ts";
import { earlierAction, withoutMarks } from "../../core/analysis/impact/earlier-can.ts";
import type { Sides } from "../../core/analysis/impact/effects.ts";
import type { Difference, SharedEffect } from "../../core/analysis/impact/impact.ts";
import { alwaysSees } from "../../core/analysis/visibility.ts";
import { ANY, tenantName } from "../../core/catalog/keys.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { anyoneAs, hasOpenAttributes, movedTo } from "../../core/compile/principal.ts";
import { readsUpdate } from "../../core/conditions/before-after.ts";
import { and, NOW, or, pathsOf, variablesOf, withValue } from "../../core/conditions/logic.ts";
import { hasCan, hasRelationTest, type RecordAction } from "../../core/conditions/relations.ts";
import { readsRequest } from "../../core/conditions/unknown-values.ts";
import { GrantlineError } from "../../core/errors.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import { isInTenant } from "../../data/prisma/tenant-filters.ts";
import { whereMatching } from "../../data/prisma/conditions/where.ts";
import { ConditionSql, type Row, type Rows } from "../../data/sql/conditions/condition-sql.ts";
import { allOf, anyOf } from "../../data/sql/conditions/comparisons.ts";
import { jsonOf } from "../../data/sql/json-result.ts";
import { raw, type Sql } from "../../data/sql/statement.ts";
import type { AdminRequest } from "../admin-request.ts";

/** Counts the records that an effect is about, among those that the reviewer sees under `before`. */
export function recordCounter(
  admin: AdminRequest,
  before: Policy,
  maxQueries: number,
): (effect: SharedEffect, tenant: string) => Promise<number | null> {
  const { runtime, decisions, now, schema } = admin;
  const counted = new Map<string, number | null>();
  return async ({ resource, action, conditions, isLater }, tenant) => {
    const model = runtime.models[resource.name];
    if (!model || isLater || action === "create" || !resource.actions.includes(action)) return null;
    const name = tenantName(tenant);
    const reviewer =
      decisions && new Permissions(before, movedTo(decisions.permissions.principal, name));
    const differences = [...conditions.values()];
    const affected = or(differences.map(({ when }) => when));
    if (variablesOf(affected).some(([kind]) => kind === "user")) return null;
    // Which changes are possible is not a number of records.
    if (readsUpdate(affected)) return null;
    // A rule is a question that its author may choose, and a count would answer it.
    if (reviewer && differences.some((it) => isVeiled(admin, reviewer, resource, it))) return null;

    const seen = and([
      !resource.tenant || tenant === ANY || isInTenant(resource, name),
      !reviewer || withValue(reviewer.grantedOn(resource.read!, resource, null), NOW, now),
    ]);
    if ([seen, affected].some(readsRequest)) return null;
    // A `can` is answered within one tenant.
    if (schema.hasTenants && tenant === ANY && [seen, affected].some(hasCan)) return null;

    const text = JSON.stringify([resource.name, tenant, seen, ...conditions.keys()]);
    if (!counted.has(text) && counted.size < maxQueries) {
      const asker = reviewer ?? new Permissions(before, anyoneAs(ANY, name));
      const count = resource.asksDatabase
        ? countInSql(admin, asker, resource, seen, differences)
        : runtime
            .table(runtime.store.db, resource.name)
            .count(whereMatching(and([seen, affected]), resource));
      counted.set(text, await count);
    }
    return counted.get(text) ?? null;
  };
}

function isVeiled(
  { viewer, schema, now }: AdminRequest,
  reviewer: Permissions,
  resource: Resource,
  { when, sides }: Difference,
): boolean {
  if (!hasRelationTest(when))
    return !pathsOf(when).every((path) => alwaysSees(reviewer, resource, path.split("."), now));
  // An outsider's attributes are left open, and the rules behind a `can` may read them.
  if (sides && hasOpenAttributes(schema, sides[0].principal)) return true;
  const scope = { schema, resource, fields: [] };
  const inTenant = { ...viewer!, permissions: reviewer };
  return dependsOnHidden(inTenant, sides ?? [], withoutMarks(when), scope);
}

async function countInSql(
  admin: AdminRequest,
  reviewer: Permissions,
  resource: Resource,
  seen: Condition,
  differences: readonly Difference[],
): Promise<number | null> {
  const builder = new ConditionSql(reviewer, admin.now);
  const join = builder.table(resource);
  try {
    const tests = differences.map(({ when, sides }) => {
      const own = sides ? new TwoSidedSql(sides, admin.now, builder.named) : builder;
      return own.where(when, { record: { ...join.row, builder: own } });
    });
    const test = allOf([builder.where(seen, { record: join.row }), anyOf(tests)]);
    return await admin.read((db) =>
      jsonOf<number>(db, builder.select(raw("count(*)"), join, test)),
    );
  } catch (error) {
    // It has passed a limit of size. The review does without this count.
    if (error instanceof GrantlineError) return null;
    throw error;
  }
}

/** Answers a marked `can` by the policy before the change, and any other by the one after it. */
class TwoSidedSql extends ConditionSql {
  readonly #earlier: ConditionSql;

  constructor([before, after]: Sides, now: number, named: ConditionSql["named"]) {
    super(after, now, {}, named);
    this.#earlier = new ConditionSql(before, now, {}, named);
  }

  override allows(of: RecordAction, row: Row, recur?: Rows["recur"]): Sql {
    const action = earlierAction(of.action);
    if (action === undefined) return super.allows(of, row, recur);
    return this.#earlier.allows({ ...of, action }, { ...row, builder: this.#earlier });
  }
}
