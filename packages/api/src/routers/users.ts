import { email, hashPassword, newPassword, type AppAccess } from "@app/db";
import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { explain } from "../errors.ts";
import { byId, id, idOnly, ofInput, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { guard, procedure, router } from "../trpc.ts";

const fields = z.strictObject({
  name: title,
  email,
  department: title.nullable().optional(),
  disabled: z.boolean().optional(),
  password: newPassword.optional(),
});

const listUsers = listInput.extend({
  sort: z.enum(["name", "email", "department"]).default("name"),
});

const emailTaken = explain({ User_email_key: "A user with this email address exists already." });

/** Whoever sets an account's password or address can become that user. */
async function assertOutranks(access: AppAccess, userId: string): Promise<void> {
  if (userId === access.user.id || (await access.outranks(userId))) return;
  const message = "You cannot change a user who has access that you do not have.";
  throw new TRPCError({ code: "FORBIDDEN", message });
}

const hashOf = async (password?: string) => password && hashPassword(password);

// The password has no field rule of its own. It follows the other credential, the address.
const writing = { unchecked: ["passwordHash"], ...idOnly } as const;

export const usersRouter = router({
  list: procedure
    .input(optionalInput(listUsers))
    .use(guard("list", "users"))
    .query(({ ctx: { db, access }, input }) => {
      const searched = (["name", "email"] as const).filter((it) => access.alwaysSees("users", it));
      const where = searchIn(searched, input.search);
      const page = slice(input, input.sort, input.order ?? "asc");
      return pageOf(db.user.findMany({ where, ...page }), db.user.count({ where }), input);
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "users", ofInput))
    .query(({ ctx }) => ctx.record),

  create: procedure
    .input(fields)
    .use(guard.some("create", "users"))
    .mutation(async ({ ctx, input: { password, ...rest } }) => {
      const data = { ...rest, passwordHash: await hashOf(password) };
      return ctx.db.user.create({ data, ...writing }).catch(emailTaken);
    }),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "users", ofInput))
    .mutation(async ({ ctx: { db, access, record }, input: { id, password, ...rest } }) => {
      await assertOutranks(access, id);
      if (password !== undefined) access.require("edit", "users", record, "email");
      const data = { ...rest, passwordHash: await hashOf(password) };
      return db.user.update({ where: { id }, data, ...writing }).catch(emailTaken);
    }),

  delete: procedure
    .input(byId)
    .use(guard("delete", "users", ofInput))
    .mutation(async ({ ctx, input }) => {
      await assertOutranks(ctx.access, input.id);
      return ctx.db.user.delete({ where: input });
    }),
});
