import type { Member, RuleGrantee } from "../catalog/keys.ts";
import { partsOf } from "../conditions/logic.ts";
import type { Condition } from "../snapshot/format.ts";

/** One rule, as people and programs write it. */
export interface Rule {
  effect: "allow" | "deny";
  to: RuleGrantee;
  /** A resource's name, or `*` for all. */
  resource: string;
  /** An action's name, or `*` for all. */
  action: string;
  /** Default: every tenant. */
  tenant?: string;
  /** The id of the one record that the rule is about. Join a compound key's values with ":". */
  record?: string | number;
  /** A condition, such as `record.authorId == user.id`. */
  when?: string;
  /**
   * What an update must lead to, such as `record.status == before.status`, or `true` for anything.
   * With it, `when` is about the old row alone.
   */
  after?: string | true;
  /** An allow covers only these fields. A deny covers these fields and leaves the record. */
  fields?: readonly string[];
  until?: Date | string;
  /** Shown when a deny rule matches, or when an allow rule's condition fails. */
  reason?: string;
}

/** A user or a service account has a role, or a role inherits another. */
export interface Membership {
  member: Member;
  role: string;
  /** Default: every tenant. */
  tenant?: string;
  until?: Date | string;
}

/** One edit of the policy. A list of them commits as one revision. */
export type Change =
  | { type: "addRule"; rule: Rule }
  | { type: "removeRule"; rule: Rule }
  /** Replaces the membership if it exists with another end. */
  | { type: "addMember"; membership: Membership }
  | { type: "removeMember"; membership: Membership }
  /** Removes a row by its id, be it a rule, a membership or unreadable. Its duplicates go too, unless kept. */
  | { type: "removeRow"; id: number; keepDuplicates?: boolean }
  /** Removes every rule and membership that names this role or user: in one tenant, or in all. */
  | { type: "removeGrantee"; grantee: RuleGrantee; tenant?: string }
  /** Moves a role's rules, members and inheritance to an unused name: in one tenant, or in all. */
  | { type: "renameRole"; role: string; to: string; tenant?: string }
  /** Gives an unused name the rules of a role, and what it inherits: in one tenant, or in all. */
  | { type: "copyRole"; role: string; to: string; tenant?: string };

/** The content of a row of `casbin_rule`. */
export interface RowContent {
  ptype: string;
  /** The columns `v0` to `v5`, with "" for NULL. */
  values: readonly string[];
  reason: string | null;
  /** The identity provider that granted a membership. */
  source: string | null;
}

/** Equal for two rows that differ in nothing but their id. */
export function contentKey({ ptype, values, reason, source }: RowContent): string {
  return [ptype, reason, source, ...values].join("\0");
}

export interface Row extends RowContent {
  id: number;
}

/** A `p` row that passed every check. Subject and tenant are in their stored form. */
export interface CheckedRule {
  row: Row;
  deny: boolean;
  subject: string;
  tenant: string;
  resource: string;
  action: string;
  record: string | number | undefined;
  condition: Condition;
}

/** A `g` row that passed every check. Member, role and tenant are in their stored form. */
export interface CheckedLink {
  row: Row;
  member: string;
  role: string;
  tenant: string;
  until: number;
}

export type CheckedEntry = CheckedRule | CheckedLink;

/** Equal for two entries of one subject that say the same, however they are spelled. */
export function meaningOf(entry: CheckedEntry): string {
  if ("member" in entry) return `${entry.role} ${entry.tenant}`;
  const [, tenant, object, action] = entry.row.values;
  const parts = partsOf("and", entry.condition).map((part) => JSON.stringify(part));
  // None of these can hold a space, but for the last.
  return [tenant, object, action, entry.deny, parts.sort().join()].join(" ");
}

/** A row that was written from outside, or names something that has left the catalog. */
export interface UnreadableRow {
  row: Row;
  problem: string;
}
