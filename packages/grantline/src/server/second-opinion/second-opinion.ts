import { AsyncResource } from "node:async_hooks";
import { LRUCache } from "lru-cache";
import { tenantKey } from "../../core/catalog/keys.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import type { AppClient } from "../../data/prisma/app-client.ts";
import type { Reporter } from "../audit/reporter.ts";
import { questionFor, type Decided } from "../enforcer/comparison.ts";
import type { Head } from "../store/head.ts";
import { TimeBudget, TooSlow } from "./budget.ts";
import { disputedDecision, errorOf } from "./disagreement.ts";
import { enforceSample, type Sample } from "./sample.ts";
import { keyOfRow, hasAdapter, readEnforcer, type TableEnforcer } from "./table-reader.ts";
import { tallyOf, type Counts, type Outcome } from "./tally.ts";

/** The budget of the second opinion. */
export interface SecondOpinionOptions {
  /** The share of decisions that are sampled while there is time for them. Default: 0.05. */
  rate?: number;
  /** The share of the server's time that it may take, waits for the database included. Default: 0.01. */
  timeShare?: number;
  /** The rows that it keeps in memory. A tenant with more is skipped. Default: 5,000. */
  maxRows?: number;
}

/** What this process's second opinions have found since it started. */
export interface SecondOpinionStatus {
  /** `no-adapter`: casbin-prisma-adapter is not installed, or does not take the app's client. */
  state: "on" | "off" | "no-adapter";
  compared: number;
  /** Of those compared. */
  disagreed: number;
  skipped: number;
}

/** The samples that are taken before any is compared. */
const BATCH_SIZE = 10;
/** By then the request has its answer, and a short script has ended. */
const DELAY_MS = 100;
/** A write that made no revision shows only if the table is read again. */
const KEPT_MS = 60_000;
/** What an enforcer with no rows costs, in rows. */
const OVERHEAD = 20;

const NO_ADAPTER = "The second opinion needs casbin-prisma-adapter 1.9 or later.";

/** Decides a sample of decisions again, in the background, with stock Casbin on the table's own rows. */
export class SecondOpinion {
  /** False while a batch is full or being compared, and when it is turned off. */
  isSampling: boolean;
  readonly #rate: number;
  readonly #maxRows: number;
  readonly #budget: TimeBudget;
  readonly #enforcers: LRUCache<string, TableEnforcer | "tooLarge">;
  readonly #batch: (() => Promise<void>)[] = [];
  /** The decisions to let pass before the next sample. */
  #gap: number;
  #state: Promise<SecondOpinionStatus["state"]> | undefined;
  #working: Promise<void> | undefined;
  #isFailing = false;

