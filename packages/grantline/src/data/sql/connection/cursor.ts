import { randomUUID } from "node:crypto";
import { loopCollector } from "../../../core/utilities/garbage.ts";
import type { Queryable } from "./database.ts";

/** A query's rows, `size` at a time. They are as of one moment, whatever commits between the pages. */
export async function* pagesOf<Row>(
  tx: Queryable,
  size: number,
  sql: string,
  ...values: unknown[]
): AsyncGenerator<Row[]> {
  const cursor = `"grantline_${randomUUID()}"`;
  await tx.$queryRawUnsafe(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`, ...values);
  const collect = loopCollector();
  let page: Row[];
  do {
    page = (await tx.$queryRawUnsafe(`FETCH ${size} FROM ${cursor}`)) as Row[];
    yield page;
    collect();
  } while (page.length === size);
  await tx.$queryRawUnsafe(`CLOSE ${cursor}`);
}
