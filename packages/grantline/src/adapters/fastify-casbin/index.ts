import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import fastifyPlugin from "fastify-plugin";
import { NO_FUNCTION } from "../../casbin/compile/model-matcher.ts";
import { giveCasbinFiles } from "../fastify/casbin-model.ts";
import type { EnforcerSource } from "../fastify/compiled-enforcer.ts";
import { followOlderServers } from "../fastify/declared-routes.ts";
import { decorate, type ModelSource } from "../fastify/decorate.ts";
import "../fastify/fastify-types.ts";
import { serverLog } from "../fastify/server-log.ts";

/** A model, and maybe an adapter and a watcher. */
export type FastifyCasbinOptions = EnforcerSource;

// An app may load its model from a file before it registers the plugin.
giveCasbinFiles();
// Routes may come between this plugin and grantline/fastify-casbin-rest.
followOlderServers();

async function plugin(fastify: FastifyInstance, options: ModelSource): Promise<void> {
  const enforcer = await decorate(fastify, options, "fastify-casbin needs a model or a modelPath.");
  fastify.addHook("onReady", () =>
    enforcer.compile().catch((error: Error) => {
      if (!error.message.includes(NO_FUNCTION)) throw error;
      serverLog(fastify).warn(`Checks fail until the app calls addFunction: ${error.message}`);
    }),
  );
}

/** In place of fastify-casbin: adds `fastify.casbin`, whose checks run on the compiled engine. */
const fastifyCasbin: FastifyPluginAsync<ModelSource> = fastifyPlugin(plugin, {
  name: "fastify-casbin",
  fastify: "4.x || 5.x",
});

export default fastifyCasbin;
