import { setTimeout as sleep } from "node:timers/promises";

/** After this long, the work lets requests run. */
const SLICE_MS = 2;
/** The longest that it may keep them waiting where it cannot pause. */
const MAX_BLOCKING_MS = 25;
/** The most work that one `enforce` may take. */
const MAX_ENFORCE_MS = 2_000;
/** The time that an idle server saves up. */
const MAX_CREDIT_MS = 500;

/** Stock Casbin takes too long on these rows. */
export class TooSlow extends Error {}

/** Keeps background work to a share of the time. No wait keeps the process alive, and `end` cuts them short. */
export class TimeBudget {
  readonly #ending = new AbortController();
  #credit = MAX_CREDIT_MS;
  #creditedAt = performance.now();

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

  /** For one `enforce` to call before each rule, and to await. It always gives true. */
  pauses(): () => true | Promise<true> {
    let [sliceStart, worked, isPausing] = [performance.now(), 0, false];
    return () => {
      this.#ending.signal.throwIfAborted();
      const slice = performance.now() - sliceStart;
      // A `can` on the same record enforces again synchronously, and does not await.
      if (worked > MAX_ENFORCE_MS || (isPausing && slice > MAX_BLOCKING_MS)) throw new TooSlow();
      if (slice < SLICE_MS || isPausing) return true;
      isPausing = true;
      worked += slice;
      return this.wait(0).then(() => {
        [sliceStart, isPausing] = [performance.now(), false];
        return true;
      });
    };
  }
}
