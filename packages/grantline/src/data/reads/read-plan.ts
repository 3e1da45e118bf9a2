import { hideableKeysBack } from "../../core/catalog/relations.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { entriesOf, knownArguments, narrowed } from "../prisma/arguments.ts";
import { selecting } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import { assertIncludeDepth, checkedArguments, LISTING, SELECTING } from "./checked-arguments.ts";
import { assertInCatalog } from "./checked-filters.ts";
import type { Mask, Shown } from "./mask.ts";
import type { Reader } from "./reader.ts";
import { wantedOf } from "./wanted.ts";

/** One level of a read: what to ask of Prisma, and what to pass on. */
export interface Level {
  resource: Resource;
  /** With a `select` that also has all that the rules need. */
  args: PlainObject;
  mask: Mask;
  relations: Map<string, Level>;
  /** The actions that are decided on each row once it has come. */
  decided: readonly string[];
  /** The rows that the caller sees at this level, if not all. */
  visible: PlainObject | undefined;
  /** A to-one include's filter, where the rules need the record whether it matches or not. */
  laterFilter?: unknown;
}

interface Position {
  depth: number;
  /** What each row must still be seen to have. */
  checks: Mask["checks"];
  /** The paths from here that the rules of the levels above read. */
  needed: readonly string[];
}

/** Plans the selection of a query whose other arguments are checked, and whose rows are visible. */
export function planSelection(
  reader: Reader,
  resource: Resource,
  args: PlainObject,
  { depth, checks, needed }: Position = { depth: 0, checks: [], needed: [] },
): Level {
  const wanted = wantedOf(reader, resource, args);
  const open = (fields: readonly string[]): string[] =>
    fields.filter((field) => !reader.alwaysSees(resource, field));
  const canBeSeen = (field: string): boolean =>
    resource.fields.includes(field) &&
    !resource.secret.includes(field) &&
    (!resource.hideable.includes(field) || reader.seen(resource, [field]) !== false);

  const fields = [...wanted.fields].filter(([, sources]) => sources.every(canBeSeen));
  const shown: Shown[] = fields.map(([name, sources]) => ({ name, reveals: open(sources) }));
  const keyOf = (relation: string): string[] =>
    open([resource.foreignKeys.get(relation) ?? []].flat());
  const decides =
    checks.length > 0 ||
    shown.some(({ reveals }) => reveals.length > 0) ||
    [...wanted.relations.keys()].some((relation) => keyOf(relation).length > 0);
  const { carriesAnswers, caller } = reader;
  const decided = carriesAnswers ? resource.actions : decides ? [resource.read!] : [];
  const paths = [...needed, ...decided.flatMap((it) => pathsFor(reader, it, resource))];

  const select = {
    ...selectionOf(reader, resource, paths),
    ...selecting(shown.map(({ name }) => name)),
  };
  const relations = new Map<string, Level>();
  for (const [name, given] of wanted.relations) {
    assertIncludeDepth(depth);
    const beyond = paths.filter((path) => path.split(".")[0] === name).map(restOf);
    const level = planRelation(reader, resource, name, given, depth + 1, beyond);
    relations.set(name, level);
    select[name] = level.args;
    shown.push({ name, reveals: keyOf(name), mask: level.mask });
  }
  const counts = wanted.counts === undefined ? {} : planCounts(reader, resource, wanted.counts);
  if (Object.keys(counts).length > 0) {
    select._count = { select: counts };
    shown.push({ name: "_count", reveals: [] });
  }
  const { include: _, omit: __, ...rest } = args;
  const mask: Mask = { resource, checks, shown, whenHidden: null };
  if (carriesAnswers) mask.finish = (masked, row) => caller.carry(resource, masked, row);
  return { resource, args: { ...rest, select }, mask, relations, decided, visible: undefined };
}

const restOf = (path: string): string => path.split(".").slice(1).join(".");

function pathsFor({ permissions }: Reader, action: string, resource: Resource): string[] {
  const { reads = [], keys = [] } = permissions.rules(action, resource);
  return [...reads.map(([path]) => path), ...keys.flat()];
}

/** A `select` for the key and for these paths. */
function selectionOf(reader: Reader, resource: Resource, paths: readonly string[]): PlainObject {
  const select: PlainObject = selecting(resource.key);
  for (const [step, group] of groupBy(paths, (path) => path.split(".")[0]!)) {
    if (resource.fields.includes(step)) select[step] = true;
    else if (resource.relations.has(step))
      select[step] = {
        select: selectionOf(reader, reader.targetOf(resource, step), group.map(restOf)),
      };
  }
  return select;
}

function planRelation(
  reader: Reader,
  resource: Resource,
  relation: string,
  given: unknown,
  depth: number,
  needed: readonly string[],
): Level {
  const target = reader.targetOf(resource, relation);
  const { list } = resource.links.get(relation)!;
  const known = [...SELECTING, ...(list ? LISTING : ["where"])];
  const own = knownArguments(
    `The include of ${quoted(relation)}`,
    given === true ? {} : given,
    known,
  );
  const { where, ...args } = checkedArguments(reader, target, own);
  const visible = reader.visibleAcross(resource, relation);
  if (list) {
    const filtered = { ...args, where: narrowed(where, visible) };
    return {
      ...planSelection(reader, target, filtered, { depth, checks: [], needed: [] }),
      visible,
    };
  }
  // A required to-one takes no filter, so the rules decide on the record that comes back.
  const checks = visible ? [undefined, ...hideableKeysBack(resource, relation, target)] : [];
  const isLater = where !== undefined && needed.length > 0;
  const now = where === undefined || isLater ? args : { ...args, where };
  const level = planSelection(reader, target, now, { depth, checks, needed });
  return isLater ? { ...level, laterFilter: where } : level;
}

function planCounts(reader: Reader, resource: Resource, given: unknown): PlainObject {
  const lists = [...resource.relations.keys()].filter((it) => resource.links.get(it)!.list);
  const { select = selecting(lists) } = knownArguments("_count", given === true ? {} : given, [
    "select",
  ]);
  const counts = entriesOf(select)
    .filter(([, wanted]) => wanted)
    .map(([relation, wanted]) => {
      assertInCatalog(reader, resource, relation);
      if (!lists.includes(relation)) throw badRequest(`${quoted(relation)} cannot be counted.`);
      const own = knownArguments("A count", wanted === true ? {} : wanted, ["where"]);
      const { where } = checkedArguments(reader, reader.targetOf(resource, relation), own);
      return [relation, { where: narrowed(where, reader.visibleAcross(resource, relation)) }];
    });
  return Object.fromEntries(counts) as PlainObject;
}
