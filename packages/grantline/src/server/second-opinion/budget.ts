import { setTimeout as sleep } from "node:timers/promises";

/** After this long, the work lets requests run. */
const SLICE_MS = 2;
/** The most work that one decision may take. */
const MAX_DECISION_MS = 2_000;
/** The time that an idle server saves up. */
const MAX_CREDIT_MS = 500;

/** Stock Casbin takes too long on these rows. */
export class TooSlow extends Error {}

/** Keeps background work to a share of the time. No wait keeps the process alive, and `end` cuts them short. */
export class TimeBudget {
  readonly #ending = new AbortController();
  #credit = MAX_CREDIT_MS;
  #creditedAt = performance.now();
  #sliceStart = 0;
  #worked = 0;

  constructor(private readonly share: number) {}

  get hasEnded(): boolean {
    return this.#ending.signal.aborted;
  }

  end(): void {
    this.#ending.abort();
  }

  async wait(milliseconds: number): Promise<void> {
    const options = { ref: false, signal: this.#ending.signal };
    await sleep(Math.min(milliseconds, 2 ** 31 - 1), undefined, options).catch(() => undefined);
  }

  /** Runs work, and then rests until it is paid for. Time spent waiting for the database counts. */
  async spend(work: () => Promise<void>): Promise<void> {
    await this.wait(0);
    if (this.hasEnded) return;
    const start = performance.now();
    const saved = this.#credit + (start - this.#creditedAt) * this.share;
    await work();
    this.#creditedAt = performance.now();
    this.#credit = Math.min(saved, MAX_CREDIT_MS) - (this.#creditedAt - start) * (1 - this.share);
    if (this.#credit < 0) await this.wait(-this.#credit / this.share);
  }

  /** Starts the clock for one decision's calls of `pause`. */
  beginDecision(): void {
    [this.#sliceStart, this.#worked] = [performance.now(), 0];
  }

  /** For `enforce` to call before each rule, and to await. It always gives true. */
  readonly pause = (): true | Promise<true> => {
    this.#ending.signal.throwIfAborted();
    const slice = performance.now() - this.#sliceStart;
    if (slice < SLICE_MS) return true;
    this.#worked += slice;
    if (this.#worked > MAX_DECISION_MS) throw new TooSlow();
    return this.wait(0).then(() => {
      this.#sliceStart = performance.now();
      return true;
    });
  };
}
