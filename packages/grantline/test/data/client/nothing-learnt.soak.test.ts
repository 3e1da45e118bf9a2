// Over generated policies, rows and queries: what a caller cannot see does not change what they get.
import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { longTest } from "../../../../db/test/support/soak.ts";
import { accessOf, errors, url } from "../../fixture/shop/app.ts";
import { limitMet } from "./support/limits.ts";
import { find, idOf, NAMES } from "./support/models.ts";
import { isEmpty, outcomeOf, sceneOf, Tally } from "./support/outcomes.ts";
import { generatePolicy } from "./support/policies.ts";
import { randomFrom } from "./support/random.ts";
import { generateRead } from "./support/reads.ts";
import { generateRows, generateTwin, hiddenPart, visiblePart } from "./support/rows.ts";
import { storePolicy, tablesAt } from "./support/tables.ts";
import { generateWrite } from "./support/writes.ts";

const QUERIES = Number(process.env.TEST_QUERIES ?? 1_500);
const PER_WORLD = QUERIES > 10_000 ? 200 : 50;

const tables = await tablesAt(url);

/** Runs each case on these rows as they are at first. */
async function runAll(db, policy, rows, cases) {
  await tables.load(rows);
  const before = await tables.read();
  const runs = [];
  for (const { query, isWrite, isJoined } of cases) {
    // The refusal is caught, so the transaction commits.
    const outcome = await (isJoined
      ? db.$transaction((tx) => outcomeOf(tx, query), { timeout: 180_000, maxWait: 180_000 })
      : outcomeOf(db, query));
    const after = isWrite ? await tables.read() : before;
    const hasChanged = isWrite && !isDeepStrictEqual(after, before);
    runs.push({
      rows: before,
      outcome,
      after,
      hasChanged,
      seenAfter: isWrite && visiblePart(policy, after),
    });
    if (hasChanged) await tables.load(rows);
    if (after.policy !== before.policy) await storePolicy(policy);
  }
  return runs;
}

/** Only a deletion's cascade may reach a hidden row. */
function touchesHidden({ seen, notes }, { rows, after, seenAfter }) {
  if (notes.has("deletes")) return false;
  const hidden = hiddenPart(rows, seen);
  const isKept = (model, row) =>
    find(seenAfter, model, idOf(model, row)) ||
    isDeepStrictEqual(find(after, model, idOf(model, row)), row);
  return NAMES.some((model) => hidden[model].some((row) => !isKept(model, row)));
}

function judge({ scene, query, isWrite }, runs, tally, place) {
  const [first, second] = runs;
  const fault = (what) =>
    tally.fault(what, { ...place, query, outcomes: runs.map((it) => it.outcome) });
  const { code, value } = first.outcome;
  tally.count("queries");
  if (!isWrite) {
    tally.count("reads");
    tally.count("reads with a result", !isEmpty(value));
    if (!isDeepStrictEqual(first.outcome, second.outcome)) fault("A read tells the twins apart");
    return;
  }

  tally.count("writes");
  tally.count("writes stored", first.hasChanged);
  tally.count("writes refused", code !== undefined);
  if (code) tally.count(code);
  for (const kind of [query.operation, ...scene.notes])
    if (kind === query.operation || kind.startsWith("nested"))
      tally.count(`stored ${kind}`, first.hasChanged);
  if (runs.some((it) => it.outcome.code && it.hasChanged))
    fault("A refused write stored something");
  if (runs.some((it) => it.hasChanged && touchesHidden(scene, it)))
    fault("A write changed a hidden row");
  const isAlike = (part) => isDeepStrictEqual(first[part], second[part]);
  if (isAlike("outcome") && isAlike("seenAfter")) return;
  const limit = limitMet(scene, first) ?? limitMet(scene, second);
  if (!limit)
    return fault(
      isAlike("outcome")
        ? "What a write leaves in sight tells the twins apart"
        : "A write tells the twins apart",
    );
  tally.count("within limits");
  tally.count(limit);
}

async function checkWorld(world, tally) {
  const random = randomFrom(2, world);
  const policy = generatePolicy(random);
  const rows = generateRows(random, policy);
  const twin = generateTwin(random, policy, rows);
  const seen = visiblePart(policy, rows);
  const [lost, gained] = [hiddenPart(rows, twin), hiddenPart(twin, rows)];
  const inOneOnly = Object.fromEntries(NAMES.map((it) => [it, [...lost[it], ...gained[it]]]));
  const cases = Array.from({ length: PER_WORLD }, () => {
    const scene = sceneOf(random, policy, seen, inOneOnly, { isRough: true });
    const isWrite = random.chance(0.6);
    const query = isWrite ? generateWrite(scene) : generateRead(scene);
    return { scene, query, isWrite, isJoined: random.chance(0.15) };
  });
  await storePolicy(policy);
  const { db } = await accessOf("ann", policy.tenant);
  const [first, second] = [
    await runAll(db, policy, rows, cases),
    await runAll(db, policy, twin, cases),
  ];

  const [a, b] = [first[0].rows, second[0].rows];
  expect(visiblePart(policy, b)).toEqual(visiblePart(policy, a));
  for (const model of NAMES)
    tally.count("tables that differ", !isDeepStrictEqual(a[model], b[model]));
  for (const [at, it] of cases.entries()) judge(it, [first[at], second[at]], tally, { world, at });
  await tables.tidy();
}

longTest(
  "hidden data changes no result and no error, and a refused write stores nothing",
  { timeout: 180_000 + QUERIES * 400 },
  async () => {
    const tally = new Tally();
    let worlds = 0;
    while (worlds * PER_WORLD < QUERIES && !tally.hasFailed) {
      await checkWorld(worlds++, tally);
      if (worlds % 10 === 0) tally.report("Nothing learnt, so far");
    }
    tally.report("Nothing learnt");
    expect(tally.faults.join("\n\n")).toBe("");
    expect(errors).toEqual([]);

    const share = (part, whole) => (tally.counts[part] ?? 0) / tally.counts[whole];
    expect(tally.counts["tables that differ"] / (worlds * NAMES.length)).toBeGreaterThan(0.6);
    expect(share("reads with a result", "reads")).toBeGreaterThan(0.3);
    expect(share("writes stored", "writes")).toBeGreaterThan(0.2);
    expect(share("writes refused", "writes")).toBeGreaterThan(0.2);
    expect(share("within limits", "writes")).toBeLessThan(0.1);
  },
);
