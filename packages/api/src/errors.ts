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

interface DatabaseError {
  meta?: { driverAdapterError?: { cause: { originalMessage?: string } } };
}

/** A handler for `.catch` that says what it means to break each database constraint, by its name. */
export function explain(messages: Record<string, string>): (error: unknown) => never {
  return (error) => {
    // Grantline keeps Prisma's error as the cause of its own.
    const { cause = error } = error as Error;
    const said = (cause as DatabaseError).meta?.driverAdapterError?.cause.originalMessage;
    const message = Object.entries(messages).find(([name]) => said?.includes(`"${name}"`))?.[1];
    throw message ? new TRPCError({ code: "CONFLICT", message, cause }) : error;
  };
}
