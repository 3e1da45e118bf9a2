import { setImmediate } from "node:timers/promises";

/**
 * Lets callers in the same turn of the event loop share one read, which gets all their keys. Nobody
 * joins a read that has begun, so no caller gets an answer from before it asked.
 */
export function shareUntilStarted<T, Key = void>(
  read: (keys: Key[]) => Promise<T>,
): (key: Key) => Promise<T> {
  let waiting: { keys: Set<Key>; result: Promise<T> } | undefined;
  return (key) => {
    if (!waiting) {
      const keys = new Set<Key>();
      const result = setImmediate().then(() => {
        waiting = undefined;
        return read([...keys]);
      });
      waiting = { keys, result };
    }
    waiting.keys.add(key);
    return waiting.result;
  };
}
