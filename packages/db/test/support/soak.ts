import { expect, test } from "vitest";

/** A count of cases or rounds: `few` in `npm test`, and `all` in `npm test -- --only long`. */
export function soak(few, all) {
  if (!/\.soak\.test\.tsx?$/.test(expect.getState().testPath))
    throw new Error("Name this file *.soak.test.ts, or its long run will never happen.");
  return process.env.TEST_LONG ? all : few;
}

/** A case of a matrix, of which `npm test` runs others. */
export function longTest(...args) {
  return soak(test.skip, test)(...args);
}
