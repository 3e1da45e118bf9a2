import type { Session } from "../caller.ts";

// Not a private field: a bundler may load this module twice.
const RUN_IN = Symbol.for("grantline.runIn");

/** Like Prisma's own promise, it starts when it is awaited, so that `$transaction([...])` can take it. */
export class OperationPromise<T> implements Promise<T> {
  readonly [Symbol.toStringTag] = "PrismaPromise";
  #result: Promise<T> | undefined;

  constructor(private readonly run: (transaction?: Session["connection"]) => Promise<T>) {}

  /** Gives a function that runs a promise of the enforcing client in a transaction. */
  static runnerOf(promise: unknown): (transaction: Session["connection"]) => Promise<unknown> {
    const own = promise as Partial<OperationPromise<unknown>> | null;
    if (typeof own?.[RUN_IN] === "function") return own[RUN_IN].bind(own);
    throw new Error(
      "$transaction takes only calls of the enforcing client that have not been awaited.",
    );
  }

  [RUN_IN](transaction: Session["connection"]): Promise<T> {
    if (this.#result) throw new Error("A call that has begun cannot join a transaction.");
    return (this.#result = this.run(transaction));
  }

  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return (this.#result ??= this.run()).then(onValue, onError);
  }

  catch<B = never>(onError?: ((reason: unknown) => B | PromiseLike<B>) | null): Promise<T | B> {
    return this.then(undefined, onError);
  }

  finally(onEnd?: (() => void) | null): Promise<T> {
    return this.then().finally(onEnd);
  }
}
