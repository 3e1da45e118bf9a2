import { z } from "zod/v4";
import type { AnyCatalog, FactsOf, RecordResource } from "../core/catalog/types.ts";
import type { Transaction } from "../data/sql/connection/database.ts";
import type { Deciders } from "./access/deciders.ts";
import type { ReportingOptions } from "./audit/reporter.ts";
import type { SecondOpinionOptions } from "./second-opinion/second-opinion.ts";

/** What `createGrantline` takes. */
export interface GrantlineOptions<C extends AnyCatalog, Db, User, Models> extends ReportingOptions {
  catalog: C;
  /** The text of the Casbin model. Default: the one that `grantline init` writes. */
  model?: string;
  /** The app's Prisma client, on the primary database. Grantline never disconnects it. */
  db: Db;
  /** In a zod catalog: each resource's model on `db`, for checked writes, sharing and the browser's questions. */
  models?: Models;
  users: {
    /** Loads users with the catalog's attributes. Leave out those who may not sign in. */
    find: (ids: string[], db: Transaction<Db>) => PromiseLike<readonly User[]>;
    /** The resource whose records are these users. Deleting one then removes their grants. */
    resource?: RecordResource<C>;
    /** The tenant of a request that names none. */
    defaultTenant?: (user: NoInfer<User>) => string | null;
  };
  /** Says whether a tenant exists. Without it, one with a platform-wide role is a member of any name. */
  hasTenant?: (tenant: string, db: Transaction<Db>) => PromiseLike<boolean>;
  /** Loads what the catalog's `tenantFacts` declares, for each request. Null if there is no such tenant. */
  tenantFacts?: (tenant: string, db: Transaction<Db>) => PromiseLike<NoInfer<FactsOf<C>> | null>;
  /** Checks outside the policy, such as Cerbos, that an action must pass too. */
  deciders?: NoInfer<Deciders<C, User>>;
  /** How long a decider may take before it counts as a denial. Default: 2,000. */
  deciderTimeoutMs?: number;
  /** A direct connection for LISTEN, which tells open pages of a change at once. */
  listenUrl?: string | undefined;
  /** How often to look for a revision while a page or a subscription is open. Default: 1,000. */
  pollMs?: number;
  /** How often those are checked again even so, for changes to users. Default: 5,000. */
  recheckMs?: number;
  /** The streams that all visitors together may keep open. Further pages poll. Default: 1,000. */
  maxVisitorStreams?: number;
  /** How long a request waits for its policy before it gets `SERVICE_UNAVAILABLE`. Default: 5,000. */
  timeoutMs?: number;
  /**
   * How long a transaction may last, for a host with a limit, such as Prisma Accelerate's 15,000.
   * Default: 60,000 for a checked write, 120,000 for a large load, and 600,000 for a change of the policy.
   */
  transactionTimeoutMs?: number;
  /** The rows to keep in memory. Past it, the least recently used tenants go. Default: 500,000. */
  maxCachedRows?: number;
  /** The compiled permissions to keep, one for each user in each tenant. Default: 10,000. */
  maxCachedUsers?: number;
  /** Also asks stock Casbin, and throws if it disagrees. Default: on outside production. */
  verify?: boolean | undefined;
  /**
   * Has stock Casbin decide a sample again, in the background, and reports a disagreement.
   * Default: on where casbin-prisma-adapter is installed, unless `NODE_ENV` is `test`.
   */
  secondOpinion?: SecondOpinionOptions | boolean | undefined;
  /** The clock, for tests. */
  now?: () => number;
}

// A timer fires at once when its delay does not fit 32 bits.
const amount = z.int32().positive();

const share = z.number().positive().max(1);

const limits = z.object({
  pollMs: amount.default(1_000),
  // Browsers take a longer silence for a dead stream.
  recheckMs: amount.max(10_000).default(5_000),
  maxVisitorStreams: z.int32().nonnegative().default(1_000),
  timeoutMs: amount.default(5_000),
  transactionTimeoutMs: amount.optional(),
  deciderTimeoutMs: amount.default(2_000),
  maxCachedRows: amount.default(500_000),
  maxCachedUsers: amount.default(10_000),
  audit: z
    .object({
      allowedReads: z.number().min(0).max(1),
      retentionDays: z.number().positive().or(z.literal(Infinity)),
      visitorsPerMinute: z.int32().nonnegative(),
      maxBuffered: amount,
      flushMs: amount,
    })
    .partial()
    .optional(),
  secondOpinion: z
    .strictObject({ rate: share, timeShare: share, maxRows: amount })
    .partial()
    .optional(),
});

export type Limits = Omit<z.output<typeof limits>, "audit" | "secondOpinion">;

export function readLimits(options: ReportingOptions & { secondOpinion?: unknown }): Limits {
  const { audit, secondOpinion } = options;
  const { data, error } = limits.safeParse({
    ...options,
    audit: audit || undefined,
    secondOpinion: typeof secondOpinion === "boolean" ? undefined : secondOpinion,
  });
  if (data) return data;
  throw new Error(`Grantline's options are not valid:\n${z.prettifyError(error)}`);
}
