/** Why a request was refused. The names are tRPC's. */
export type AccessErrorCode = "UNAUTHORIZED" | "FORBIDDEN" | "NOT_FOUND";

/** What went wrong, for every error that Grantline raises on purpose. The names are tRPC's. */
export type GrantlineErrorCode =
  AccessErrorCode | "BAD_REQUEST" | "CONFLICT" | "SERVICE_UNAVAILABLE";

export const HTTP_STATUS: Record<GrantlineErrorCode, number> = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  SERVICE_UNAVAILABLE: 503,
};

// A bundler may load this module twice, which would defeat `instanceof`.
const BRAND = Symbol.for("grantline.error");

/** A refusal, a bad change or an outage. Its message is fit to show to the user. */
export class GrantlineError extends Error {
  override readonly name = "GrantlineError";

  /** On a refusal: whether other facts about the tenant, such as its plan, would allow it. */
  declare readonly needsUpgrade?: true;

  constructor(
    readonly code: GrantlineErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

export function badRequest(message: string): GrantlineError {
  return new GrantlineError("BAD_REQUEST", message);
}

export function forbidden(
  message: string,
  { needsUpgrade }: { needsUpgrade?: true } = {},
): GrantlineError {
  return Object.assign(new GrantlineError("FORBIDDEN", message), needsUpgrade && { needsUpgrade });
}

export function signInFirst(): GrantlineError {
  return new GrantlineError("UNAUTHORIZED", "Sign in to continue.");
}

/** The same words for a record that is absent and one that is hidden. */
export function notFound(): GrantlineError {
  return new GrantlineError("NOT_FOUND", "This record does not exist, or you may not see it.");
}
