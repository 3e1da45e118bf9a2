import { expect, test } from "vitest";
import { db, serve } from "../../../fixture/drive/app.ts";
import { catalog } from "../../../fixture/drive/catalog.ts";
import { addChain, everyoneMay, grant, treeRules } from "./support.ts";

test("a recursive rule is never costly enough for PostgreSQL to compile it first", async () => {
  await everyoneMay(treeRules);
  const [top, leaf] = await addChain("top", "leaf");
  await grant(top, "ann");
  const statements = [];
  const noting = db.$extends({
    query: { $queryRawUnsafe: ({ args, query }) => (statements.push(args), query(args)) },
  });
  const access = await serve(catalog, { db: noting }).accessOf("ann");
  expect(await access.db.folder.count()).toBe(2);
  expect((await access.check("show", "folders", leaf)).allowed).toBe(true);

  const recursive = statements.filter(([text]) => text.includes("RECURSIVE"));
  expect(recursive.length).toBeGreaterThan(1);
  for (const [text, ...values] of recursive) {
    const [row] = await db.$queryRawUnsafe(`EXPLAIN (FORMAT JSON) ${text}`, ...values);
    // Compiling starts at 100,000 by default. Even on these few rows, the query alone costs hundreds.
    expect(row["QUERY PLAN"][0].Plan["Total Cost"]).toBeLessThan(1);
  }
});
