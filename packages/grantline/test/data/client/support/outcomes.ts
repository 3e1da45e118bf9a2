// Runs generated queries, and gives what came of them in a form that can be compared.
import { inspect } from "node:util";
import { db } from "../../../fixture/shop/app.ts";
import { seed } from "./random.ts";

/** What generators work from, and where they note what a query touches. */
export const sceneOf = (random, policy, seen, telling, options) => ({
  random,
  policy,
  seen,
  telling,
  columns: db.order.fields,
  used: [],
  claims: [],
  reached: new Set(),
  notes: new Set(),
  ...options,
});

/** A list with no `orderBy` is sorted. Fields for which `isDropped` holds are left out. */
function comparable(value, args, isDropped) {
  if (Array.isArray(value)) {
    const items = value.map((it) => comparable(it, args, isDropped));
    return args?.orderBy
      ? items
      : items
          .map((it) => JSON.stringify(it))
          .sort()
          .map((it) => JSON.parse(it));
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return value;
  if (value.toJSON) return `decimal ${value.toJSON()}`;
  const inner = args?.select ?? args?.include;
  const keys = Object.keys(value).filter((key) => !isDropped(value[key]));
  return Object.fromEntries(
    keys.sort().map((it) => [it, comparable(value[it], inner?.[it], isDropped)]),
  );
}

export async function outcomeOf(
  client,
  { model, operation, args, steps = [] },
  isDropped = () => false,
) {
  try {
    let call = client[model][operation](args);
    for (const [relation, inner] of steps) call = call[relation](inner);
    return { value: comparable(await call, steps.length > 0 ? steps.at(-1)[1] : args, isDropped) };
  } catch (error) {
    return { code: error.code ?? error.name, message: error.message };
  }
}

export function isEmpty(value) {
  if (typeof value !== "object" || value === null) return !value;
  return Object.values(value).every(isEmpty);
}

/** Counts the kinds of case that a run met, and keeps its first few faults. */
export class Tally {
  counts = {};
  faults = [];

  count(kind, isMet = true) {
    this.counts[kind] = (this.counts[kind] ?? 0) + Number(Boolean(isMet));
  }

  fault(what, details) {
    this.count("faults");
    const text = inspect(details, { depth: null, breakLength: Infinity, compact: true });
    this.faults.push(`${what}, with TEST_SEED=${seed}: ${text}`);
    if (process.env.TEST_QUERIES) process.stdout.write(`${this.faults.at(-1)}\n`);
  }

  get hasFailed() {
    return this.faults.length >= 8;
  }

  /** A run of a chosen size says, as it goes, what it has covered. */
  report(name) {
    if (process.env.TEST_QUERIES)
      process.stdout.write(`${name}, seed ${seed}: ${JSON.stringify(this.counts)}\n`);
  }
}
