import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, GrantlineError, notFound } from "../../core/errors.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { knownArguments, narrowed } from "../prisma/arguments.ts";
import { keyText, pick, whereAmong } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import { SELECTING } from "../reads/checked-arguments.ts";
import { applyMask } from "../reads/mask.ts";
import { planSelection, type Level } from "../reads/read-plan.ts";
import { Reader } from "../reads/reader.ts";
import { maskedRows, modelsOn, settleCursors } from "../reads/run-plan.ts";
import { withoutRowDetails } from "./database-errors.ts";
import { NestedWrites } from "./nested-writes.ts";
import { RowWriter } from "./row-writer.ts";
import { WritePlanner, type RowData } from "./write-plan.ts";

type Rows = readonly PlainObject[];

const OURS = ["action", "unchecked"];
const RESULT = [...SELECTING, "relationLoadStrategy"];

/** Each write, with the arguments that it accepts. */
export const WRITES = {
  create: ["data", ...RESULT, ...OURS],
  createMany: ["data", "skipDuplicates", ...OURS],
  createManyAndReturn: ["data", "skipDuplicates", ...SELECTING, ...OURS],
  update: ["where", "data", ...RESULT, ...OURS],
  updateMany: ["where", "data", "limit", ...OURS],
  updateManyAndReturn: ["where", "data", "limit", ...SELECTING, ...OURS],
  upsert: ["where", "create", "update", ...RESULT, ...OURS],
  delete: ["where", ...RESULT, "action"],
  deleteMany: ["where", "limit", "action"],
};

export type Write = keyof typeof WRITES;

/** What the checks put in place of an operation. An extension's hook on it must be on those too. */
const STAND_INS: Partial<Record<Write, Write[]>> = {
  createMany: ["createManyAndReturn"],
  upsert: ["create", "update"],
};

interface Running {
  writer: RowWriter;
  nested: NestedWrites;
  /** The rows as the caller is to get them. `areCurrent` if nothing was written after they were read. */
  results: (rows: Rows, areCurrent: boolean) => Promise<Rows>;
}

/** Runs one of Prisma's writes: all of it, with each row checked, or none. */
export async function write(
  session: Session,
  resource: Resource,
  operation: Write,
  given: unknown,
): Promise<unknown> {
  const args = knownArguments(operation, given, WRITES[operation]);
  const reader = new Reader(session.caller, resource, true);
  for (const standIn of STAND_INS[operation] ?? []) {
    if (session.caller.runtime.client.canStandIn(resource, standIn, operation)) continue;
    throw new Error(
      `A checked ${operation} on ${resource.name} runs as ${standIn}, which an extension of the Prisma client does not treat alike. Extend ${standIn} too.`,
    );
  }
  const run = planWrite(reader, resource, operation, args);
  const selection = pick(
    args,
    Object.keys(args).filter((name) => RESULT.includes(name)),
  );
  const plan = (): Level => planSelection(reader, resource, selection);
  const givesCount = operation.endsWith("Many");
  // A bad selection is refused before anything is written.
  if (!givesCount) plan();

  const attempt = (): Promise<Rows> =>
    RowWriter.run(session, reader, resource, (writer) =>
      run({
        writer,
        nested: new NestedWrites(writer, reader),
        results: async (found, areCurrent) =>
          givesCount ? found : resultsOf(writer, reader, plan(), found, areCurrent),
      }),
    );
  const rows = await attempt()
    .catch((error: unknown) => {
      // Another request has just created the record, which a second look finds.
      if (operation === "upsert" && (error as { code?: unknown } | null)?.code === "P2002")
        return attempt();
      throw error;
    })
    .catch((error: unknown) => {
      throw withoutRowDetails(error);
    });
  return givesCount ? { count: rows.length } : operation.endsWith("AndReturn") ? rows : rows[0];
}

