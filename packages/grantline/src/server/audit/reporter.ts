import { errorTrap } from "../../core/utilities/error-trap.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { Telemetry } from "./telemetry.ts";
import type { AuditEntry, AuditOptions } from "./types.ts";
import { AuditWriter } from "./writer.ts";

/** The part of a pino logger that Grantline uses. */
export type Logger = Record<
  "debug" | "info" | "warn" | "error",
  (fields: object, message: string) => void
>;

/** A hook cannot change a decision. What it throws goes to `onError`. */
export type DecisionHook = (entry: Readonly<AuditEntry>) => unknown;

export interface ReportingOptions {
  /** `false` writes no audit table. The hooks still run. */
  audit?: AuditOptions | false;
  /** Hears of every enforced allow. */
  onAllow?: DecisionHook;
  /** Hears of every enforced denial. */
  onDeny?: DecisionHook;
  /** Hears of every entry that is chosen for the audit log, as to send it elsewhere too. */
  onLog?: DecisionHook;
  logger?: Logger;
  /** Hears of unreadable rows, bad records and outages. Default: `logger`, or `console.error`. */
  onError?: (error: Error) => void;
}

/** Passes decisions and faults on to the audit log, the hooks, the logger and OpenTelemetry. */
export class Reporter {
  readonly writer: AuditWriter;
  readonly telemetry: Telemetry;
  /** The app's logger, wrapped so that it never throws. */
  readonly logger: Logger | undefined;
  readonly #allowedReads: number;
  readonly #visitorsPerMinute: number;
  #visitors = { count: 0, since: -Infinity };

  constructor(
    db: Queryable,
    private readonly options: ReportingOptions,
  ) {
    const audit = options.audit || {};
    this.telemetry = new Telemetry(this.error);
    this.logger =
      options.logger &&
      trappedLogger(options.logger, (error) => (options.onError ? this.error : print)(error));
    this.#allowedReads = audit.allowedReads ?? 0;
    this.#visitorsPerMinute = audit.visitorsPerMinute ?? 100;
    this.writer = new AuditWriter(db, audit, {
      onDrop: (count) => this.telemetry.measure(({ dropped }) => dropped.add(count)),
      onError: this.error,
    });
  }

  readonly error = (error: Error): void => {
    const { onError, logger } = this.options;
    // An error that nobody else could take still reaches the console.
    new Promise((resolve) => {
      if (onError) resolve(onError(error));
      else resolve(logger ? logger.error({ err: error }, error.message) : print(error));
    }).catch((fault: unknown) => console.error(error, fault));
  };

  decision(entry: AuditEntry, isRead: boolean): void {
    const { onAllow, onDeny, onLog, audit } = this.options;
    Object.freeze(entry);
    this.telemetry.decision(entry);
    const isWanted = !entry.allowed || !isRead || Math.random() < this.#allowedReads;
    const hasRoom = !isWanted || this.#hasRoomFor(entry);
    if (hasRoom)
      this.logger?.[entry.allowed ? "debug" : "info"](
        { decision: entry },
        entry.allowed ? "Allowed" : "Denied",
      );
    this.#call(entry.allowed ? onAllow : onDeny, entry);
    if (!isWanted || !hasRoom) return;
    if (audit !== false) this.writer.add(entry);
    this.#call(onLog, entry);
  }

  /** Anyone can be a visitor, and must not fill the table or push users' entries out of the buffer. */
  #hasRoomFor({ user, via, at }: AuditEntry): boolean {
    if (user !== "" || via !== undefined) return true;
    if (Math.abs(+at - this.#visitors.since) >= 60_000) this.#visitors = { count: 0, since: +at };
    return ++this.#visitors.count <= this.#visitorsPerMinute;
  }

  #call(hook: DecisionHook | undefined, entry: AuditEntry): void {
    if (!hook) return;
    new Promise((resolve) => resolve(hook(entry))).catch((cause: unknown) =>
      this.error(new Error("A decision hook failed.", { cause })),
    );
  }
}

function print(error: Error): void {
  console.error(`[grantline] ${error.message}`, ...(error.cause ? [error.cause] : []));
}

function trappedLogger(logger: Logger, report: (error: Error) => void): Logger {
  const trap = errorTrap("The logger failed. Log lines may be missing.", report);
  const at =
    (level: keyof Logger): Logger[keyof Logger] =>
    (fields, message) =>
      trap(() => logger[level](fields, message));
  return { debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}
