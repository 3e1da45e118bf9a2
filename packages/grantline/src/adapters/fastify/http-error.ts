import { GrantlineError, HTTP_STATUS } from "../../core/errors.ts";

/** Fastify answers with `statusCode`. The rest is what error handlers know from http-errors. */
export function forbidden(message: string): Error {
  const fields = { name: "ForbiddenError", statusCode: 403, status: 403, expose: true };
  return Object.assign(new Error(message), fields);
}

/** Gives a refusal its status. Any other error stays as it is. */
export function withStatus(error: unknown): unknown {
  return error instanceof GrantlineError
    ? Object.assign(error, { statusCode: HTTP_STATUS[error.code] })
    : error;
}
