import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { withRow } from "../../core/conditions/before-after.ts";
import { and, not, variablesOf } from "../../core/conditions/logic.ts";
import {
  itemIndex,
  ITEMS,
  nameOfAction,
  resourceAt,
  type RecordAction,
} from "../../core/conditions/relations.ts";
import type { Condition, RelationTest, Test } from "../../core/snapshot/format.ts";
import { whereAmong } from "../prisma/key-filters.ts";
import { LaterFilter, laterFiltersIn, unsplittable } from "../prisma/later-filter.ts";
import type { PlainObject } from "../prisma/types.ts";
import { ConditionSql, type Row } from "../sql/conditions/condition-sql.ts";
import { keysOfShortWalk, matchingKeys } from "../sql/conditions/matching-keys.ts";
import type { Sql } from "../sql/statement.ts";
import { whereMatching, whereReadable } from "../prisma/conditions/where.ts";

/** Past this many actions that ask about another, a filter is too deep for Prisma to read quickly. */
const MAX_DEPTH = 3;

/** A list of keys up to this long costs less than finding a way round it. */
const SHORT_LIST = 1_000;

/**
 * What may become a list of keys here. A list is a moment old when the query runs, so it may only
 * let rows in: under a negation, a row made since would get past a deny.
 */
type Listable = "any test" | "an action" | "nothing";

interface Place {
  resource: Resource;
  listable: Listable;
  depth: number;
}

/** Thrown up to the nearest test that can become a list of keys. */
const NOT_IN_PRISMA = new Error("Prisma has no filter for this.");

/** One caller's rules as Prisma filters. What Prisma cannot say, SQL finds, as a list of keys. */
export class RuleFilters {
  constructor(
    private readonly permissions: Permissions,
    private readonly now: number,
  ) {}

  /** The rows on which the caller may take an action. */
  allowing(action: string, resource: Resource): { AND: PlainObject[] } {
    return this.#allowing(this.permissions, action, { resource, listable: "any test", depth: 0 });
  }

  /** The rows that meet a condition whose only open variables are the record's. */
  matching(condition: Condition, resource: Resource): { AND: PlainObject[] } {
    const { AND } = this.#matching(condition, { resource, listable: "any test", depth: 0 });
    // An included relation is a query of its own.
    return { AND: laterFiltersIn(AND).length > 0 ? [...AND, unsplittable(resource)] : AND };
  }

  /** What is left of `matching` if each test that needs a list of keys is taken to pass. */
  apartFromLists(condition: Condition, resource: Resource): { AND: PlainObject[] } {
    return whereMatching(condition, resource, (test, wanted) => {
      const filter = this.#test(test, wanted, { resource, listable: "any test", depth: 0 });
      return laterFiltersIn(filter).length > 0 || filter;
    });
  }

  /** The rows that have an action, as a list of keys. Like a `can`, it knows no scopes. */
  listOfAction(of: RecordAction): PlainObject {
    const { resource } = of;
    return this.#list(
      nameOfAction(of),
      resource,
      (builder, row) => builder.allows(of, row),
      async (db) => {
        const builder = new ConditionSql(this.permissions, this.now);
        const keys = await keysOfShortWalk(db, builder, of, SHORT_LIST);
        return keys && whereAmong(resource.key, keys);
      },
    );
  }

  #allowing(permissions: Permissions, action: string, place: Place): { AND: PlainObject[] } {
    const { now } = this;
    const { AND } = this.#matching(permissions.allowedAt(action, place.resource, now), place);
    return { AND: [...AND, ...whereReadable(permissions, action, place.resource)] };
  }

  #matching(condition: Condition, place: Place): { AND: PlainObject[] } {
    return whereMatching(condition, place.resource, (test, wanted) =>
      this.#test(test, wanted, place),
    );
  }

  #test(test: Test, wanted: boolean, place: Place): PlainObject {
    try {
      if (test[0] !== "some" && test[0] !== "can") throw NOT_IN_PRISMA;
      if (wanted) return this.#related(test, place);
      return { NOT: this.#related(test, { ...place, listable: "nothing" }) };
    } catch (error) {
      if (error !== NOT_IN_PRISMA || place.listable !== "any test") throw error;
      return this.#listOfTest(test, wanted, place.resource);
    }
  }

  #related(test: RelationTest, { resource, listable, depth }: Place): PlainObject {
    const scope = { schema: this.permissions.schema, resource, fields: [] };
    const target = resourceAt(test[1], scope);
    const steps = test[1][1] ? test[1][1].split(".") : [];
    const inner = (may: Listable): Place => ({
      resource: target,
      listable: listable === "nothing" ? listable : may,
      depth: depth + +(test[0] === "can"),
    });
    const last =
      test[0] === "can"
        ? this.#can(test[2], inner("any test"))
        : { [steps.pop()!]: { some: this.#matching(onItsOwn(test[2]), inner("an action")) } };
    return steps.reduceRight<PlainObject>((filter, step) => ({ [step]: { is: filter } }), last);
  }

  #can(action: string, place: Place): PlainObject {
    const of = { action, resource: place.resource };
    const { unscoped } = this.permissions;
    const { reads = [] } = unscoped.rules(action, of.resource);
    // Under a negation, which the caller's own filter can add, Prisma turns its test of a Json type round.
    const readsJson = reads.some(([, , , shape]) => shape?.json);
    if (place.depth <= MAX_DEPTH && !readsJson && unscoped.cycleOf(of).length === 0)
      return this.#allowing(unscoped, action, place);
    if (place.listable === "nothing") throw NOT_IN_PRISMA;
    return this.listOfAction(of);
  }

  #listOfTest(test: Test, wanted: boolean, resource: Resource): PlainObject {
    const inTenant = this.permissions.boundary(resource.read!, resource);
    const condition = and([inTenant, wanted ? test : not(test)]);
    return this.#list(JSON.stringify([resource.name, condition]), resource, (builder, record) =>
      builder.where(condition, { record }),
    );
  }

  #list(
    name: string,
    resource: Resource,
    test: (builder: ConditionSql, row: Row) => Sql,
    findIfShort?: LaterFilter["findIfShort"],
  ): PlainObject {
    const find: LaterFilter["find"] = async (db) => {
      const builder = new ConditionSql(this.permissions, this.now);
      const keys = await matchingKeys(db, builder, resource, (row) => test(builder, row));
      return whereAmong(resource.key, keys);
    };
    return { AND: [new LaterFilter(name, find, findIfShort)] };
  }
}

/** The condition inside a `some`, with the related row as its record. */
function onItsOwn(condition: Condition): Condition {
  if (variablesOf(condition).some((it) => itemIndex(it) < 0)) throw NOT_IN_PRISMA;
  return ITEMS.reduce((it, item, at) => withRow(it, item, ITEMS[at - 1] ?? "record"), condition);
}
