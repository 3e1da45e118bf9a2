// The checks of the server, and of how the app reaches it.
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { problemWith } from "../../core/catalog/column-kinds.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { PROBED_TIMES } from "../../data/sql/schema/inspect-columns.ts";
import { columnFaultsOf } from "../../server/changes/column-checks.ts";
import { Listener } from "../../server/store/listener.ts";
import { isDirect, withClient } from "../migrations/migration-session.ts";
import {
  fault,
  NEEDS,
  note,
  skipped,
  warning,
  wordsOf,
  type Finding,
  type Outcome,
} from "./findings.ts";
import type { Installation } from "./installation.ts";

const OLDEST_POSTGRES = 13;
/** A direct connection that hears nothing is rare, and worth a longer wait than a pooler. */
const PROBE_MS = { direct: 10_000, pooled: 2_000 };

async function firstRow<Row>(db: Queryable, sql: string): Promise<Row> {
  return ((await db.$queryRawUnsafe(sql)) as Row[])[0]!;
}

export async function checkDatabase({ client, byUrl, db }: Installation): Promise<Outcome> {
  const failures = [
    [client.error, "The app's Prisma client", "the URL that the client is given"],
    [byUrl.error, "The URL for migrations", "that URL in Prisma's settings or .env"],
  ] as const;
  const findings = failures
    .filter(([error]) => error)
    .map(([error, what, url]) =>
      fault(
        `${what} does not reach the database: ${wordsOf(error)}`,
        `Start PostgreSQL, or correct ${url}.`,
      ),
    );
  if (!db) {
    const unknown = fault("No postgresql:// URL is set.", "Set DATABASE_URL, or pass --url.");
    return { findings: findings.length > 0 ? findings : [unknown] };
  }
  const { version } = await firstRow<{ version: string }>(
    db,
    "SELECT split_part(current_setting('server_version'), ' ', 1) AS version",
  );
  if (parseInt(version) < OLDEST_POSTGRES) {
    findings.push(
      fault(`PostgreSQL ${version} is not supported.`, `Upgrade to ${OLDEST_POSTGRES} or later.`),
    );
  }
  return { summary: `PostgreSQL ${version}`, findings };
}

export async function checkPooler({ runtime, client, byUrl }: Installation): Promise<Outcome> {
  const findings: Finding[] = [];
  if (byUrl.value && !byUrl.value.isDirect) {
    findings.push(
      note(
        "The URL for migrations is a pooler's. Grantline works through it, but `prisma migrate` may not.",
        "Give Prisma's CLI a direct URL: datasource.url in prisma.config.ts, or directUrl in a schema of Prisma 6.",
      ),
    );
  }
  if (!runtime.value) return { findings, skipped: NEEDS.config };
  const { listenUrl } = runtime.value.watchers;
  if (!listenUrl) {
    findings.push(
      note(
        "There is no listenUrl, so open pages learn of another server's changes by polling.",
        "To tell them at once, give createGrantline a direct URL as listenUrl. Leave it out on a serverless host.",
      ),
    );
    return { findings };
  }
  if (!client.value) return { findings, skipped: NEEDS.database };
  const problem = await problemWithListening(listenUrl, client.value);
  const mend =
    "Give listenUrl a direct URL of the app's own database. The Prisma client can keep a pooler's.";
  if (problem) findings.push(warning(`${problem} Open pages fall back on polling.`, mend));
  return { summary: "notifications reach listenUrl", findings };
}

async function problemWithListening(url: string, db: Queryable): Promise<string | undefined> {
  let isPooled: boolean;
  try {
    isPooled = !(await withClient(url, isDirect));
  } catch (error) {
    return `listenUrl does not reach a database: ${wordsOf(error)}.`;
  }
  // A pooler in session mode does deliver them, so only a probe can tell.
  const listener = new Listener(url, db, { onNotification() {}, onConnect() {}, onLost() {} });
  const deadline = performance.now() + PROBE_MS[isPooled ? "pooled" : "direct"];
  while (!listener.connected && performance.now() < deadline) await sleep(20);
  const hasHeard = listener.connected;
  listener.close();
  if (hasHeard) return undefined;
  return isPooled
    ? "listenUrl is a pooler's, and no notification came through it."
    : "No notification reached listenUrl, which may be another database or a replica.";
}

export async function checkTimeZone(installation: Installation): Promise<Outcome> {
  const { db, runtime } = installation;
  if (!db) return skipped(NEEDS.database);
  const offsets = PROBED_TIMES.map((it) => `extract(timezone FROM '${it}'::timestamptz) <> 0`);
  const { zone, isShifted, role, database } = await firstRow<
    Record<"zone" | "role" | "database", string> & { isShifted: boolean }
  >(
    db,
    `SELECT current_setting('TimeZone') AS zone, ${offsets.join(" OR ")} AS "isShifted",
       session_user::text AS role, current_database()::text AS database`,
  );
  if (!isShifted) return { summary: zone, findings: [] };

  const view = (await installation.policy()).value;
  const rules = view
    ? columnFaultsOf(runtime.value!.store.engine.schema, () => view.policy.rules)
    : [];
  const isRead = rules.some(({ cause }) => cause.endsWith(problemWith("shifted")!));
  const text = `The connection's time zone is ${zone}, in which Prisma misreads a timestamptz.`;
  const mend = `Add options=-cTimeZone%3DUTC to the app's URL. Or run this, and restart the app and any pooler: ALTER ROLE ${pg.escapeIdentifier(role)} IN DATABASE ${pg.escapeIdentifier(database)} SET timezone = 'UTC'`;
  return {
    findings: [
      isRead
        ? fault(`${text} A rule reads such a column, so its checks fail.`, mend)
        : warning(`${text} No rule can read such a column.`, mend),
    ],
  };
}
