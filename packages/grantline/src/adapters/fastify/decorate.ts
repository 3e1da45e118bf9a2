import type { FastifyInstance } from "fastify";
import { CompiledEnforcer, type EnforcerSource } from "./compiled-enforcer.ts";
import { serverLog } from "./server-log.ts";

/** `modelPath` is fastify-casbin's earlier name for `model`. */
export type ModelSource = EnforcerSource | (Omit<EnforcerSource, "model"> & { modelPath: string });

/** Adds `fastify.casbin`, whose adapter and watcher close with the server. */
export async function decorate(
  fastify: FastifyInstance,
  source: ModelSource,
  withoutModel: string,
): Promise<CompiledEnforcer> {
  const { adapter, watcher } = source;
  const given: Partial<EnforcerSource & { modelPath: string }> = source;
  const model = given.model ?? given.modelPath;
  if (!model) throw new Error(withoutModel);
  fastify.addHook("onClose", async () => {
    await Promise.all(
      [adapter, watcher].map((it) =>
        Promise.resolve((it as { close?: () => unknown } | undefined)?.close?.()),
      ),
    );
  });
  const enforcer = await CompiledEnforcer.from({ ...source, model }, serverLog(fastify));
  fastify.decorate("casbin", enforcer);
  return enforcer;
}