function planWrite(
  reader: Reader,
  resource: Resource,
  operation: Write,
  args: PlainObject,
): (running: Running) => Promise<Rows> {
  const {
    action,
    unchecked = [],
    limit,
    skipDuplicates,
  } = args as {
    action?: string;
    unchecked?: string[];
    limit?: number;
    skipDuplicates?: unknown;
  };
  if (action !== undefined && !resource.actions.includes(action))
    throw badRequest(
      `${quoted(action)} is not an action on the records of ${resource.name}. ${suggest(String(action), resource.actions)}`,
    );
  if (action === resource.read)
    throw badRequest(`${quoted(action)} is the action for seeing a record, and allows no write.`);
  if (!Array.isArray(unchecked) || unchecked.some((it) => typeof it !== "string"))
    throw badRequest("unchecked takes a list of fields.");
  if (limit !== undefined && !(Number.isInteger(limit) && limit >= 0))
    throw badRequest("limit must be a whole number, and cannot be negative.");
  const planner = new WritePlanner(reader);
  const rowOf = (data: unknown, use: "create" | "update" | "flat"): RowData =>
    planner.row({ resource, depth: 0, unchecked }, data, use);
  const isFlat = ({ steps }: RowData): boolean => steps.length === 0;
  // What a soft delete gives back is the record as it was, as for a delete.
  const changing = async (
    { results }: Running,
    rows: Rows,
    areCurrent: boolean,
    change: () => Promise<Rows>,
  ): Promise<Rows> => {
    if (action !== "delete") return results(await change(), areCurrent);
    const before = await results(rows, true);
    await change();
    return before;
  };
  const updating = (running: Running, row: PlainObject, data: RowData): Promise<Rows> =>
    changing(running, [row], isFlat(data), async () => [
      await running.nested.update(resource, row, data, action),
    ]);
  const creating = async ({ nested, results }: Running, data: RowData): Promise<Rows> =>
    results([await nested.create(resource, data, action)], isFlat(data));

  switch (operation) {
    case "create": {
      const data = rowOf(args.data, "create");
      return (running) => creating(running, data);
    }
    case "createMany":
    case "createManyAndReturn": {
      const rows = [args.data].flat().map((data) => rowOf(data, "flat"));
      return async ({ writer, results }) =>
        results(
          await writer.create(
            resource,
            action ?? "create",
            rows,
            "createManyAndReturn",
            skipDuplicates === true,
          ),
          true,
        );
    }
    case "update":
    case "upsert": {
      const where = planner.unique(resource, args.where);
      const data = rowOf(operation === "update" ? args.data : args.update, "update");
      const create = operation === "upsert" && rowOf(args.create, "create");
      return async (running) => {
        const row = await running.nested.findOne(resource, where);
        if (row) return updating(running, row, data);
        return create ? creating(running, create) : Promise.reject(notFound());
      };
    }
    case "updateMany":
    case "updateManyAndReturn": {
      const [where, data] = [planner.filter(resource, args.where), rowOf(args.data, "flat")];
      return async (running) => {
        const rows = await running.nested.findAll(resource, where, limit);
        return changing(running, rows, true, () =>
          running.writer.update(resource, action ?? "edit", rows, data, operation),
        );
      };
    }
    default: {
      const where =
        operation === "delete"
          ? planner.unique(resource, args.where)
          : planner.filter(resource, args.where);
      return async ({ writer, nested, results }) => {
        const one = operation === "delete" ? await nested.findOne(resource, where) : undefined;
        if (operation === "delete" && !one) throw notFound();
        const rows = one ? [one] : await nested.findAll(resource, where, limit);
        const before = await results(rows, true);
        await writer.delete(resource, action ?? "delete", rows, operation);
        return before;
      };
    }
  }
}

/** It runs inside the transaction, so a write whose result cannot be given is undone. */
async function resultsOf(
  { session, tx }: RowWriter,
  reader: Reader,
  level: Level,
  rows: Rows,
  areCurrent: boolean,
): Promise<Rows> {
  const { resource, mask, args } = level;
  // Whoever made or changed a record may know its key, even if they cannot see it now.
  if (mask.shown.every(({ name }) => resource.key.includes(name)) && mask.shown.length > 0)
    return rows.map((row) =>
      pick(
        row,
        mask.shown.map(({ name }) => name),
      ),
    );

  let results: (PlainObject | undefined)[];
  if (areCurrent && rows.every((row) => mask.shown.every((it) => !it.mask && it.name in row))) {
    const seeing = rows.map((row) => [resource.read!, resource.name, row] as const);
    await session.caller.askDatabase(seeing, { db: tx });
    results = rows.map((row) => applyMask(session.decide, { ...mask, checks: [undefined] }, row));
  } else {
    const models = modelsOn(session, tx);
    await settleCursors(models, level);
    const among = whereAmong(resource.key, rows);
    const where = narrowed(among, reader.visibleAmong(resource, { where: among }));
    const found = await models(resource).findEvery({ ...args, where }, rows.length);
    const masked = await maskedRows(session, tx, level, found);
    const byKey = new Map(found.map((row, at) => [keyText(resource, row), masked[at]]));
    results = rows.map((row) => byKey.get(keyText(resource, row)));
  }
  if (!results.includes(undefined)) return results as Rows;
  throw new GrantlineError(
    "FORBIDDEN",
    "You could not see the record after this write, so it was not made.",
    {
      cause: new Error("To write a record that the caller may not see, select only its key."),
    },
  );
}
