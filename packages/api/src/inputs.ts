import { z } from "zod";

/** Text that PostgreSQL stores unchanged. */
export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((value) => value.isWellFormed() && !value.includes("\0"), "This is not valid text.");
}

export const title = text(200).trim().min(1, "This cannot be empty.");

export const id = text(200).min(1);

export const byId = z.object({ id });

/** For a guard whose record is the one that the input names. */
export const ofInput = { id: ({ input }: { input: { id: string } }) => input.id };

/** All that a write gives back. Its caller may have moved the record out of their own sight. */
export const idOnly = { select: { id: true } } as const;

export const ids = z.array(id).min(1).max(1_000);
