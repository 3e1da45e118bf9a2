import { z } from "zod";
import { MAX_NAME_LENGTH } from "../policy/keys.ts";
import { MAX_BULK } from "../prisma/table.ts";
import type { AppTypes } from "../server/types.ts";
import type { Guards } from "./guards.ts";
import { proceduresFor, router } from "./procedures.ts";

const name = z.string().max(MAX_NAME_LENGTH);

const question = z.object({
  action: name,
  resource: name,
  id: z.union([name, z.number()]),
  field: name.optional(),
});

/** What the React provider needs from the server. Mount it as `authz`. */
export function createAuthzRouter<T extends AppTypes, Context>(guards: Guards<T, Context>) {
  const { signedIn } = proceduresFor(guards);
  return router({
    snapshot: signedIn.query(({ ctx }) => ctx.access.snapshot()),
    // A mutation only so that a long batch travels in the body, not the URL.
    ask: signedIn
      .input(z.array(question).max(MAX_BULK))
      .mutation(({ ctx, input }) => ctx.access.answer(input)),
  });
}
