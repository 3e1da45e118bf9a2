import type { Resource } from "../../core/catalog/types.ts";
import { forbidden } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Caller, Session } from "../caller.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { ComingCheck } from "../sql/conditions/related-answers.ts";
import type { Written } from "../sql/rows-as-json.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { withEarlierRelated } from "./earlier-related.ts";
import { RowStore } from "./row-store.ts";

/** A row as a write left it. */
interface Result {
  row: PlainObject;
  before?: PlainObject;
  fields: readonly string[];
}

/**
 * The checks of one action on the rows of one resource. A refusal is recorded, and thrown. The
 * related rows that allow the write are locked, so a revocation comes wholly before it or after.
 */
export class RowChecks {
  private readonly caller: Caller;

  constructor(
    private readonly session: Session,
    private readonly tx: Queryable,
    private readonly resource: Resource,
    private readonly action: string,
  ) {
    this.caller = session.caller;
    this.caller.consult(action, resource.name);
  }

  /** Without this, a constraint's error could tell an outsider what the table holds. */
  beforeCreate(): void {
    this.#require(this.caller.decide(this.action, this.resource.name, SOME_RECORD), SOME_RECORD);
  }

  /** A hidden record must fail as an absent one does, whatever else is in the list. */
  async before(rows: readonly PlainObject[], fields: readonly string[]): Promise<void> {
    const { caller, tx, action } = this;
    const { name } = this.resource;
    const checks = rows.map((row): ComingCheck => [action, name, row]);
    await this.#holdFollowed(rows);
    await caller.askDatabase(checks, { db: tx, locks: true });
    await caller.askDeciders(checks);
    const refused = rows.filter((row) => !caller.decide(action, name, row).allowed);
    const first = refused.find((row) => !caller.sees(name, row)) ?? refused[0];
    if (first) caller.require(action, name, first);
    for (const row of rows)
      for (const field of fields)
        this.#require(caller.decide(action, name, row, field), row, field);
  }

  /**
   * Checks rows as the write left them. Throwing here undoes the write. They must pass among the
   * related rows as those were before it, so that no write supplies its own permission.
   */
  async after(results: readonly Result[], written: Written): Promise<void> {
    const { caller, tx, action, resource } = this;
    const { related } = caller;
    await this.#holdFollowed(this.#withNewTies(results));
    const earlier = results.map((result) => {
      const row = withEarlierRelated(caller.permissions, action, result.row, written);
      return row === result.row ? result : { ...result, row };
    });
    if (!written.before) {
      await related.fetch(tx, this.#checksOf(earlier), { locks: true, ignoring: written });
      return this.#decide(earlier);
    }
    const tablesRead = await related.fetch(tx, this.#checksOf(results), { locks: true });
    await this.#decide(results);
    if (!tablesRead.has(resource) && earlier.every((it, at) => it === results[at])) return;
    await related.fetch(tx, this.#checksOf(earlier), { ignoring: written });
    await this.#decide(earlier);
  }

  /** Our own transaction starts again if such a record has changed. In the app's, it is read again. */
  async #holdFollowed(rows: readonly PlainObject[]): Promise<void> {
    const { session, tx, action, resource } = this;
    const isLocked = await this.caller.related.lockFollowed(tx, action, resource, rows);
    if (!isLocked || !session.connection.isJoined) return;
    const latest = await new RowStore(session, tx, resource).reread(rows);
    rows.forEach((row, at) => Object.assign(row, latest[at]));
  }

  /** The rows that lead to other records than those which are locked already. */
  #withNewTies(results: readonly Result[]): PlainObject[] {
    const keys = [...this.resource.links.values()].flatMap(({ from }) => from);
    return results
      .filter(({ row, before }) => !before || keys.some((key) => row[key] !== before[key]))
      .map(({ row }) => row);
  }

  #checksOf(results: readonly Result[]): ComingCheck[] {
    return results.map(({ row, before }) => [this.action, this.resource.name, row, before]);
  }

  async #decide(results: readonly Result[]): Promise<void> {
    const { caller, action } = this;
    const { name } = this.resource;
    await caller.askDeciders(this.#checksOf(results));
    const preface = caller.readsBefore(action, name)
      ? "You may not make that change. "
      : "That would put the record out of your reach. ";
    for (const { row, before, fields } of results) {
      const decide = (field?: string): Decision =>
        before
          ? caller.decideChange(action, name, before, row, field)
          : caller.decide(action, name, row, field);
      this.#require(decide(), row, undefined, before && preface);
      for (const field of fields) this.#require(decide(field), row, field);
    }
  }

  #require(decision: Decision, row: unknown, field?: string, preface = ""): void {
    if (decision.allowed) return;
    this.caller.record(decision, this.action, this.resource.name, row, field);
    const reason = decision.reason ?? "";
    if (field === undefined || reason.includes(quoted(field)))
      throw forbidden(preface + reason, decision);
    throw forbidden(`You may not set the field ${quoted(field)}. ${reason}`, decision);
  }
}
