import { canonicalUuid } from "../../core/catalog/column-kinds.ts";
import { sqlStateOf, type Queryable } from "../sql/connection/database.ts";

const INVALID_TEXT = "22P02";
const OUT_OF_RANGE = "22003";

/** Whether a query failed on a value that its column cannot hold, such as a malformed uuid. */
export function isUnfitValue(error: unknown): boolean {
  const { code, message = "" } = (error ?? {}) as { code?: string; message?: string };
  // Prisma's native engine parses a uuid itself.
  if (code === "P2023") return message.includes("UUID");
  return [INVALID_TEXT, OUT_OF_RANGE].includes(sqlStateOf(error) ?? "");
}

/**
 * Looks up ids in a column of unknown type. One that the column cannot hold finds nothing, and
 * does not fail the others. Pass the transaction that `find` runs in, if there is one.
 */
export async function findFitting<Id, Row>(
  ids: readonly Id[],
  find: (ids: Id[]) => Promise<readonly Row[]>,
  tx?: Queryable,
): Promise<readonly Row[]> {
  if (ids.length === 0) return [];
  try {
    return await (tx ? inSavepoint(tx, () => find([...ids])) : find([...ids]));
  } catch (error) {
    if (!isUnfitValue(error)) throw error;
    const fitting = ids.filter(sqlStateOf(error) === OUT_OF_RANGE ? isInt32 : isUuid);
    if (fitting.length === ids.length) throw error;
    return findFitting(fitting, find, tx);
  }
}

function isUuid(id: unknown): boolean {
  return canonicalUuid(String(id)) !== undefined;
}

function isInt32(id: unknown): boolean {
  return Number(id) === (Number(id) | 0);
}

/** A failed statement would otherwise end the whole transaction. */
async function inSavepoint<T>(tx: Queryable, work: () => Promise<T>): Promise<T> {
  await tx.$queryRawUnsafe("SAVEPOINT grantline_lookup");
  try {
    return await work();
  } catch (error) {
    if (isUnfitValue(error)) await tx.$queryRawUnsafe("ROLLBACK TO grantline_lookup");
    throw error;
  }
}
