import { dependsOnHidden } from "../../core/analysis/hidden-dependencies.ts";
import { routesOf } from "../../core/analysis/routes.ts";
import { knownOfCheck, type Check } from "../../core/analysis/trace.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { lackedBy } from "../../core/compile/caller-values.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import { hasOpenAttributes } from "../../core/compile/principal.ts";
import {
  isRelationTest,
  mapTests,
  NOW,
  substitute,
  testsOf,
  withValue,
  type Known,
} from "../../core/conditions/logic.ts";
import type { Scope } from "../../core/conditions/check/operands.ts";
import type { RecordAction } from "../../core/conditions/relations.ts";
import { leaning } from "../../core/conditions/unknown-values.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import { answerConditions } from "../../data/sql/conditions/answer-conditions.ts";
import { ConditionSql } from "../../data/sql/conditions/condition-sql.ts";
import { followRoutes } from "../../data/sql/conditions/follow-routes.ts";
import type { AdminRequest } from "../admin-request.ts";

/** Asks the database how one person's conditions on related rows come out, for an explanation. */
export class RelatedTests {
  /** With the person's attributes and context left open, so that words hold neither's values. */
  readonly #open: Permissions;
  readonly #known: Known;

  constructor(
    private readonly admin: AdminRequest,
    private readonly permissions: Permissions,
    private readonly check: Check,
  ) {
    const { policy, principal } = permissions;
    const open = { ...principal, attributes: new Map(), hidesContext: true };
    this.#open = new Permissions(policy, open).unscoped;
    this.#known = knownOfCheck(principal, check);
  }

  scopeOf(resource: Resource): Scope {
    return { schema: this.admin.schema, resource, fields: [] };
  }

  /** Whether the asker must not learn how a condition's tests on related rows come out. */
  isVeiled(condition: Condition): boolean {
    const { viewer, schema } = this.admin;
    const tests = testsOf(condition).filter(isRelationTest);
    if (!viewer || tests.length === 0) return false;
    // A `can` could lead to a rule about the attributes of an outsider, which are left open.
    if (hasOpenAttributes(schema, this.permissions.principal)) return true;
    const scope = this.scopeOf(this.check.resource);
    return tests.some((it) =>
      dependsOnHidden(viewer, [this.permissions.unscoped, this.#open], it, scope),
    );
  }

  withoutLacked(condition: Condition, ifUnknown: boolean): Condition {
    return leaning(condition, lackedBy(this.permissions.principal), ifUnknown);
  }

  /** A condition of the check's record, with nothing open but rows, the person and their context. */
  asChecked(condition: Condition): Condition {
    const known: Known = (it) =>
      it[0] === "user" || it[0] === "context" ? undefined : this.#known(it);
    return this.#withOwnActions(substitute(condition, known), this.#open);
  }

  rulesOf({ action, resource }: RecordAction): Condition {
    return withValue(this.#open.grantedOn(action, resource, null), NOW, this.check.now);
  }

  /** In one statement. */
  async answer(
    conditions: readonly Condition[],
    resource: Resource,
    record: object,
  ): Promise<boolean[]> {
    if (conditions.length === 0) return [];
    const closed = conditions.map((it) =>
      this.#withOwnActions(substitute(it, this.#known), this.permissions),
    );
    const [answers] = await this.admin.read((db) =>
      answerConditions(db, this.#builder(), resource, closed, [{ record }]),
    );
    return answers!;
  }

  /** Every step that a condition leads to from a record. Nothing if it follows no relation. */
  async follow(
    condition: Condition,
    resource: Resource,
    record: object,
  ): Promise<Awaited<ReturnType<typeof followRoutes>> | undefined> {
    const routes = routesOf(condition).filter(({ hops }) => hops.length > 0);
    if (routes.length === 0) return undefined;
    return this.admin.read((db) =>
      followRoutes(db, this.#builder(), {
        resource,
        record,
        routes,
        routesOf: (action) => routesOf(this.rulesOf(action)),
        close: (it) => substitute(it, this.#known),
        staysInTenant: this.admin.viewer !== undefined,
      }),
    );
  }

  #builder(): ConditionSql {
    return new ConditionSql(this.permissions, this.check.now, { isForFew: true });
  }

  /** Puts each action's rules in place of a `can` on the check's record itself. */
  #withOwnActions(condition: Condition, permissions: Permissions): Condition {
    const { resource, now } = this.check;
    return mapTests(condition, (test) =>
      test[0] === "can" && test[1][1] === ""
        ? withValue(permissions.unscoped.grantedOn(test[2], resource, null), NOW, now)
        : test,
    );
  }
}
