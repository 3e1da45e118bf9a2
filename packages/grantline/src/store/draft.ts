import { quoted } from "../catalog/suggest.ts";
import { groupBy } from "../compile/group-by.ts";
import { Policy } from "../compile/policy.ts";
import { badRequest, GrantlineError } from "../errors.ts";
import { decodeRows } from "../policy/decode.ts";
import { encodeMembership, encodeRule, storedTenant } from "../policy/encode.ts";
import { granteeKey, splitDomain } from "../policy/keys.ts";
import { partsOf } from "../policy/logic.ts";
import { tenantOfUnreadable } from "../policy/quarantine.ts";
import type { Change, CheckedRule, Row, RowContent } from "../policy/types.ts";
import type { Diff } from "./tables.ts";

export const MAX_CHANGES = 200_000;

/** Edits of one policy that are not yet written. Each is checked against the catalog as it comes. */
export class Draft {
  /** The tenant of every row that an edit named, whether or not it changed anything. */
  readonly tenants = new Set<string>();
  readonly #removed = new Set<Row>();
  readonly #added = new Set<Row>();
  /** Rows that say the same, however they are spelled. */
  readonly #byMeaning: Map<string, Row[]>;
  #nextId: number;

  constructor(readonly policy: Policy) {
    const entries = [
      ...policy.rules.map((rule) => ({ row: rule.row, meaning: ruleMeaning(rule) })),
      ...policy.roles.links.map(({ row }) => ({ row, meaning: linkMeaning(row) })),
    ];
    this.#byMeaning = new Map(
      [...groupBy(entries, (it) => it.meaning)].map(([key, group]) => [
        key,
        group.map((it) => it.row),
      ]),
    );
    this.#nextId = (policy.rows.at(-1)?.id ?? 0) + 1;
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
    const meaning = this.#meaningOf(row);
    const alike = this.#byMeaning.get(meaning) ?? [];
    const same = this.#live(alike).find((it) => isSameContent(it, row));
    for (const other of this.#live(alike)) if (other !== same) this.remove(other);
    this.tenants.add(this.#tenantOf(row));
    if (same) return;
    this.#added.add(row);
    this.#byMeaning.set(meaning, [...alike, row]);
  }

  remove(row: Row): void {
    this.tenants.add(this.#tenantOf(row));
    this.#added.delete(row);
    this.#removed.add(row);
  }

  get added(): Row[] {
    return [...this.#added];
  }

  get diff(): Diff {
    const removed = this.policy.rows.filter((row) => this.#removed.has(row));
    return { removed: removed.map((row) => row.id), added: this.added };
  }

  result(): Policy {
    return new Policy(this.policy.engine, this.policy.revision + 1, this.#rows());
  }

  #rows(): Row[] {
    return [...this.#live(this.policy.rows), ...this.#added];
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
        const row = this.policy.rows.find(({ id }) => id === change.id);
        // A duplicate that stayed would keep the access that this means to end.
        const twins = row && !this.#isUnreadable(row) ? this.#alike(row) : [];
        const exact = twins.filter((it) => it.ptype === "p" || it.values[2] === row?.values[2]);
        return this.#removeAll("rule or membership", this.#live(row ? [row, ...exact] : []));
      }
      case "removeGrantee": {
        const key = granteeKey(change.grantee);
        const tenant =
          change.tenant === undefined ? undefined : storedTenant(schema, change.tenant);
        for (const row of this.#rows()) {
          const names = row.values[0] === key || (row.ptype === "g" && row.values[1] === key);
          if (names && (tenant === undefined || this.#tenantOf(row) === tenant)) this.remove(row);
        }
        return;
      }
      default:
        throw badRequest(`${quoted((change as { type: unknown }).type)} is not a type of change.`);
    }
  }

  #alike(content: RowContent): Row[] {
    return this.#live(this.#byMeaning.get(this.#meaningOf({ ...content, id: 0 })) ?? []);
  }

  // A removal that quietly matched nothing would look like a revocation.
  #removeAll(what: string, rows: readonly Row[]): void {
    if (rows.length === 0)
      throw new GrantlineError("CONFLICT", `There is no such ${what} to remove.`);
    for (const row of rows) this.remove(row);
  }

  #meaningOf(row: Row): string {
    if (row.ptype === "g") return linkMeaning(row);
    const { rules, unreadable } = decodeRows(this.policy.engine.schema, [row]);
    if (!rules[0]) throw badRequest(unreadable[0]!.problem);
    return ruleMeaning(rules[0]);
  }

  #isUnreadable(row: Row): boolean {
    return this.policy.unreadable.some((it) => it.row === row);
  }

  #tenantOf(row: Row): string {
    if (this.#isUnreadable(row)) return tenantOfUnreadable(this.policy.engine.schema, row);
    return row.ptype === "g" ? splitDomain(row.values[2]!).tenant : row.values[1]!;
  }
}

function ruleMeaning({ row, deny, condition }: CheckedRule): string {
  const parts = partsOf("and", condition).map((part) => JSON.stringify(part));
  return JSON.stringify([row.values.slice(0, 4), deny, parts.sort()]);
}

function linkMeaning({ values: [member, role, domain = ""] }: Row): string {
  return `${member} ${role} ${splitDomain(domain).tenant}`;
}

function isSameContent(a: RowContent, b: RowContent): boolean {
  return (
    a.reason === b.reason && a.source === b.source && a.values.join("\0") === b.values.join("\0")
  );
}
