import { setImmediate } from "node:timers/promises";

/** On a busy server, whose turns are long, a read waits no longer than this for more callers. */
const MAX_GATHERING_MS = 25;

/**
 * Lets callers share one read, which gets all their keys. It begins after a turn of the event loop in
 * which no other came. Nobody joins a read that has begun, so no caller gets an answer from before it asked.
 */
export function shareUntilStarted<T, Key = void>(
  read: (keys: Key[]) => Promise<T>,
): (key: Key) => Promise<T> {
  let keys: Key[] = [];
  let result: Promise<T> | undefined;

  async function gatherAndRead(): Promise<T> {
    const deadline = performance.now() + MAX_GATHERING_MS;
    let before: number;
    do {
      before = keys.length;
      await setImmediate();
    } while (keys.length > before && performance.now() < deadline);
    const distinct = [...new Set(keys)];
    [keys, result] = [[], undefined];
    return read(distinct);
  }

  return (key) => {
    keys.push(key);
    return (result ??= gatherAndRead());
  };
}

/** The same with a read for each key, so that one that fails or is slow holds up no other. */
export function shareForEachKey<T>(read: (key: string) => Promise<T>): (key: string) => Promise<T> {
  const waiting = new Map<string, () => Promise<T>>();
  return (key) => {
    let join = waiting.get(key);
    if (!join) {
      join = shareUntilStarted(() => (waiting.delete(key), read(key)));
      waiting.set(key, join);
    }
    return join();
  };
}
