import { db, email, hashPassword, newPassword, type AppAccess } from "@app/db";
import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { explain } from "../errors.ts";
import { byId, id, title } from "../inputs.ts";
import { listInput, optionalInput, pageOf, searchIn, slice } from "../paging.ts";
import { findUser } from "../records.ts";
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

const emailTaken = explain({ duplicate: "A user with this email address exists already." });

/** Whoever sets an account's password or address can become that user. */
async function assertOutranks(access: AppAccess, userId: string): Promise<void> {
  if (userId === access.user.id || (await access.outranks(userId))) return;
  const message = "You cannot change a user who has access that you do not have.";
  throw new TRPCError({ code: "FORBIDDEN", message });
}

async function passwordColumn(password: string | undefined): Promise<{ passwordHash?: string }> {
  return password === undefined ? {} : { passwordHash: await hashPassword(password) };
}

export const usersRouter = router({
  list: procedure
    .input(optionalInput(listUsers))
    .use(guard("list", "users"))
    .query(async ({ ctx: { access }, input }) => {
      const searched = (["name", "email"] as const).filter((it) => access.alwaysSees("users", it));
      const query = access.query("users", {
        where: searchIn(searched, input.search),
        orderBy: [{ [input.sort]: input.order ?? "asc" }, { id: "asc" as const }],
      });
      const [users, total] = await Promise.all([
        db.user.findMany({ ...query, ...slice(input) }),
        db.user.count({ where: query.where }),
      ]);
      return pageOf(
        users.map((user) => access.mask("users", user)),
        total,
        input,
      );
    }),

  show: procedure
    .input(byId)
    .use(guard("show", "users", { load: ({ input }) => findUser(input.id) }))
    .query(({ ctx }) => ctx.access.mask("users", ctx.record)),

  create: procedure
    .input(fields)
    .use(guard.some("create", "users"))
    .mutation(async ({ ctx, input: { password, ...data } }) => {
      const row = { ...data, ...(await passwordColumn(password)) };
      return ctx.access.create("users", row, { unchecked: ["passwordHash"] }).catch(emailTaken);
    }),

  edit: procedure
    .input(fields.partial().extend({ id }))
    .use(guard("edit", "users", { load: ({ input }) => findUser(input.id) }))
    .mutation(async ({ ctx: { access, record }, input: { id, password, ...data } }) => {
      await assertOutranks(access, id);
      // The password is not in the catalog. It follows the other credential, the address.
      if (password !== undefined) access.require("edit", "users", record, "email");
      const row = { ...data, ...(await passwordColumn(password)) };
      await access.update("users", id, row, { unchecked: ["passwordHash"] }).catch(emailTaken);
    }),

  delete: procedure
    .input(byId)
    .use(guard("delete", "users", { load: ({ input }) => findUser(input.id) }))
    .mutation(async ({ ctx, input }) => {
      await assertOutranks(ctx.access, input.id);
      return ctx.access.delete("users", input.id);
    }),
});
