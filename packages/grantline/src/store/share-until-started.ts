import { setImmediate } from "node:timers/promises";

/**
 * Lets callers in the same turn of the event loop, such as a tRPC batch, share one read. Nobody
 * joins a read that has begun, so no caller gets an answer from before it asked.
 */
export function shareUntilStarted<Key, T>(
  read: (key: Key) => Promise<T>,
): (key: Key) => Promise<T> {
  const waiting = new Map<Key, Promise<T>>();
  return (key) => {
    let result = waiting.get(key);
    if (!result) {
      result = setImmediate().then(() => {
        waiting.delete(key);
        return read(key);
      });
      waiting.set(key, result);
    }
    return result;
  };
}
