import type { FindUsers } from "../core/analysis/safeguards/lock-out.ts";
import { copyOfSchema } from "../core/catalog/column-kinds.ts";
import { serviceIn } from "../core/catalog/keys.ts";
import { resourceNamed } from "../core/catalog/lookup.ts";
import type { AnyCatalog } from "../core/catalog/types.ts";
import { createEngine } from "../core/compile/engine.ts";
import type { Values } from "../core/compile/principal.ts";
import { GrantlineError } from "../core/errors.ts";
import { standardModel } from "../core/model/standard-model.ts";
import { withDeadline } from "../core/utilities/deadline.ts";
import type { AppData } from "../data/caller.ts";
import { AppClient } from "../data/prisma/app-client.ts";
import { assertCurrentModels, modelsOnClient } from "../data/prisma/generated-models.ts";
import { Table } from "../data/prisma/table.ts";
import type { Database, Queryable } from "../data/sql/connection/database.ts";
import { ColumnInspector, columnsOf } from "../data/sql/schema/inspect-columns.ts";
import { MAX_LOCK_WAIT_MS, TenantQueues } from "../data/sql/connection/lock-queue.ts";
import { readContext } from "./access/callers/context.ts";
import { readDeciders, type Decider } from "./access/deciders.ts";
import { Reporter } from "./audit/reporter.ts";
import { Watchers } from "./live/watchers.ts";
import { readLimits, type GrantlineOptions, type Limits } from "./options.ts";
import { SecondOpinion } from "./second-opinion/second-opinion.ts";
import { PolicyStore, type Scope } from "./store/policy-store.ts";
import { postgresTables, type Tables } from "./store/tables.ts";

/** What every request of one server shares. */
export interface Runtime extends AppData {
  store: PolicyStore;
  reporter: Reporter;
  watchers: Watchers;
  secondOpinion: SecondOpinion;
  limits: Limits;
  /** By `resource.action`. */
  deciders: ReadonlyMap<string, Decider>;
  columns: ColumnInspector;
  /** By the masked copy that a guard gave out. */
  wholeRecords: WeakMap<object, object>;
  usersIn(db: Queryable): FindUsers;
  /** The tenant of a request that names none. */
  defaultTenant(user: { id: string }): string | null;
  hasTenant(tenant: string, db: Queryable): Promise<boolean>;
  factsOf(tenant: string, db: Queryable): Promise<object | null>;
  readContext(given: unknown): Values;
  now(): number;
  /** Turns a failed or slow read into `SERVICE_UNAVAILABLE`. */
  orUnavailable<T>(reading: Promise<T>): Promise<T>;
  /** Runs this server's changes of one scope in turn, so that those waiting for the lock hold no connection. */
  inTurn<T>(scope: Scope, change: () => Promise<T>): Promise<T>;
}

export type RuntimeOptions = GrantlineOptions<
  AnyCatalog,
  Database,
  { id: string },
  Runtime["models"]
>;

export function createRuntime(options: RuntimeOptions, tables: Tables): Runtime {
  const { db, users, model = standardModel } = options;
  const limits = readLimits(options);
  const reporter = new Reporter(db, options);
  const schema = copyOfSchema(options.catalog.schema);
  if (schema.facts.size > 0 !== (options.tenantFacts !== undefined))
    throw new Error(
      "Give `tenantFacts` both in the catalog and to createGrantline, or in neither.",
    );
  const deciders = readDeciders(schema, options.deciders);
  schema.userResource = users.resource;
  for (const resource of schema.resources.values())
    resource.decided = resource.actions.filter((it) => deciders.has(`${resource.name}.${it}`));
  const models = { ...modelsOnClient(schema), ...options.models };
  assertCurrentModels(db, schema);
  const readTimeoutMs = Math.min(limits.timeoutMs, limits.transactionTimeoutMs ?? Infinity);
  const client = new AppClient(db, models, readTimeoutMs);
  const columns = new ColumnInspector(
    db,
    columnsOf(db, schema, models, users.resource),
    readTimeoutMs,
  );
  const store = new PolicyStore(createEngine(schema, model), db, tables, {
    maxRows: limits.maxCachedRows,
    timeoutMs: limits.timeoutMs,
    transactionTimeoutMs: limits.transactionTimeoutMs,
    observeLoad: (shard, load) =>
      reporter.telemetry.traced("load", { shard }, () =>
        columns
          .known()
          .then(() => client.prepare())
          .then(load),
      ),
    onOldFormat: reporter.error,
    onAdvance(changes) {
      if (changes?.length === 0) return;
      const revision = store.revision!;
      reporter.telemetry.measure((meters) => meters.revision.record(revision));
      reporter.logger?.debug({ revision, changes: changes?.length }, "Policy advanced");
      watchers.policyChanged(changes);
    },
  });
  const watchers: Watchers = new Watchers(store, reporter, {
    ...limits,
    listenUrl: options.listenUrl,
  });
  let isDown = false;
  const turns = new TenantQueues();

  return {
    store,
    reporter,
    watchers,
    // A policy in memory has no table to read.
    secondOpinion: new SecondOpinion(
      client,
      reporter,
      tables === postgresTables && options.secondOpinion,
    ),
    limits,
    models,
    client,
    columns,
    wholeRecords: new WeakMap(),
    table: (on, name) => new Table(client, on, resourceNamed(schema, name)),
    deciders,
    userResource: users.resource,
    usersIn: (on) => async (ids) => {
      const own = ids.filter((id) => serviceIn(id) === undefined);
      return own.length === 0 && ids.length > 0 ? [] : client.lookUp(on, own, users.find);
    },
    async factsOf(tenant, on) {
      const [facts] = await client.lookUp(on, [tenant], async (_, db) => [
        await options.tenantFacts!(tenant, db),
      ]);
      return facts ?? null;
    },
    readContext: (given) => readContext(options.catalog, given),
    defaultTenant: (user) =>
      (options.catalog.schema.hasTenants && users.defaultTenant?.(user)) || null,
    async hasTenant(tenant, on) {
      const { hasTenant } = options;
      if (!hasTenant) return true;
      const [exists] = await client.lookUp(on, [tenant], async (_, db) => [
        await hasTenant(tenant, db),
      ]);
      return !!exists;
    },
    now: options.now ?? (() => Date.now()),

    async orUnavailable(reading) {
      try {
        const result = await withDeadline(reading, limits.timeoutMs);
        if (isDown) reporter.logger?.info({}, "The policy can be confirmed again");
        isDown = false;
        return result;
      } catch (cause) {
        reporter.telemetry.measure((meters) => meters.unavailable.add(1));
        if (!isDown)
          reporter.error(new Error("The policy cannot be confirmed. Requests get 503.", { cause }));
        isDown = true;
        const message = "Permissions cannot be checked right now. Try again in a moment.";
        throw new GrantlineError("SERVICE_UNAVAILABLE", message, { cause });
      }
    },

    inTurn: (scope, change) => turns.run(scope, performance.now() + MAX_LOCK_WAIT_MS, change),
  };
}
