import { badRequest } from "../core/errors.ts";

const MAX_NAMED_FAULTS = 20;

/** Collects what is wrong with a file, so that one refusal names many lines. */
export class Faults {
  readonly #found: [line: number, cause: string][] = [];

  /** Runs the work for one line, and notes what it throws. */
  at(line: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (this.#found.push([line, (error as Error).message]) > MAX_NAMED_FAULTS) this.throwIfAny();
    }
  }

  throwIfAny(): void {
    if (this.#found.length === 0) return;
    const named = this.#found
      .slice(0, MAX_NAMED_FAULTS)
      .map(([line, cause]) => `line ${line}: ${cause}`);
    throw badRequest(
      [...named, ...(this.#found.length > named.length ? ["There are more."] : [])].join("\n"),
    );
  }
}
