/** One enforced decision. It names the record and the field, and holds no value of either. */
export interface AuditEntry {
  at: Date;
  /** Empty for a visitor or a service account. */
  user: string;
  /** The key or the agent that acted for the user, or the service account. */
  via?: string;
  /** As the request named it. */
  tenant: string | null;
  action: string;
  resource: string;
  record: string | null;
  field: string | null;
  allowed: boolean;
  /**
   * A decision's code; or `not-member` of the tenant; or `hidden-field`, for a filter or a sort; or
   * `safeguard`, for a change of the policy that went beyond the user's own access.
   */
  code:
    | "allowed"
    | "denied"
    | "no-rule"
    | "bad-record"
    | "decider"
    | "not-member"
    | "hidden-field"
    | "safeguard";
  /** The row of `casbin_rule` that decided, if one did. */
  rule: number | null;
  revision: number;
  requestId: string;
}

/** What the audit log records, and for how long. */
export interface AuditOptions {
  /** The share of allowed reads to record, from 0 to 1. Default: 0. All else is always recorded. */
  allowedReads?: number | undefined;
  /** The most entries that one server records for all visitors together in a minute. Default: 100. */
  visitorsPerMinute?: number | undefined;
  /** Older entries are deleted. `Infinity` keeps them all. Default: 90. */
  retentionDays?: number | undefined;
  /** The most entries that wait in memory. Further ones are dropped and counted. Default: 10,000. */
  maxBuffered?: number;
  /** How long entries collect before they are written. Default: 1,000. */
  flushMs?: number;
}

/** The writer of the table `grantline_decision`. */
export interface AuditLog {
  /** Writes what is waiting, now. It never rejects: see `status`. */
  flush: () => Promise<void>;
  /** Resolves after the next timed write. Give it to `after` or `waitUntil` on a serverless host. */
  written: () => Promise<void>;
  status: () => { buffered: number; dropped: number };
}
