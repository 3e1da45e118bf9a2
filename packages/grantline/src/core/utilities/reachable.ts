/** The names within `depth` steps of some, those included. */
export function reachable(
  starts: Iterable<string>,
  next: (name: string) => readonly string[] | undefined,
  depth = Infinity,
): Set<string> {
  const found = new Set(starts);
  let [level, levelEnd, place] = [0, found.size, 0];
  for (const name of found) {
    if (place++ === levelEnd) [level, levelEnd] = [level + 1, found.size];
    if (level === depth) break;
    for (const other of next(name) ?? []) found.add(other);
  }
  return found;
}
