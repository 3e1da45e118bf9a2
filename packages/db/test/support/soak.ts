import { expect, test } from "vitest";

/** A count of cases or rounds: `few` in `npm test`, and `all` in `npm test -- --only long`. */
export function soak(few, all) {
  if (!/\.soak\.test\.tsx?$/.test(expect.getState().testPath))
    throw new Error("Name this file *.soak.test.ts, or its long run will never happen.");
  return process.env.TEST_LONG ? all : few;
}

/** A soak, a run at scale or a case of a matrix, which only the long run has. */
export function longTest(...args) {
  return soak(test.skip, test)(...args);
}