  /** With no `options` it is on where it can be, and says nothing where it cannot. */
  constructor(
    private readonly client: AppClient,
    private readonly reporter: Reporter,
    private readonly options: SecondOpinionOptions | boolean | undefined,
  ) {
    const {
      rate = 0.05,
      timeShare = 0.01,
      maxRows = 5_000,
    } = Object(options) as SecondOpinionOptions;
    // A test suite counts statements and empties tables, and has `verify`.
    this.isSampling = !!(options ?? process.env.NODE_ENV !== "test");
    if (!this.isSampling) this.#state = Promise.resolve("off");
    this.#rate = rate;
    this.#gap = Math.floor(1 / rate) - 1;
    this.#maxRows = maxRows;
    this.#budget = new TimeBudget(timeShare);
    this.#enforcers = new LRUCache({
      ttl: KEPT_MS,
      maxSize: maxRows + OVERHEAD,
      sizeCalculation: (it) => (it === "tooLarge" ? 1 : it.rows.length + OVERHEAD),
    });
  }

  /** Counts a decision, and says whether to `sample` it. Most checks pay for this, and no more. */
  isDue(): boolean {
    return this.isSampling && this.#gap-- <= 0;
  }

  /** It never throws, and does no more here than copy the record's values. */
  sample(
    permissions: Permissions,
    { head, now, request: scope }: { head: Head; now: number; request: { id: string } },
    decided: Decided,
  ): void {
    // At random, since a fixed step could miss the same check of every request.
    this.#gap = Math.floor(Math.log(1 - Math.random()) / Math.log1p(-this.#rate));
    const tenant = tenantKey(permissions.principal.tenant);
    let compare: () => Outcome | Promise<Outcome>;
    try {
      const request = questionFor(permissions, { ...decided, now });
      const { action, resource, field, allowed } = decided;
      const check = { permissions, head, tenant, now, action, resource, field, allowed };
      compare = () =>
        typeof request === "string"
          ? request
          : this.#compare({ ...check, request, requestId: scope.id });
    } catch (cause) {
      compare = () => this.#failed(cause);
    }
    this.#batch.push(async () => {
      const outcome = await compare();
      if (this.#budget.hasEnded) return;
      tallyOf(head).count(tenant, outcome);
      this.reporter.telemetry.measure(({ opinions }) => opinions.add(1, { outcome }));
    });
    this.isSampling = this.#batch.length < BATCH_SIZE;
    this.#working ??= this.#workOutsideRequest();
  }

  state(): Promise<SecondOpinionStatus["state"]> {
    return (this.#state ??= hasAdapter(this.client).then((isThere) => {
      if (!isThere && this.options) this.reporter.error(new Error(NO_ADAPTER));
      return isThere ? "on" : "no-adapter";
    }));
  }

  async status(counts: Counts): Promise<SecondOpinionStatus> {
    const state = await this.state();
    const { agreed, disagreed, ...skips } = counts;
    const skipped = Object.values(skips).reduce((sum, count) => sum + count);
    return { state, compared: agreed + disagreed, disagreed, skipped };
  }

  /** Drops the samples that wait, and ends once no statement is under way. */
  async close(): Promise<void> {
    this.isSampling = false;
    this.#budget.end();
    await this.#working;
    this.#enforcers.clear();
  }

  // The app's Prisma extensions and its tracer must not take this work for part of a request.
  readonly #workOutsideRequest = AsyncResource.bind(async (): Promise<void> => {
    const budget = this.#budget;
    await budget.wait(DELAY_MS);
    this.isSampling = false;
    const isOn = !budget.hasEnded && (await this.state()) === "on";
    for (const compare of this.#batch.splice(0)) if (isOn) await budget.spend(compare);
    this.#working = undefined;
    this.isSampling = isOn && !budget.hasEnded;
  });

  async #compare(sample: Sample): Promise<Outcome> {
    try {
      const table = await this.#enforcerFor(sample);
      if (typeof table === "string") return table;
      const answer = await enforceSample(table.enforcer, sample, this.#budget);
      this.#isFailing = false;
      if (typeof answer === "string") return answer;
      if (answer === sample.allowed) return "agreed";
      const disputed = disputedDecision(sample, table.rows);
      if (tallyOf(sample.head).noteNew(disputed))
        this.reporter.error(errorOf(disputed, sample, table.rows));
      return "disagreed";
    } catch (cause) {
      return cause instanceof TooSlow ? "tooLarge" : this.#failed(cause);
    }
  }

  async #enforcerFor({ permissions, head, tenant }: Sample): ReturnType<typeof readEnforcer> {
    const { engine, unreadable } = permissions.policy;
    const key = [head.stamp, head.epoch, engine.splitsByTenant && tenant].join("\n");
    const known = this.#enforcers.get(key);
    if (known) return known;
    const quarantined = new Set(unreadable.map(({ row }) => keyOfRow(row)));
    const limits = { budget: this.#budget, maxRows: this.#maxRows };
    const { client } = this;
    const found = await readEnforcer({ client, engine, head, tenant, quarantined, ...limits });
    if (found !== "revisionMoved") this.#enforcers.set(key, found);
    return found;
  }

  /** An outage is reported once. */
  #failed(cause: unknown): "failed" {
    if (!this.#isFailing && !this.#budget.hasEnded)
      this.reporter.error(new Error("A second opinion could not be had.", { cause }));
    this.#isFailing = true;
    return "failed";
  }
}
