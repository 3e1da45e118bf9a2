import { GrantlineError, HTTP_STATUS } from "../../core/errors.ts";

/** Fastify answers with an error's `statusCode`. */
export function httpError(statusCode: number, message: string): Error {
  return Object.assign(new Error(message), { statusCode });
}

/** Gives a refusal its status. Any other error stays as it is. */
export function withStatus(error: unknown): unknown {
  return error instanceof GrantlineError
    ? Object.assign(error, { statusCode: HTTP_STATUS[error.code] })
    : error;
}
