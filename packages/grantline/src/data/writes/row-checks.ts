import type { Resource } from "../../core/catalog/types.ts";
import { forbidden } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Decision } from "../../core/snapshot/format.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Caller } from "../caller.ts";
import type { PlainObject } from "../prisma/types.ts";

/** The checks of one action on the rows of one resource. A refusal is recorded, and thrown. */
export class RowChecks {
  constructor(
    private readonly caller: Caller,
    private readonly resource: Resource,
    private readonly action: string,
  ) {
    caller.consult(action, resource.name);
  }

  /** Without this, a constraint's error could tell an outsider what the table holds. */
  beforeCreate(): void {
    this.#require(this.caller.decide(this.action, this.resource.name, SOME_RECORD), SOME_RECORD);
  }

  /** A hidden record must fail as an absent one does, whatever else is in the list. */
  async before(rows: readonly PlainObject[], fields: readonly string[]): Promise<void> {
    const { caller, action } = this;
    const { name } = this.resource;
    await caller.confirm(rows.map((row) => [action, name, row]));
    const refused = rows.filter((row) => !caller.decide(action, name, row).allowed);
    const first = refused.find((row) => !caller.sees(name, row)) ?? refused[0];
    if (first) caller.require(action, name, first);
    for (const row of rows)
      for (const field of fields)
        this.#require(caller.decide(action, name, row, field), row, field);
  }

  /** Checks rows as the write left them. Throwing here undoes the write. */
  async after(
    results: readonly { row: PlainObject; before?: PlainObject; fields: readonly string[] }[],
  ): Promise<void> {
    const { caller, action } = this;
    const { name } = this.resource;
    await caller.confirm(results.map(({ row, before }) => [action, name, row, before]));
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
    if (field === undefined || reason.includes(quoted(field))) throw forbidden(preface + reason);
    throw forbidden(`You may not set the field ${quoted(field)}. ${reason}`);
  }
}
