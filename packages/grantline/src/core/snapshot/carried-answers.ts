import type { Decision, Snapshot } from "./format.ts";

/** The key under which a record has them. No Prisma field can have this name. */
export const ANSWERS = "$answers";

/** The server's decisions on one record, where its rules read related rows. The server never reads them back. */
export type CarriedAnswers = {
  at: number;
  /** True, or the reason for a denial. By an action's `withheld`, with a field if that differs. */
  byRules: Record<string, true | string>;
};

export type Check = [action: string, resource: string, record?: unknown, field?: string];

/** A decision that came from the server, and when that was made. */
export interface Answer {
  decision: Decision;
  at: number;
}

/** Nothing if the record has none, or has one of other rules or another user. */
export function carriedAnswer(
  snapshot: Snapshot | null,
  [action, resource, record, field]: Check,
): Answer | undefined {
  const entry = snapshot?.actions[`${resource}.${action}`];
  const { at = 0, byRules } = (record as { [ANSWERS]?: CarriedAnswers } | null)?.[ANSWERS] ?? {};
  const answer = byRules?.[`${entry?.withheld}.${field}`] ?? byRules?.[`${entry?.withheld}`];
  if (answer === undefined) return undefined;
  const decision: Decision =
    answer === true
      ? { allowed: true, code: "allowed" }
      : { allowed: false, code: "no-rule", reason: answer };
  return { decision, at };
}
