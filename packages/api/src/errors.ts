import { TRPCError, type TRPCDefaultErrorShape } from "@trpc/server";
import { ZodError } from "zod";

/** Words an input error for people, and keeps a crash's details on the server. */
export function formatError({
  shape,
  error,
}: {
  shape: TRPCDefaultErrorShape;
  error: TRPCError;
}): TRPCDefaultErrorShape {
  if (error.code === "INTERNAL_SERVER_ERROR") {
    return { ...shape, message: "Something went wrong on the server." };
  }
  if (!(error.cause instanceof ZodError)) return shape;
  const faults = error.cause.issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message));
  return { ...shape, message: faults.join("\n").slice(0, 1_000) };
}

const CONSTRAINTS = { P2002: "duplicate", P2003: "reference" } as const;

/** A handler for `.catch` that says what a broken database constraint means here. */
export function explain(messages: {
  duplicate?: string;
  reference?: string;
}): (error: unknown) => never {
  return (error) => {
    // Grantline keeps Prisma's error as the cause of its own.
    const { cause } = error as { cause?: { code: keyof typeof CONSTRAINTS } };
    const message = cause && messages[CONSTRAINTS[cause.code]];
    throw message ? new TRPCError({ code: "CONFLICT", message, cause }) : error;
  };
}
