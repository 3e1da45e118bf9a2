import { alwaysSees } from "../../core/analysis/visibility.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import { hideableKeysBack } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { and, NOW, withValue } from "../../core/conditions/logic.ts";
import { badRequest, forbidden } from "../../core/errors.ts";
import type { Condition } from "../../core/snapshot/format.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { Caller } from "../caller.ts";
import { narrowed } from "../prisma/arguments.ts";
import { laterFiltersIn } from "../prisma/later-filter.ts";
import type { PlainObject } from "../prisma/types.ts";
import { fewFirst, type Among } from "./few-first.ts";
import { RuleFilters } from "./rule-filters.ts";
import { whereReadable } from "../prisma/conditions/where.ts";

const MAX_DEPTH = 64;

/** A model in a filter or a sort, and the relations that lead to it. */
export interface Place {
  resource: Resource;
  path: readonly string[];
  depth: number;
  /** Whether it is under `NOT`, or a relation filter that negates. */
  isNegated?: boolean;
}

export function placeOf(resource: Resource): Place {
  return { resource, path: [], depth: 0 };
}

export function deeper(place: Place, negates = false): Place {
  if (place.depth >= MAX_DEPTH) throw badRequest(`A filter can nest ${MAX_DEPTH} levels.`);
  return { ...place, depth: place.depth + 1, isNegated: place.isNegated || negates };
}

/** What one caller may see, for the checks of one query. */
export class Reader {
  readonly permissions: Permissions;
  readonly filters: RuleFilters;
  /** Whether each record is to come with the database's answers for every action. */
  carriesAnswers = false;

  constructor(
    readonly caller: Caller,
    /** The resource that the query is about. */
    private readonly root: Resource,
    /** Whether a filter or a sort may cross a relation that is partly hidden. */
    readonly crossesHidden: boolean,
  ) {
    this.permissions = caller.permissions;
    this.filters = new RuleFilters(caller.permissions, caller.now);
  }

  /** Throws for a path, such as `category.ownerId`, that is hidden from the caller. */
  refuse(path: string): never {
    const { read, name } = this.root;
    this.caller.record({ allowed: false, code: "hidden-field" }, read!, name, undefined, path);
    throw forbidden(`You cannot filter or sort by ${quoted(path)}: it is hidden from you.`);
  }

  alwaysSees(resource: Resource, name: string): boolean {
    return alwaysSees(this.permissions, resource, [name], this.caller.now);
  }

  assertSees({ resource, path }: Place, name: unknown): void {
    const { model, fields, links } = resource;
    // A zod catalog lacks the columns that it hides, so there an unknown name may be one of them.
    if (this.crossesHidden && model && !fields.includes(String(name)) && !links.has(String(name)))
      throw badRequest(
        `${quoted(name)} is not a field of ${resource.name}. ${suggest(String(name), fields)}`,
      );
    if (!this.alwaysSees(resource, String(name))) this.refuse([...path, String(name)].join("."));
  }

  targetOf(resource: Resource, relation: string): Resource {
    return resourceNamed(this.permissions.schema, resource.relations.get(relation)!);
  }

  /** The far end of a relation that a filter or a sort goes through. */
  across(place: Place, relation: string): Place {
    const key = place.resource.foreignKeys.get(relation);
    const path = [...place.path, relation];
    if (!this.crossesHidden) this.assertSees(place, relation);
    else if (key !== undefined && !this.alwaysSees(place.resource, key))
      this.refuse(path.join("."));
    return { ...deeper(place), resource: this.targetOf(place.resource, relation), path };
  }

  /** When the caller sees a record, and on it these fields. */
  seen(resource: Resource, fields: readonly string[] = []): Condition {
    const { permissions, caller } = this;
    const read = resource.read!;
    if (this.crossesHidden && caller.runtime.deciders.has(`${resource.name}.${read}`))
      throw new Error(
        `${quoted(read)} on ${resource.name} has a decider, which a query cannot ask.`,
      );
    const parts = [null, ...fields].map((field) => permissions.grantedOn(read, resource, field));
    return withValue(and([permissions.boundary(read, resource), ...parts]), NOW, caller.now);
  }

  /** Whether the rules for seeing a resource read into Json. */
  readsJson(resource: Resource): boolean {
    const { reads = [] } = this.permissions.rules(resource.read!, resource);
    return reads.some(([, , , shape]) => shape?.json);
  }

  /** A filter for the records that the caller sees, or nothing if that is all. */
  visible(resource: Resource, fields: readonly string[] = []): PlainObject | undefined {
    const seen = this.seen(resource, fields);
    const AND = [
      ...(seen === true ? [] : this.filters.matching(seen, resource).AND),
      ...whereReadable(this.permissions, resource.read!, resource),
    ];
    return AND.length === 0 ? undefined : { AND };
  }

  /** `visible`, for a query with this filter of its own and no other use. */
  visibleAmong(resource: Resource, among: Among): PlainObject | undefined {
    const filter = this.visible(resource);
    if (!filter || !resource.asksDatabase || laterFiltersIn(filter).length === 0) return filter;
    const condition = this.seen(resource);
    const ownTests = this.filters.apartFromLists(condition, resource);
    // PostgreSQL can look up a row's own key. For "a grant, or a listed parent", it reads the table.
    const seeing = { action: resource.read!, resource };
    const isTree = this.permissions.cycleOf(seeing).length === 1;
    const listed = isTree ? narrowed(ownTests, this.filters.listOfAction(seeing)) : filter;
    return fewFirst(this.caller, resource, { condition, filter: listed, ownTests }, among);
  }

  /** `visible` at the far end of a relation, which gives away the key that those records hold. */
  visibleAcross(resource: Resource, relation: string): PlainObject | undefined {
    const target = this.targetOf(resource, relation);
    return this.visible(target, hideableKeysBack(resource, relation, target));
  }
}
