import { TRPCError } from "@trpc/server";
import { GrantlineError } from "../../core/errors.ts";

/** Gives a refusal its tRPC code. Any other error stays as it is. */
export function asTRPCError(cause: unknown): unknown {
  return cause instanceof GrantlineError
    ? new TRPCError({ code: cause.code, message: cause.message, cause })
    : cause;
}

export async function* withTRPCErrors<Item, Result>(
  stream: AsyncIterable<Item, Result>,
): AsyncGenerator<Item, Result, unknown> {
  try {
    return yield* stream;
  } catch (error) {
    throw asTRPCError(error);
  }
}
