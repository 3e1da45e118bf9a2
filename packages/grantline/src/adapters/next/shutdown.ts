import { openInstances } from "../../server/open-instances.ts";
import { noticeCaches } from "./work-storage.ts";

const STATE = Symbol.for("grantline.closes-on-shutdown");

/**
 * Closes Grantline when `next start` is told to stop, and with it every other instance of the
 * process. Next.js would wait minutes for a page's stream, and not at all for the audit log.
 */
export function closeOnShutdown(grantline: { close: () => Promise<void> }): void {
  // This is the one call to `grantline/next` that every app has.
  noticeCaches();
  if (process.env.NODE_ENV !== "production") return;
  const shared = globalThis as {
    [STATE]?: { named: Set<typeof grantline>; held: WeakSet<object> };
  };
  const { named, held } = (shared[STATE] ??= { named: new Set(), held: new WeakSet() });
  named.add(grantline);
  const closeAll = (): Promise<unknown> =>
    Promise.allSettled([...new Set([...named, ...openInstances()])].map((it) => it.close()));

  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    // Next's listener ends the process, so it runs after the closing. None is added: the first
    // listener of a signal would keep it from ending the process.
    for (const listener of process.rawListeners(signal) as NodeJS.SignalsListener[]) {
      if (held.has(listener)) continue;
      const afterClosing: NodeJS.SignalsListener = (...args) =>
        void closeAll().then(() => listener.apply(process, args));
      held.add(afterClosing);
      process.off(signal, listener).on(signal, afterClosing);
    }
  }
}
