import { actionsOf } from "../../core/catalog/lookup.ts";
import { isToOne } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Caller } from "../caller.ts";
import { entriesOf, knownArguments } from "../prisma/arguments.ts";
import type { PlainObject } from "../prisma/types.ts";
import {
  assertIncludeDepth,
  checkedArguments,
  GROUPING,
  LISTING,
  SELECTING,
  STRATEGIES,
} from "./checked-arguments.ts";
import { AGGREGATES, staysInTenant } from "./checked-order.ts";
import { placeOf, Reader } from "./reader.ts";

const ARGUMENTS = [LISTING, SELECTING, GROUPING, AGGREGATES, STRATEGIES].flat();

/** With one of these, which related rows come back depends on others that may be hidden. */
const CHOOSING = ["where", "take", "skip", "distinct"];

/**
 * The arguments for `access.query`. The app runs them and masks the rows, so what the enforcing
 * client does with a second statement or a wider selection is refused here.
 */
export function checkedQuery(caller: Caller, resource: Resource, query: unknown): PlainObject {
  const reader = new Reader(caller, resource, false);
  const checked = checkedLevel(reader, resource, query, 0);
  if (!isMaskable(reader, resource, checked.select)) {
    for (const [key, wanted] of entriesOf(checked.select))
      if (wanted === true && key !== "_all" && key !== "_count")
        reader.assertSees(placeOf(resource), key);
  }
  return checked;
}

/** `mask` drops the hidden fields of rows. It cannot do that for what `count` makes of a `select`. */
function isMaskable({ permissions }: Reader, resource: Resource, select: unknown): boolean {
  const selected = entriesOf(select).map(([key]) => key);
  const { reads = [] } = permissions.rules(resource.read!, resource);
  // The caller may add a relation before the query runs, but `count` takes none.
  const needed = reads.map(([path]) => path).filter((path) => resource.fields.includes(path));
  return !selected.includes("_all") && needed.every((field) => selected.includes(field));
}

function checkedLevel(
  reader: Reader,
  resource: Resource,
  query: unknown,
  depth: number,
): PlainObject {
  const args = knownArguments("A query", Object.fromEntries(entriesOf(query)), ARGUMENTS);
  // Prisma looks up the cursor's row without the filter, and so shows where a hidden row sorts.
  if ("cursor" in args)
    throw badRequest(
      "Prisma's cursor can reveal a hidden record. Use access.db, or page with skip or where.",
    );
  const checked = checkedArguments(reader, resource, args);
  for (const name of ["select", "include"].filter((it) => entriesOf(args[it]).length > 0)) {
    const entries = entriesOf(args[name]).map(([key, inner]) => {
      if (key === "_count") return [key, checkedCounts(reader, resource, inner, depth)];
      // `mask` drops a relation that the catalog lacks, and all that is under it.
      if (entriesOf(inner).length === 0 || !resource.relations.has(key)) return [key, inner];
      return [key, checkedRelation(reader, resource, key, inner, depth, false)];
    });
    checked[name] = Object.fromEntries(entries);
  }
  return checked;
}

function checkedCounts(
  reader: Reader,
  resource: Resource,
  counts: unknown,
  depth: number,
): unknown {
  if (counts === false) return counts;
  const select = (counts as PlainObject | null)?.select;
  if (entriesOf(select).length === 0) {
    // It counts every relation, and takes no filter.
    for (const relation of resource.relations.keys()) {
      if (isToOne(resource, relation)) continue;
      reader.assertSees(placeOf(resource), relation);
      if (!staysInTenant(reader, resource, relation)) reader.refuse(relation);
    }
    return counts;
  }
  const checked = entriesOf(select).map(([relation, inner]) => {
    if (inner === false) return [relation, inner];
    if (resource.relations.has(relation))
      return [relation, checkedRelation(reader, resource, relation, inner, depth, true)];
    return entriesOf(inner).length === 0 ? [relation, inner] : reader.refuse(relation);
  });
  return { select: Object.fromEntries(checked) as PlainObject };
}

function checkedRelation(
  reader: Reader,
  resource: Resource,
  relation: string,
  query: unknown,
  depth: number,
  isCounted: boolean,
): PlainObject {
  assertIncludeDepth(depth);
  const checked = checkedLevel(reader, reader.targetOf(resource, relation), query, depth + 1);
  if (!isCounted && !CHOOSING.some((name) => name in checked)) return checked;

  const key = resource.foreignKeys.get(relation);
  if (key !== undefined && !reader.alwaysSees(resource, key)) reader.refuse(relation);
  if (resource.attributes.has(relation) && isReadByRules(reader, resource, relation)) {
    throw badRequest(
      `The rules read ${quoted(relation)}, and would take one that a filter left out for none. Include it whole: mask drops it if it is hidden.`,
    );
  }
  const visible = reader.visibleAcross(resource, relation) ?? {};
  return { ...checked, where: { AND: [visible, checked.where ?? {}] } };
}

function isReadByRules({ permissions }: Reader, resource: Resource, relation: string): boolean {
  return actionsOf(resource).some((action) =>
    permissions.rules(action, resource).reads?.some(([path]) => path.split(".")[0] === relation),
  );
}
