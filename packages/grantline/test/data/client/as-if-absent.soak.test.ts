// Over generated policies, rows and queries: access.db reads as if hidden rows were not there.
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { emptyDatabase, sql } from "../../../../db/test/support/database.ts";
import { soak } from "../../../../db/test/support/soak.ts";
import { accessOf, connect, errors, TABLES, url } from "../../fixture/shop/app.ts";
import { isEmpty, outcomeOf, sceneOf, Tally } from "./support/outcomes.ts";
import { generatePolicy } from "./support/policies.ts";
import { randomFrom } from "./support/random.ts";
import { generateRead } from "./support/reads.ts";
import { generateRows, hiddenPart, isMark, visiblePart } from "./support/rows.ts";
import { storePolicy, tablesAt } from "./support/tables.ts";

const QUERIES = Number(process.env.TEST_QUERIES ?? soak(300, 3_000));
const PER_WORLD = QUERIES > 10_000 ? 200 : 50;

const copyUrl = await emptyDatabase();
await sql(copyUrl, TABLES);
const plain = connect({}, copyUrl);
const [whole, copy] = [await tablesAt(url), await tablesAt(copyUrl)];

async function checkWorld(world, tally) {
  const random = randomFrom(1, world);
  const policy = generatePolicy(random);
  const rows = generateRows(random, policy);
  const seen = visiblePart(policy, rows);
  const hidden = hiddenPart(rows, seen);
  await whole.load(rows);
  await copy.load(seen);
  await storePolicy(policy);
  const { db } = await accessOf("ann", policy.tenant);

  for (let at = 0; at < PER_WORLD && !tally.hasFailed; at++) {
    const sceneFor = (isForCopy) =>
      sceneOf(randomFrom(1, world, at), policy, seen, hidden, { isForCopy });
    const scene = sceneFor(false);
    const query = generateRead(scene);
    const got = await outcomeOf(db, query);
    const fault = (what, rest) => tally.fault(what, { world, at, query, got, ...rest });
    tally.count("queries");

    if (got.code === "FORBIDDEN") {
      const hasCause =
        scene.notes.has("sorts inside") || scene.used.some((it) => policy.mayHide(...it));
      if (!hasCause) fault("Refused with nothing to hide");
      tally.count("refused");
      continue;
    }
    if (scene.used.some(([model, field]) => seen[model].some((row) => isMark(row[field]))))
      fault("Answered about a hidden field");
    const wanted = await outcomeOf(plain, generateRead(sceneFor(true)), isMark);
    const isSame =
      wanted.code === "P2025"
        ? got.code === "NOT_FOUND"
        : !got.code && isDeepStrictEqual(got, wanted);
    if (!isSame) fault("Differs from the copy", { wanted });

    const meetsHidden = [...scene.reached].some((it) => hidden[it].length > 0);
    tally.count("answered", !got.code);
    tally.count("telling", meetsHidden && !isEmpty(got.value));
    tally.count(query.steps ? "fluent" : query.operation, !isEmpty(got.value));
  }
}

test(
  "a read equals plain Prisma on a copy without the hidden rows",
  { timeout: 180_000 + QUERIES * 200 },
  async () => {
    const tally = new Tally();
    for (let world = 0; world * PER_WORLD < QUERIES && !tally.hasFailed; world++) {
      await checkWorld(world, tally);
      if (world % 10 === 9) tally.report("As if absent, so far");
    }
    tally.report("As if absent");
    expect(tally.faults.join("\n\n")).toBe("");
    expect(errors).toEqual([]);

    const { queries, answered, telling, ...kinds } = tally.counts;
    expect(answered / queries).toBeGreaterThan(0.8);
    expect(telling / queries).toBeGreaterThan(0.35);
    expect(Object.keys(kinds)).toHaveLength(10);
    expect(Object.keys(kinds).filter((it) => kinds[it] === 0)).toEqual([]);
  },
);
