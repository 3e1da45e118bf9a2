import { grantline } from "@app/db";
import type { AccessControlProvider } from "@refinedev/core";
import Fastify, { type FastifyRequest } from "fastify";
import type { Snapshot } from "grantline";
import { createAuthorizer, createCan } from "grantline/client";
import { createFastifyGuards, fastifyGrantline } from "grantline/fastify";
import { createAccessControlProvider } from "grantline/refine";
import { QueryClient } from "@tanstack/react-query";
import { expectTypeOf, test } from "vitest";

declare const snapshot: Promise<Snapshot>;

test("the client's types come from its permissions", async () => {
  const can = createCan(() => ({ read: ["data"], write: ["notes"] }));
  expectTypeOf(can.read("data")).toEqualTypeOf<boolean>();
  // @ts-expect-error -- an object of another action
  can("read", "notes");
  // @ts-expect-error -- no such action
  can.delete("data");
  const later = await createAuthorizer(Promise.resolve({ read: ["data"] } as const), { user: "1" });
  // @ts-expect-error -- no such object
  later.read("date");
});

test("the provider is one that refine takes", () => {
  const authorizer = createAuthorizer(() => snapshot, { user: "1" });
  expectTypeOf(authorizer.can.edit("posts", {})).toEqualTypeOf<boolean>();
  expectTypeOf(
    createAccessControlProvider({ authorizer, queryClient: new QueryClient() }),
  ).toExtend<AccessControlProvider>();
});

test("Fastify's guards and route options are typed", async () => {
  const app = Fastify();
  await app.register(fastifyGrantline, { grantline });
  const { guard } = createFastifyGuards(grantline, () => null);
  app.get<{ Params: { id: string } }>(
    "/:id",
    {
      casbin: {
        rest: {
          getObj: (request: FastifyRequest<{ Params: { id: string } }>) => request.params.id,
          getAct: "list",
        },
      },
    },
    guard("list", "posts", ({ access }) => expectTypeOf(access.user.email).toBeString()),
  );
  // @ts-expect-error -- it needs a record
  guard("edit", "posts", () => "");
});
