// Seeded choices. A failure names its world and query, and shrinking through a database costs too much.
export const seed = Number(process.env.TEST_SEED ?? 2030);

/** The same numbers always give the same choices. */
export function randomFrom(...numbers) {
  let state = 0;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
  for (const number of [seed, ...numbers]) state = (next() * 2 ** 32) ^ number;

  const between = (min, max) => min + Math.floor(next() * (max - min + 1));
  const one = (values) => values[between(0, values.length - 1)];
  const chance = (odds) => next() < odds;
  const times = (min, max, make) => Array.from({ length: between(min, max) }, make);
  return {
    between,
    one,
    chance,
    times,
    some: (values, odds = 0.5) => values.filter(() => chance(odds)),
    /** Without repeats. */
    few: (values, min, max) => [...new Set(times(min, max, () => one(values)))],
    /** Runs one of `[weight, make]`. */
    weighted(...choices) {
      let left = next() * choices.reduce((sum, [weight]) => sum + weight, 0);
      return choices.find(([weight]) => (left -= weight) < 0)[1]();
    },
  };
}
