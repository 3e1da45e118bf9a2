import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import { afterAll, onTestFinished } from "vitest";
import { modelOf } from "../../casbin/models.ts";

export const MODEL = modelOf("g(r.sub, p.sub) && keyMatch2(r.obj, p.obj) && r.act == p.act");
export const POLICY =
  "p, staff, /notes/:id, GET, allow\np, cy, /notes/1, GET, deny\ng, ann, staff\ng, cy, staff\n";
export const rest = { casbin: { rest: true } };

/** Gives a function that writes a model and a policy, and gives their paths as the plugin takes them. */
export function policyFiles() {
  const root = mkdtempSync(`${os.tmpdir()}/grantline-moving-`);
  afterAll(() => rmSync(root, { recursive: true }));
  return (policy = POLICY, model = MODEL) => {
    const folder = mkdtempSync(`${root}/`);
    writeFileSync(`${folder}/model.conf`, model);
    writeFileSync(`${folder}/policy.csv`, policy);
    return { model: `${folder}/model.conf`, adapter: `${folder}/policy.csv` };
  };
}

/** A server whose user is named by a header. `logged` holds its log. */
export function server(Fastify) {
  const logged = [];
  const app = Fastify({ logger: { stream: { write: (line) => logged.push(JSON.parse(line)) } } });
  onTestFinished(() => app.close().catch(() => undefined));
  app.addHook("onRequest", async (request) => void (request.user = request.headers.user));
  const ask = (user, url = "/notes/1", method = "GET") =>
    app.inject({ url, method, headers: user ? { user } : {} });
  const status = async (...args) => (await ask(...args)).statusCode;
  const warnings = () => logged.filter(({ level }) => level >= 40).map(({ msg }) => msg);
  return { app, ask, status, logged, warnings };
}
