import { deltaOf, type Delta } from "../../core/analysis/delta.ts";
import { ANY, granteeKey } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { badRequest, GrantlineError } from "../../core/errors.ts";
import { OBJECT_COLUMN, SUBJECT_COLUMN, tenantColumnOf } from "../../core/rules/columns.ts";
import { rowDecoder, type DecodedRow } from "../../core/rules/decode.ts";
import { encodeMembership, encodeRule, storedTenant } from "../../core/rules/encode.ts";
import { tenantOfUnreadable } from "../../core/rules/quarantine.ts";
import { sharerOf } from "../../core/rules/shares.ts";
import {
  contentKey,
  meaningOf,
  type Change,
  type Row,
  type RowContent,
} from "../../core/rules/types.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { View } from "../store/policy-store.ts";
import type { Diff } from "../store/tables.ts";
import { copyRole, renameRole } from "./role-edits.ts";

export const MAX_CHANGES = 1_000_000;

/** Past any id that a sequence will reach. The database gives the real ones. */
export const FIRST_DRAFT_ID = 2 ** 52;

/** Edits of one policy that are not yet written. Each is checked against the catalog as it comes. */
export class Draft {
  /** The tenant of every row that an edit named, whether or not it changed anything. */
  readonly tenants = new Set<string>();
  /** The users and roles that an edit removed as a whole, whether or not they had rows. */
  readonly removedGrantees: { key: string; tenant: string }[] = [];
  /** The names that an edit took from a role, and those that it gave to one or to its copy. */
  readonly renamedRoles: { key: string; tenant: string }[] = [];
  readonly newRoles: { key: string; tenant: string }[] = [];
  readonly #removed = new Set<Row>();
  readonly #added = new Set<Row>();
  /** Added and removed again, so never part of the policy. */
  readonly #withdrawn = new Set<Row>();
  /** For each subject that an edit named: its rows that say the same, however they are spelled. */
  readonly #byMeaning = new Map<string, Map<string, Row[]>>();
  readonly #decode: (row: Row) => DecodedRow;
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
  add({ ptype, values, reason, source }: RowContent): void {
    const row = { id: this.nextId++, ptype, values, reason, source };
    const alike = this.#groupOf(row);
    const live = this.#live(alike).filter((it) => sharerOf(it) === sharerOf(row));
    const same = live.find((it) => contentKey(it) === contentKey(row));
    for (const other of live) if (other !== same) this.remove(other);
    this.tenants.add(this.tenantOf(row));
    if (same) return;
    this.#delta = undefined;
    this.#added.add(row);
    alike.push(row);
  }

  remove(row: Row): void {
    this.#delta = undefined;
    this.tenants.add(this.tenantOf(row));
    if (this.#added.delete(row)) this.#withdrawn.add(row);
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

  get added(): Row[] {
    return [...this.#added];
  }

  /** The rows of the policy that it removes. */
  get removed(): Row[] {
    return [...this.#removed].filter((row) => !this.#withdrawn.has(row));
  }

  get diff(): Diff {
    return { removed: this.removed.map(({ id }) => id), added: this.added };
  }

  delta(): Delta {
    return (this.#delta ??= deltaOf(this.policy, this.removed, this.added));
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
    return this.#live(this.#groupOf({ ...content, id: 0 }));
  }

  // A removal that quietly matched nothing would look like a revocation.
  #removeAll(what: string, rows: readonly Row[]): void {
    if (rows.length === 0)
      throw new GrantlineError("CONFLICT", `There is no such ${what} to remove.`);
    for (const row of rows) this.remove(row);
  }

  /** The list of the rows that mean what this one does. */
  #groupOf(row: Row): Row[] {
    const decoded = this.#decode(row);
    if ("problem" in decoded) throw badRequest(decoded.problem);
    const subject = row.values[0]!;
    let groups = this.#byMeaning.get(subject);
    if (!groups) {
      const stored = groupBy(
        [
          ...this.policy.storedRulesWith(SUBJECT_COLUMN, subject),
          ...this.policy.roles.linksOf(subject),
        ],
        meaningOf,
      );
      groups = new Map([...stored].map(([meaning, group]) => [meaning, group.map((it) => it.row)]));
      this.#byMeaning.set(subject, groups);
    }
    const meaning = meaningOf(decoded);
    if (!groups.has(meaning)) groups.set(meaning, []);
    return groups.get(meaning)!;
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
