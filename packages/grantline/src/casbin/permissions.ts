/** `(read)|(write)` names two actions. */
export function alternativesIn(pattern: string): string[] {
  return /^[\w:.()|^$-]+$/.test(pattern) && /[|(]/.test(pattern)
    ? pattern.split(/[()|^$]+/).filter((it) => it !== "")
    : [pattern];
}

/** Pairs of an action and an object, as `{ read: ["data"] }`. */
export function permissionsFrom(
  pairs: Iterable<readonly [action: string, object: string]>,
): Record<string, string[]> {
  const permissions = new Map<string, Set<string>>();
  for (const [action, object] of pairs)
    permissions.set(action, (permissions.get(action) ?? new Set<string>()).add(object));
  return Object.fromEntries([...permissions].map(([action, objects]) => [action, [...objects]]));
}
