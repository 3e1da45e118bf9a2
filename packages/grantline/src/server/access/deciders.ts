import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import type {
  ActionName,
  AnyCatalog,
  RecordAction,
  RecordOf,
  ResourceName,
  Schema,
} from "../../core/catalog/types.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { withDeadline } from "../../core/utilities/deadline.ts";
import { quoted } from "../../core/utilities/suggest.ts";

/** What an outside decider is asked. The policy has allowed it already. */
export interface DeciderQuestion<User = { id: string }, Row = unknown> {
  user: User;
  tenant: string | null;
  action: string;
  resource: string;
  record: Row;
  /** Aborts when the time is up. */
  signal: AbortSignal;
}

/** Only `true`, or `{ allowed: true }`, allows. */
export type Decider<User = { id: string }, Row = unknown> = (
  question: DeciderQuestion<User, Row>,
) =>
  | boolean
  | { allowed: boolean; reason?: string }
  | PromiseLike<boolean | { allowed: boolean; reason?: string }>;

export type Deciders<C extends AnyCatalog, User> = {
  [R in Exclude<ResourceName<C>, "policy">]?: {
    [A in ActionName<C, R>]?: Decider<
      User,
      A extends RecordAction<C, R> ? RecordOf<C, R> : undefined
    >;
  };
};

/** The deciders by `resource.action`. A name that would never be asked is refused. */
export function readDeciders(schema: Schema, given: object = {}): Map<string, Decider> {
  return new Map(
    Object.entries(given).flatMap(([name, byAction]) =>
      Object.entries(byAction as Record<string, Decider>).map(([action, decider]) => {
        const resource = resourceNamed(schema, name);
        const refuse = (why: string): Error =>
          new Error(`${quoted(`${name}.${action}`)} cannot have a decider: ${why}.`);
        if (!actionsOf(resource).includes(action)) throw refuse("the catalog has no such action");
        if (typeof decider !== "function") throw refuse("it is not a function");
        if (action === resource.read) throw refuse("lists and masks could not ask it");
        if (name === "policy") throw refuse("the safeguards could not ask it");
        return [`${name}.${action}`, decider] as const;
      }),
    ),
  );
}

export const UNANSWERED: Decision = {
  allowed: false,
  code: "decider",
  reason: "This could not be checked. Try again in a moment.",
};

/** Gives the denial, or nothing if the decider allows. A time-out or an error denies. */
export async function askDecider(
  decider: Decider,
  question: Omit<DeciderQuestion<{ id: string } | null>, "signal">,
  timeoutMs: number,
  onError: (error: Error) => void,
): Promise<Decision | undefined> {
  const { user } = question;
  // A decider is written for users, and might take a missing one for allowed.
  if (!user) return { allowed: false, code: "decider", reason: "Only a user can do this." };
  const waiting = new AbortController();
  try {
    const answer = await withDeadline(
      Promise.resolve(decider({ ...question, user, signal: waiting.signal })),
      timeoutMs,
    );
    const { allowed, reason } =
      typeof answer === "object" ? answer : { allowed: answer, reason: undefined };
    if (allowed === true) return undefined;
    return {
      allowed: false,
      code: "decider",
      reason:
        reason ??
        `You do not have permission to ${question.action} ${question.record ? "this record" : question.resource}.`,
    };
  } catch (cause) {
    waiting.abort();
    onError(
      new Error(
        `The decider of ${question.resource}.${question.action} gave no answer, so it was denied.`,
        { cause },
      ),
    );
    return UNANSWERED;
  }
}
