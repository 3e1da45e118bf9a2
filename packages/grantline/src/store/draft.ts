import { quoted } from "../catalog/suggest.ts";
import { groupBy } from "../compile/group-by.ts";
import type { Policy } from "../compile/policy.ts";
import { badRequest, GrantlineError } from "../errors.ts";
import { rowDecoder, type DecodedRow } from "../policy/decode.ts";
import { encodeMembership, encodeRule, storedTenant } from "../policy/encode.ts";
import { granteeKey, splitDomain } from "../policy/keys.ts";
import { partsOf } from "../policy/logic.ts";
import { tenantOfUnreadable } from "../policy/quarantine.ts";
import {
  isSameContent,
  type Change,
  type CheckedLink,
  type CheckedRule,
  type Row,
  type RowContent,
} from "../policy/types.ts";
import type { View } from "./policy-store.ts";
import type { Diff } from "./tables.ts";

export const MAX_CHANGES = 200_000;

const FIRST_DRAFT_ID = 2 ** 31;

/** Edits of one policy that are not yet written. Each is checked against the catalog as it comes. */
export class Draft {
  /** The tenant of every row that an edit named, whether or not it changed anything. */
  readonly tenants = new Set<string>();
  readonly #removed = new Set<Row>();
  readonly #added = new Set<Row>();
  /** For each subject that an edit named: its rows that say the same, however they are spelled. */
  readonly #byMeaning = new Map<string, Map<string, Row[]>>();
  readonly #decode: (row: Row) => DecodedRow;
  /** Past any stored id. The database gives the real ones. */
  #nextId = FIRST_DRAFT_ID;
  readonly policy: Policy;

  constructor(readonly view: View) {
    this.policy = view.policy;
    this.#decode = rowDecoder(view.policy.engine.schema);
  }

  /** `admit` may refuse a change's tenant before the outcome tells what that tenant holds. */
  apply(changes: readonly Change[], admit?: (tenant: string) => void): void {
    if (changes.length > MAX_CHANGES)
      throw badRequest(`One revision holds ${MAX_CHANGES} changes.`);
    changes.forEach((change, index) => {
      try {
        const named = "rule" in change ? change.rule : "membership" in change && change.membership;
        if (named) admit?.(storedTenant(this.policy.engine.schema, named.tenant));
        this.#applyOne(change);
      } catch (cause) {
        if (changes.length === 1 || !(cause instanceof GrantlineError)) throw cause;
        throw new GrantlineError(cause.code, `Change ${index + 1}: ${cause.message}`, { cause });
      }
    });
  }

  /** Adds a row in place of those that mean the same, unless one is exactly it. */
  add(content: RowContent): void {
    const row = { ...content, id: this.#nextId++ };
    const alike = this.#groupOf(row);
    const same = this.#live(alike).find((it) => isSameContent(it, row));
    for (const other of this.#live(alike)) if (other !== same) this.remove(other);
    this.tenants.add(this.tenantOf(row));
    if (same) return;
    this.#added.add(row);
    alike.push(row);
  }

  remove(row: Row): void {
    this.tenants.add(this.tenantOf(row));
    this.#added.delete(row);
    this.#removed.add(row);
  }

  /** Removes the rules about one record. */
  removeAbout(object: string): void {
    const unreadable = this.policy.unreadable.filter(
      ({ row }) => row.ptype === "p" && row.values[2] === object,
    );
    for (const { row } of [...this.policy.storedRulesWith(2, object), ...unreadable])
      this.remove(row);
  }

  /** Removes every row that names one of these users or roles: in one tenant, or in all. */
  removeGrantees(keys: readonly string[], tenant?: string): void {
    const { policy } = this;
    const stored = keys.flatMap((key) => [
      ...policy.storedRulesWith(0, key),
      ...policy.roles.linksOf(key),
      ...policy.roles.linksTo(key),
    ]);
    for (const row of [...[...stored, ...policy.unreadable].map((it) => it.row), ...this.#added]) {
      const names =
        keys.includes(row.values[0]!) || (row.ptype === "g" && keys.includes(row.values[1]!));
      if (names && (tenant === undefined || this.tenantOf(row) === tenant)) this.remove(row);
    }
  }

  get added(): Row[] {
    return [...this.#added];
  }

  get diff(): Diff {
    const removed = [...this.#removed].map(({ id }) => id).filter((id) => id < FIRST_DRAFT_ID);
    return { removed, added: this.added };
  }

  result(): Policy {
    return this.policy.after(this.#removed, this.added);
  }

  #live(rows: readonly Row[]): Row[] {
    return rows.filter((row) => !this.#removed.has(row));
  }

  #applyOne(change: Change): void {
    const { schema } = this.policy.engine;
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
        const twins = row && !this.#isUnreadable(row) ? this.#alike(row) : [];
        const exact = twins.filter((it) => it.ptype === "p" || it.values[2] === row?.values[2]);
        return this.#removeAll("rule or membership", this.#live(row ? [row, ...exact] : []));
      }
      case "removeGrantee": {
        const tenant =
          change.tenant === undefined ? undefined : storedTenant(schema, change.tenant);
        return this.removeGrantees([granteeKey(change.grantee)], tenant);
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
        [...this.policy.storedRulesWith(0, subject), ...this.policy.roles.linksOf(subject)],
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
    return this.policy.unreadable.some((it) => it.row === row);
  }

  tenantOf(row: Row): string {
    if (this.#isUnreadable(row)) return tenantOfUnreadable(this.policy.engine.schema, row);
    return row.ptype === "g" ? splitDomain(row.values[2]!).tenant : row.values[1]!;
  }
}

function meaningOf(entry: CheckedRule | CheckedLink): string {
  if ("member" in entry) return `${entry.role} ${entry.tenant}`;
  const parts = partsOf("and", entry.condition).map((part) => JSON.stringify(part));
  return JSON.stringify([entry.row.values.slice(1, 4), entry.deny, parts.sort()]);
}
