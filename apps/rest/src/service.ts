import { signInWithPassword } from "@app/auth/password";
import { grantline, logger } from "@app/db";
import jwt from "@fastify/jwt";
import Fastify, {
  type FastifyBaseLogger,
  type FastifyInstance,
  type FastifyRequest,
} from "fastify";
import { createFastifyGuards, fastifyGrantline } from "grantline/fastify";
import { z } from "zod";
import { identify } from "./identify.ts";

const TOKEN_LIFETIME = "1h";
const AUDIENCE = "grantline-rest";

const text = (maxLength: number): z.ZodString =>
  z
    .string()
    .max(maxLength)
    .regex(/^[^\0]*$/u)
    .refine((it) => it.isWellFormed());
const paging = z.object({ skip: z.coerce.number().int().min(0).max(1_000_000).default(0) });
const changes = z.strictObject({ title: text(200).trim().min(1), content: text(50_000) }).partial();

const { guard } = createFastifyGuards(grantline, identify);

const onPost = {
  id: ({ params }: FastifyRequest) => parsed(z.object({ id: text(200) }), params).id,
};

/** Posts over REST, under the same policy as the web app. */
export async function createService(secret: string): Promise<FastifyInstance> {
  const loggerInstance: FastifyBaseLogger = logger;
  const app = Fastify({ loggerInstance });
  await app.register(jwt, {
    secret,
    sign: { aud: AUDIENCE, expiresIn: TOKEN_LIFETIME },
    verify: { allowedAud: AUDIENCE, requiredClaims: ["aud", "exp", "sub"] },
  });
  await app.register(fastifyGrantline, { grantline, requireGuards: true });
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    if (error.statusCode) return reply.send(error);
    request.log.error(error);
    return reply.code(500).send({ message: "Something went wrong." });
  });

  app.get("/health", { config: { public: true } }, async (_, reply) => {
    const { ready, revision } = await grantline.health();
    return reply.code(ready ? 200 : 503).send({ ready, revision });
  });

  app.post("/token", { config: { public: true } }, async ({ body }, reply) => {
    const user = await signInWithPassword(body);
    if (user === "throttled")
      return reply.code(429).send({ message: "Too many attempts. Try again later." });
    return user
      ? { token: app.jwt.sign({ sub: user.id }) }
      : reply.code(401).send({ message: "The address or the password is wrong." });
  });

  app.get(
    "/posts",
    guard("list", "posts", ({ access, request }) =>
      access.db.post.findMany({
        ...parsed(paging, request.query),
        take: 100,
        orderBy: { id: "asc" },
        include: { category: true },
      }),
    ),
  );

  app.get(
    "/posts/:id",
    // The answers are for a page's buttons, and no part of the post.
    guard("show", "posts", onPost, ({ record }) => ({ ...record, $answers: undefined })),
  );

  app.patch(
    "/posts/:id",
    guard("edit", "posts", onPost, async ({ access, record: { id }, request, reply }) => {
      await access.db.post.updateMany({ where: { id }, data: parsed(changes, request.body) });
      return reply.code(204).send();
    }),
  );

  app.delete(
    "/posts/:id",
    guard("delete", "posts", onPost, async ({ access, record: { id }, reply }) => {
      await access.db.post.delete({ where: { id } });
      return reply.code(204).send();
    }),
  );

  return app;
}

function parsed<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw Object.assign(new Error(z.prettifyError(result.error)), { statusCode: 400 });
}
