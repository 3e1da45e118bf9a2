import { initTRPC } from "@trpc/server";
import { defineCatalog, definePolicy, type ListedRule } from "grantline";
import { createGrantline } from "grantline/server";
import { createGuards } from "grantline/trpc";
import { expectTypeOf, test } from "vitest";
import { catalog } from "../../../grantline/test/fixture/hub/catalog.ts";
import type { PrismaClient } from "../../../grantline/test/fixture/hub/generated/prisma/client.ts";

declare const db: PrismaClient;
const users = { find: (ids: string[]) => db.user.findMany({ where: { id: { in: ids } } }) };
const facts = { plan: "pro", rooms: 1, maxRooms: null };
const grantline = createGrantline({ catalog, db, users, tenantFacts: async () => facts });

test("conditions read the context and the tenant's facts by their types", () => {
  definePolicy(catalog, ({ anyone }) => {
    anyone().allow("show", "docs", {
      when: ({ record, context, tenant }) =>
        record.token.eq(context.token).and(tenant.ne(null)).and(tenant.rooms.lt(tenant.maxRooms)),
    });
    anyone().allow("show", "answers", { when: ({ record }) => record.response.survey.can("show") });
    // @ts-expect-error There is no such value.
    anyone().allow("list", "docs", { when: ({ context }) => context.tokn.eq("a") });
    // @ts-expect-error A plan is text.
    anyone().allow("list", "docs", { when: ({ tenant }) => tenant.plan.eq(5) });
    // @ts-expect-error An audience has no roles.
    expectTypeOf(anyone().is).toBeAny();
  });
  // @ts-expect-error The loader leaves out a fact.
  createGrantline({ catalog, db, users, tenantFacts: async () => ({ plan: "pro" }) });
});

test("an identity's context and scopes are the catalog's, and only a user has a `user`", async () => {
  const ann = await grantline.accessFor({
    userId: "ann",
    via: "k",
    scopes: ["docs.show", "rooms.*"],
  });
  expectTypeOf(ann!.user.id).toBeString();
  expectTypeOf((await grantline.accessFor({ visitor: true })).user).toBeNull();
  // @ts-expect-error There is no such action.
  await grantline.accessFor({ userId: "ann", scopes: ["docs.publish"] });
  // @ts-expect-error A token is text.
  await grantline.accessFor({ visitor: true, context: { token: 5 } });

  const sites = await ann!.acrossTenants("list", "sites");
  expectTypeOf((await sites.findMany({ select: { name: true } }))[0]!.name).toBeString();
  await ann!.move("sites", "id", { to: null, data: { userId: "ann" } });
  // @ts-expect-error The catalog gives rooms no move.
  await ann!.move("rooms", 1, { to: null });
});

test("the context's type shows that a guard admits visitors", () => {
  const { guard } = createGuards(grantline, (_: object) => ({ visitor: true }), { db: true });
  const { procedure } = initTRPC.create();
  procedure.use(guard("list", "docs")).query(({ ctx }) => ctx.access.user.id);
  procedure.use(guard.admitting("visitors")("list", "docs")).query(({ ctx }) => {
    expectTypeOf(ctx.db.doc.count()).resolves.toBeNumber();
    // @ts-expect-error A visitor is no user.
    return ctx.access.user.id;
  });
});

test("a path to a parent's tenant is checked to its end", () => {
  const { schema } = catalog.definition;
  const answers = { model: "Answer", tenant: "response.survey.teamID", actions: ["show"] } as const;
  // @ts-expect-error The column was renamed.
  defineCatalog({ schema, subject: { model: "User" }, resources: { answers } });
});

test("a program that knows only roles and users still reads a listing", () => {
  const nameOf = ({ to }: ListedRule) => ("role" in to ? to.role : to.user);
  expectTypeOf(nameOf).returns.toEqualTypeOf<string>();
});
