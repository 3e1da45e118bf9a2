import { initTRPC, lazy } from "@trpc/server";
import { assertGuarded, createGuards } from "grantline/trpc";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { addDoc, allow, apply, db, grantline, include, refusal } from "../../fixture/app.ts";

const { router, procedure } = initTRPC.context().create();
const { guard, allowPublic, allowSignedIn } = createGuards(grantline, (ctx) => ctx.identity);
const load = ({ input }) => db.doc.findUnique({ where: { id: input }, include });

describe("guards", () => {
  const ran = [];
  const app = router({
    edit: procedure
      .input(z.int())
      .use(guard("edit", "docs", { load }))
      .mutation(({ ctx }) => ran.push(ctx.record.id)),
    noLoad: procedure.use(guard("edit", "docs")).query(() => "ran"),
    careless: procedure.use(guard.some("edit", "docs")).query(() => "leaked"),
    open: procedure.use(allowPublic()).query(() => "ran"),
    me: procedure.use(allowSignedIn()).query(({ ctx }) => ctx.access.user.id),
  });
  const as = (userId, tenant = "acme") =>
    app.createCaller({ identity: userId && { userId, tenant } });

  test("each refusal has its code, and the resolver runs only on an allow", async () => {
    await apply(
      allow("ann", "show", "docs", { tenant: "acme", when: "not record.secret" }),
      allow("ann", "edit", "docs", {
        tenant: "acme",
        when: "record.ownerId == user.id",
        reason: "Only your own.",
      }),
    );
    const [own, theirs, hidden] = [
      await addDoc({ ownerId: "ann" }),
      await addDoc(),
      await addDoc({ secret: true }),
    ];
    await expect(as(null).edit(own.id)).rejects.toMatchObject(refusal("UNAUTHORIZED"));
    await expect(as("gone").edit(own.id)).rejects.toMatchObject(refusal("UNAUTHORIZED"));
    await expect(as("ann", "globex").edit(own.id)).rejects.toMatchObject(
      refusal("FORBIDDEN", "not a member"),
    );
    await expect(as("ann").edit(theirs.id)).rejects.toMatchObject(
      refusal("FORBIDDEN", "Only your own."),
    );
    const absent = await as("ann")
      .edit(-1)
      .catch((error) => error);
    await expect(as("ann").edit(hidden.id)).rejects.toMatchObject(
      refusal("NOT_FOUND", absent.message),
    );
    await as("ann").edit(own.id);
    expect(ran).toEqual([own.id]);
  });

  test("a record action with no record is denied, and guard.some must be followed by a check", async () => {
    await apply(allow("ann", "*", "docs"));
    await expect(as("ann").noLoad()).rejects.toMatchObject(refusal("FORBIDDEN", "needs a record"));
    await expect(as("ann").careless()).rejects.toThrow("never enforced edit on docs");
  });

  test("public and signed-in procedures", async () => {
    expect([await as(null).open(), await as("bob").me()]).toEqual(["ran", "bob"]);
    await expect(as(null).me()).rejects.toMatchObject(refusal("UNAUTHORIZED"));
  });
});

describe("assertGuarded", () => {
  const resolver = () => null;

  test("names each unguarded procedure by its path", () => {
    const app = router({
      fine: procedure.use(guard("list", "docs")).query(resolver),
      reports: {
        yearly: router({ export: procedure.use(({ next }) => next()).mutation(resolver) }),
      },
    });
    expect(() => assertGuarded(app)).toThrow(
      /^Some procedures are not guarded:\n {2}reports\.yearly\.export has no guard[^\n]*$/,
    );
  });

  test("refuses a guard that would load before the input is parsed", () => {
    const app = router({
      early: procedure
        .use(guard("edit", "docs", { load }))
        .input(z.int())
        .query(resolver),
    });
    expect(() => assertGuarded(app)).toThrow("early has its guard before .input()");
  });

  test("refuses a lazy router, which it cannot see into", () => {
    expect(() => assertGuarded(router({ later: lazy(async () => router({})) }))).toThrow(
      "later is lazy",
    );
  });
});
