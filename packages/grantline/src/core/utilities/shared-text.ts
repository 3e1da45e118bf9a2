const MAX_SHARED = 100_000;

/**
 * Gives one string for all equal ones, as for the subjects and tenants of many rows. It is a copy,
 * because a string that was cut from a longer one keeps all of that in memory.
 */
export function textSharer(): (text: string) => string {
  const shared = new Map<string, string>();
  return (text) => {
    // Few rows name the same record.
    const isRare = text.includes("/");
    const known = isRare ? undefined : shared.get(text);
    if (known !== undefined) return known;
    const copy = JSON.parse(JSON.stringify(text)) as string;
    if (!isRare && shared.size < MAX_SHARED) shared.set(copy, copy);
    return copy;
  };
}
