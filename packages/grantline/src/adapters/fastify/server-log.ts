import type { FastifyInstance } from "fastify";

export interface ServerLog {
  warn(message: string): void;
  error(error: Error): void;
}

const MAX_PRINTED = 100;

/** Fastify's logger. That is off by default, and then each message goes to the console, once. */
export function serverLog(fastify: FastifyInstance): ServerLog {
  const { log } = fastify;
  // The logger that stands in for none has no level, and one empty function for every method.
  if (log.level || log.warn !== log.error) return log;
  const printed = new Set<string>();
  const warn = (message: string): void => {
    if (printed.has(message) || printed.size === MAX_PRINTED) return;
    printed.add(message);
    console.warn(`[grantline] ${message}`);
  };
  return { warn, error: ({ message }) => warn(message) };
}
