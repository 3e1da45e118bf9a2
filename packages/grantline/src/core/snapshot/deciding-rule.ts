/** Three-valued truth: 0 is false, 1 is true, and this is unknown. */
export const UNKNOWN = 0.5;

/** An allow beats later denies. */
export const IN_ORDER = 1;
/** Whatever is unknown may turn out well. */
export const AT_BEST = 2;

export interface Testable<Values> {
  deny?: true | undefined;
  test: (values: Values) => number;
}

/**
 * Every decision is made here, for a catalog and for any other model. It gives the rule that decides,
 * `undefined` if none matches, or `null` if that depends on something unknown.
 */
export function decidingRule<Values, Rule extends Testable<Values>>(
  rules: readonly Rule[],
  values: Values,
  // Always a number, which compares much faster than one that may be absent.
  mode: 0 | typeof IN_ORDER | typeof AT_BEST = 0,
): Rule | null | undefined {
  let allowing: Rule | undefined;
  let allow = 0;
  let deny = 0;
  for (let at = 0; at < rules.length; at++) {
    const rule = rules[at]!;
    if (allow === 1 && mode === IN_ORDER) break;
    if (allow === 1 && !rule.deny) continue;
    const truth = rule.test(values);
    if (rule.deny) {
      if (truth === 1) return rule;
      deny ||= truth;
    } else if (truth > allow) {
      allow = truth;
      allowing = rule;
    }
  }
  return !allow || mode === AT_BEST || (allow === 1 && !deny) ? allowing : null;
}
