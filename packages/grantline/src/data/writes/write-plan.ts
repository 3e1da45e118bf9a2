// A write's `data`, read and checked before any statement is sent.
import type { Link, Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { entriesOf, knownArguments } from "../prisma/arguments.ts";
import { isPlainObject, type PlainObject } from "../prisma/types.ts";
import { assertInCatalog, checkedFilter } from "../reads/checked-filters.ts";
import { placeOf, type Reader } from "../reads/reader.ts";

export const MAX_WRITTEN_ROWS = 10_000;
const MAX_NESTED_DEPTH = 8;
const MAX_NESTED_STEPS = 1_000;

/** The values for one row, and what to do through its relations. */
export interface RowData {
  values: PlainObject;
  /** The columns that field rules skip. */
  unchecked: readonly string[];
  steps: Step[];
}

/** One nested write. */
export type Step = { relation: string; link: Link; target: Resource } & Action;

type Action =
  | { kind: "create"; rows: RowData[]; isMany: boolean; skipDuplicates: boolean }
  | { kind: "connect" | "disconnect" | "delete" | "deleteMany"; where: PlainObject }
  | { kind: "set"; wheres: PlainObject[] }
  | { kind: "connectOrCreate"; where: PlainObject; create: RowData }
  | { kind: "update" | "updateMany"; where: PlainObject; update: RowData }
  | { kind: "upsert"; where: PlainObject; create: RowData; update: RowData };

const ON_CREATE = ["create", "connect", "connectOrCreate"];
const ON_UPDATE = [...ON_CREATE, "disconnect", "delete", "update", "upsert"];
const ON_LISTS = {
  create: ["createMany"],
  update: ["createMany", "set", "updateMany", "deleteMany"],
};

/** `flat` is for the `Many` forms, which take no nested write. */
type Use = "create" | "update" | "flat";

interface At {
  resource: Resource;
  depth: number;
  /** Such as `authorId`, or `comments.authorId` for a nested row. */
  unchecked: readonly string[];
}

export class WritePlanner {
  #stepsLeft = MAX_NESTED_STEPS;
  #rowsLeft = MAX_WRITTEN_ROWS;

  constructor(private readonly reader: Reader) {}

  filter(resource: Resource, where: unknown = {}): PlainObject {
    const checked = checkedFilter(this.reader, placeOf(resource), where);
    if (!isPlainObject(checked)) throw badRequest("A where must be an object.");
    return checked;
  }

  /** A `where` that must name one record. Without this, a value left undefined would pick any. */
  unique(resource: Resource, where: unknown): PlainObject {
    const checked = this.filter(resource, where);
    const namesOne = Object.entries(checked).some(
      ([name, value]) =>
        Object.hasOwn(resource.model?.compoundKeys ?? {}, name) ||
        (resource.fields.includes(name) && value !== null && !isPlainObject(value)),
    );
    if (!namesOne)
      throw badRequest(`This where must name one record of ${resource.name} by a unique key.`);
    return checked;
  }

  row({ resource, depth, unchecked }: At, data: unknown, use: Use): RowData {
    if (typeof data !== "object" || data === null || Array.isArray(data))
      throw badRequest(`The data for ${resource.name} must be an object.`);
    if (--this.#rowsLeft < 0) throw badRequest(`One call can write ${MAX_WRITTEN_ROWS} records.`);
    const row: RowData = { values: {}, unchecked, steps: [] };
    for (const [name, value] of entriesOf(data)) {
      const link = resource.links.get(name);
      if (!link || use === "flat") {
        // A zod catalog may lack a column that the server sets. A relation must not pass for one.
        const isColumn =
          unchecked.includes(name) && this.reader.caller.runtime.client.hasColumn(resource, name);
        if (!resource.fields.includes(name) && !isColumn)
          throw badRequest(`${quoted(name)} is not a field of ${resource.name}.`);
        row.values[name] = value;
      } else if (link.target === undefined) {
        Object.assign(row.values, this.#keyOutOfReach(resource, name, link, value));
      } else {
        const inner = unchecked.flatMap((it) =>
          it.startsWith(`${name}.`) ? it.slice(name.length + 1) : [],
        );
        const at = {
          resource: this.reader.targetOf(resource, name),
          depth: depth + 1,
          unchecked: inner,
        };
        for (const action of this.#actions(at, name, link, value, use))
          row.steps.push({ relation: name, link, target: at.resource, ...action });
      }
    }
    return row;
  }

  /** A `connect` by key needs nothing of the other model, so it works where the catalog lacks that. */
  #keyOutOfReach(
    resource: Resource,
    relation: string,
    { from, to }: Link,
    value: unknown,
  ): PlainObject {
    const [[kind, where] = [], ...more] = entriesOf(value);
    const key = new Map(entriesOf(where));
    const isKey =
      from.length > 0 &&
      key.size === to.length &&
      to.every((it) => key.has(it) && !isPlainObject(key.get(it)));
    if (kind !== "connect" || more.length > 0 || !isKey)
      assertInCatalog(this.reader, resource, relation);
    return Object.fromEntries(from.map((field, at) => [field, key.get(to[at]!)]));
  }

  #actions(
    at: At,
    relation: string,
    link: Link,
    given: unknown,
    use: "create" | "update",
  ): Action[] {
    if (at.depth > MAX_NESTED_DEPTH)
      throw badRequest(`Writes can nest ${MAX_NESTED_DEPTH} levels.`);
    if (link.from.length === 0 && !link.back)
      throw badRequest(
        `A write through ${quoted(relation)} needs a catalog on the generated schema.`,
      );
    const kinds = [
      ...(use === "create" ? ON_CREATE : ON_UPDATE),
      ...(link.list ? ON_LISTS[use] : []),
    ];
    const writes = knownArguments(`The write of ${quoted(relation)}`, given, kinds);
    return Object.entries(writes).flatMap(([kind, value]) => {
      if (Array.isArray(value) && !link.list)
        throw badRequest(`${quoted(relation)} takes no list.`);
      if (value === false && !link.list) return [];
      const items: unknown[] = Array.isArray(value) ? value : [value];
      const isOneStep = kind === "create" || kind === "set";
      const actions = isOneStep
        ? [this.#whole(at, kind, items)]
        : items.map((it) => this.#each(at, link, kind, it));
      return actions.map((action) => this.#counted(action));
    });
  }

  #counted(action: Action): Action {
    const nested =
      action.kind === "create" ? action.rows.filter(({ steps }) => steps.length > 0) : [];
    this.#stepsLeft -= 1 + nested.length + (action.kind === "set" ? action.wheres.length : 0);
    if (this.#stepsLeft < 0)
      throw badRequest(`One call can have ${MAX_NESTED_STEPS} nested writes.`);
    return action;
  }

  #whole(at: At, kind: "create" | "set", items: unknown[]): Action {
    if (kind === "set") return { kind, wheres: items.map((it) => this.unique(at.resource, it)) };
    const rows = items.map((it) => this.row(at, it, "create"));
    return { kind, rows, isMany: false, skipDuplicates: false };
  }

  #each(at: At, { list }: Link, kind: string, item: unknown): Action {
    const { resource } = at;
    const parts = (...names: string[]): PlainObject =>
      knownArguments(`A nested ${kind}`, item, names);
    // A to-one relation names its record by itself.
    const one = (where: unknown): PlainObject =>
      list ? this.unique(resource, where) : this.filter(resource, where === true ? {} : where);
    switch (kind) {
      case "createMany": {
        const { data, skipDuplicates } = parts("data", "skipDuplicates");
        const rows = [data].flat().map((it) => this.row(at, it, "flat"));
        return { kind: "create", rows, isMany: true, skipDuplicates: skipDuplicates === true };
      }
      case "connect":
        return { kind, where: this.unique(resource, item) };
      case "connectOrCreate": {
        const { where, create } = parts("where", "create");
        return {
          kind,
          where: this.unique(resource, where),
          create: this.row(at, create, "create"),
        };
      }
      case "disconnect":
      case "delete":
        return { kind, where: one(item) };
      case "deleteMany":
        return { kind, where: this.filter(resource, item) };
      case "updateMany": {
        const { where, data } = parts("where", "data");
        return { kind, where: this.filter(resource, where), update: this.row(at, data, "flat") };
      }
      case "update": {
        const { where, data } =
          list || isWrapped(resource, item) ? parts("where", "data") : { where: {}, data: item };
        return { kind, where: one(where), update: this.row(at, data, "update") };
      }
      default: {
        const { where, create, update } = parts("where", "create", "update");
        const rows = {
          create: this.row(at, create, "create"),
          update: this.row(at, update, "update"),
        };
        return { kind: "upsert", where: one(where), ...rows };
      }
    }
  }
}

/** A to-one `update` takes its data bare, or as `{ where, data }`. */
function isWrapped({ fields }: Resource, item: unknown): boolean {
  const names = entriesOf(item).map(([name]) => name);
  return names.includes("data") && (names.includes("where") || !fields.includes("data"));
}
