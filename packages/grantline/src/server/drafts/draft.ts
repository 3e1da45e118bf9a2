import { findingDelta, type Delta } from "../../core/analysis/delta.ts";
import { ANY, granteeKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { badRequest, GrantlineError } from "../../core/errors.ts";
import { OBJECT_COLUMN, SUBJECT_COLUMN, tenantColumnOf } from "../../core/rules/columns.ts";
import { rowDecoder, type DecodedRow } from "../../core/rules/decode.ts";
import { encodeMembership, encodeRule, storedTenant } from "../../core/rules/encode.ts";
import { rowPacker } from "../../core/rules/packed-rows.ts";
import { tenantOfUnreadable } from "../../core/rules/quarantine.ts";
import { sharerOf } from "../../core/rules/shares.ts";
import {
  contentKey,
  meaningOf,
  type Change,
  type CheckedEntry,
  type Row,
  type RowContent,
} from "../../core/rules/types.ts";
import { KeyedList } from "../../core/utilities/keyed-list.ts";
import { NO_REPORT, type ReportProgress } from "../../core/utilities/progress.ts";
import { atOnce, forEachInSteps, type Steps } from "../../core/utilities/steps.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { inSlices } from "../../core/utilities/yielding.ts";
import type { View } from "../store/policy-store.ts";
import type { Diff } from "../store/tables.ts";
import { copyRole, renameRole } from "./role-edits.ts";
import { entryOf, indexingRows, stagedRow, type StagedRow } from "./staged-rows.ts";

export const MAX_CHANGES = 1_000_000;

/** Past any id that a sequence will reach. The database gives the real ones. */
export const FIRST_DRAFT_ID = 2 ** 52;

const keyOf = (entry: CheckedEntry): string => `${entry.row.values[0]} ${meaningOf(entry)}`;

function readable(entry: DecodedRow): CheckedEntry {
  if ("problem" in entry) throw badRequest(entry.problem);
  return entry;
}

/** Edits of one policy that are not yet written. Each is checked against the catalog as it comes. */
export class Draft {
  /** The tenant of every row that an edit named, whether or not it changed anything. */
  readonly tenants = new Set<string>();
  /** The users and roles that an edit removed as a whole, whether or not they had rows. */
  readonly removedGrantees: { key: string; tenant: string }[] = [];
  /** The names that an edit took from a role, and those that it gave to one or to its copy. */
  readonly renamedRoles: { key: string; tenant: string }[] = [];
  readonly newRoles: { key: string; tenant: string }[] = [];
  /** Hears how far a large edit has come, and then its safeguards and its write. */
  report: ReportProgress = NO_REPORT;
  /** A row that was added and removed again is in both, and so never part of the policy. */
  readonly #removed = new Set<Row>();
  readonly #added: StagedRow[] = [];
  /** Finds the rows that say the same, however they are spelled: those added, and those of `#subjects`. */
  readonly #byMeaning = new KeyedList(keyOf);
  readonly #subjects = new Set<string>();
  readonly #decode: (row: Row) => DecodedRow;
  readonly #pack = rowPacker();
  /** Both hold until the next edit. */
  #net: { added: readonly StagedRow[]; removed: readonly Row[] } | undefined;
  #delta: Delta | undefined;
  readonly policy: Policy;

  constructor(
    readonly view: View,
    public nextId = FIRST_DRAFT_ID,
  ) {
    this.policy = view.policy;
    this.#decode = rowDecoder(view.policy.engine.schema);
  }

  /** `admit` may refuse a change's tenant before the outcome tells what that tenant holds. */
  apply(changes: readonly Change[], admit?: (tenant: string) => void): void {
    if (changes.length > MAX_CHANGES)
      throw badRequest(`One revision holds ${MAX_CHANGES} changes.`);
    changes.forEach((change, index) => {
      try {
        if (change.type !== "removeRow")
          admit?.(storedTenant(this.policy.engine.schema, tenantNamedBy(change)));
        this.#applyOne(change);
      } catch (cause) {
        if (changes.length === 1 || !(cause instanceof GrantlineError)) throw cause;
        throw new GrantlineError(cause.code, `Change ${index + 1}: ${cause.message}`, { cause });
      }
    });
  }

  /** Adds a row in place of those that mean the same, unless one is exactly it. Each sharer's stay apart. */
  add(content: RowContent): void {
    atOnce(this.adding(content));
  }

  /** The same, in steps. */
  adding(content: RowContent): Steps {
    return this.addingAgain(stagedRow(this.nextId++, this.view.head.revision, this.#pack(content)));
  }

  /** The same for a row of a saved draft, which keeps its id. */
  *addingAgain(row: StagedRow): Steps {
    const checked = readable(entryOf(row, this.#decode));
    const key = keyOf(checked);
    if (!this.#subjects.has(row.values[0]!)) yield* this.#loading(row.values[0]!);
    const live = this.#meaning(key).filter((it) => sharerOf(it) === sharerOf(row));
    const same = live.find((it) => contentKey(it) === contentKey(row));
    for (const other of live) if (other !== same) this.remove(other);
    this.tenants.add(checked.tenant);
    if (same) return;
    this.#net = this.#delta = undefined;
    this.#added.push(row);
    this.#byMeaning.add(checked, key);
  }

  remove(row: Row): void {
    this.#net = this.#delta = undefined;
    this.tenants.add(this.tenantOf(row));
    this.#removed.add(row);
  }

  /** Removes the rules about one record. */
  removeAbout(object: string): void {
    const unreadable = this.policy.unreadable.filter(
      ({ row }) => row.ptype === "p" && row.values[2] === object,
    );
    for (const { row } of [...this.policy.storedRulesWith(OBJECT_COLUMN, object), ...unreadable])
      this.remove(row);
  }

  /** Removes every row that names one of these users or roles: in one tenant, or in all. */
  removeGrantees(keys: readonly string[], tenant?: string): void {
    for (const row of this.rowsNaming(keys)) {
      if (tenant === undefined || this.tenantOf(row) === tenant) this.remove(row);
    }
  }

  /** The rows that name one of these users or roles, as the draft stands. */
  rowsNaming(keys: readonly string[]): Row[] {
    const { policy } = this;
    const stored = keys.flatMap((key) => [
      ...policy.storedRulesWith(SUBJECT_COLUMN, key),
      ...policy.roles.linksOf(key),
      ...policy.roles.linksTo(key),
    ]);
    const rows = new Set([
      ...[...stored, ...policy.unreadable].map((it) => it.row),
      ...this.#added,
    ]);
    return this.#live([...rows]).filter(
      ({ ptype, values }) =>
        keys.includes(values[0]!) || (ptype === "g" && keys.includes(values[1]!)),
    );
  }

  get added(): readonly StagedRow[] {
    return this.#netRows().added;
  }

  /** The rows of the policy that it removes. */
  get removed(): readonly Row[] {
    return this.#netRows().removed;
  }

  get diff(): Diff {
    return { removed: this.removed.map(({ id }) => id), added: this.added, report: this.report };
  }

  delta(): Delta {
    return (this.#delta ??= atOnce(this.#findingDelta()));
  }

  /** Works the delta out in slices. Call it after a large edit, or `delta` would hold up the server. */
  async settle(): Promise<void> {
    const net = this.#netRows();
    const delta = this.#delta ?? (await inSlices(this.#findingDelta()));
    if (net === this.#net) this.#delta = delta;
  }

  *#findingDelta(): Steps<Delta> {
    const { policy, added, removed } = this;
    const { entries, set } = yield* indexingRows(policy.engine.schema, added);
    // `addingAgain` has let no unreadable row in.
    return yield* findingDelta(policy, removed, { entries: entries as CheckedEntry[], set });
  }

  #netRows(): { added: readonly StagedRow[]; removed: readonly Row[] } {
    if (this.#net) return this.#net;
    const withdrawn = new Set<Row>(this.#added.filter((row) => this.#removed.has(row)));
    return (this.#net = {
      added:
        withdrawn.size === 0
          ? this.#added.slice()
          : this.#added.filter((row) => !withdrawn.has(row)),
      removed: [...this.#removed].filter((row) => !withdrawn.has(row)),
    });
  }

  #live(rows: readonly Row[]): Row[] {
    return rows.filter((row) => !this.#removed.has(row));
  }

  #applyOne(change: Change): void {
    const { schema } = this.policy.engine;
    const tenantIn = ({ tenant }: { tenant?: string }): string | undefined =>
      tenant === undefined ? undefined : storedTenant(schema, tenant);
    switch (change.type) {
      case "addRule":
        return this.add(encodeRule(schema, change.rule));
      case "addMember":
        return this.add(encodeMembership(schema, change.membership));
      case "removeRule":
        return this.#removeAll("rule", this.#alike(encodeRule(schema, change.rule)));
      case "removeMember":
        return this.#removeAll(
          "membership",
          this.#alike(encodeMembership(schema, change.membership)),
        );
      case "removeRow": {
        const row = this.policy.withId(change.id)?.row;
        // A duplicate that stayed would keep the access that this means to end.
        const twins =
          row && !change.keepDuplicates && !this.#isUnreadable(row) ? this.#alike(row) : [];
        const exact = twins.filter((it) => it.ptype === "p" || it.values[2] === row?.values[2]);
        return this.#removeAll("rule or membership", this.#live(row ? [row, ...exact] : []));
      }
      case "removeGrantee": {
        const [key, tenant] = [granteeKey(change.grantee), tenantIn(change)];
        this.removedGrantees.push({ key, tenant: tenant ?? ANY });
        return this.removeGrantees([key], tenant);
      }
      case "renameRole":
      case "copyRole": {
        const [from, to] = [granteeKey({ role: change.role }), granteeKey({ role: change.to })];
        const tenant = tenantIn(change);
        this.newRoles.push({ key: to, tenant: tenant ?? ANY });
        if (change.type === "copyRole") return copyRole(this, { from, to, tenant });
        this.renamedRoles.push({ key: from, tenant: tenant ?? ANY });
        return renameRole(this, { from, to, tenant });
      }
      default:
        throw badRequest(`${quoted((change as { type: unknown }).type)} is not a type of change.`);
    }
  }

  #alike(content: RowContent): Row[] {
    const key = keyOf(readable(this.#decode({ ...content, id: 0 })));
    if (!this.#subjects.has(content.values[0]!)) atOnce(this.#loading(content.values[0]!));
    return this.#meaning(key);
  }

  // A removal that quietly matched nothing would look like a revocation.
  #removeAll(what: string, rows: readonly Row[]): void {
    if (rows.length === 0)
      throw new GrantlineError("CONFLICT", `There is no such ${what} to remove.`);
    for (const row of rows) this.remove(row);
  }

  /** The rows that mean this, as the draft stands. Their subject must be loaded. */
  #meaning(key: string): Row[] {
    return this.#live(this.#byMeaning.find(key).map(({ row }) => row));
  }

  *#loading(subject: string): Steps {
    const { policy } = this;
    this.#subjects.add(subject);
    for (const entries of [
      policy.storedRulesWith(SUBJECT_COLUMN, subject),
      policy.roles.linksOf(subject),
    ])
      yield* forEachInSteps<CheckedEntry>(entries, (entry) => this.#byMeaning.add(entry));
  }

  #isUnreadable(row: Row): boolean {
    const entry = this.policy.unreadable.length > 0 ? this.policy.withId(row.id) : undefined;
    return entry?.row === row && "problem" in entry;
  }

  tenantOf(row: Row): string {
    if (this.#isUnreadable(row)) return tenantOfUnreadable(this.policy.engine.schema, row);
    return tenantColumnOf(row);
  }
}

export function tenantNamedBy(change: Exclude<Change, { type: "removeRow" }>): string | undefined {
  return ("rule" in change ? change.rule : "membership" in change ? change.membership : change)
    .tenant;
}
