import type { AttributeType } from "../catalog/attributes.ts";

/** A value in a condition. A date is its milliseconds since 1970, and a Decimal or a BigInt is an `Exact`. */
export type Scalar = string | number | boolean | null;

/** A value that is not known when the rule is written. A snapshot has the user's filled in. */
export type Variable =
  | readonly ["record", path: string]
  | readonly ["user", name: string]
  /** A value that the request came with, or a fact about its tenant. No snapshot has these. */
  | readonly ["context" | "tenant", name: string]
  /** A row of an update, which with no path is null outside one. No snapshot has these. */
  | readonly ["before" | "after", path: string]
  /** A related row inside a `some`, by how deep that is. No snapshot has these. */
  | readonly ["item1" | "item2" | "item3" | "item4", path: string]
  | readonly ["now"]
  | readonly ["field"];

export type Operand = Scalar | Variable;

/** A test that the database decides. Its path leads to the related rows, or is empty for the row itself. */
export type RelationTest =
  readonly ["some", Variable, Condition] | readonly ["can", Variable, action: string];

/** A single test. `lt` and `le` are false when either side is null. */
export type Test =
  | readonly ["eq" | "lt" | "le", Operand, Operand]
  | readonly ["in", Variable, readonly Scalar[]]
  | readonly ["has", Operand, userList: string]
  /** A list of the record holds a value. No list holds null. */
  | readonly ["contains", list: Variable, Operand]
  | RelationTest
  /** Stands for a condition that only the server may see. */
  | readonly ["ask"];

/** A condition as a tree, in a snapshot or in the console. */
export type Condition =
  boolean | Test | readonly ["not", Condition] | readonly ["and" | "or", readonly Condition[]];

// The next three are no interfaces, so that tRPC knows them for JSON and keeps their tuples' types.

/** What remains of one rule for one user, tenant, resource and action. */
export type SnapshotRule = {
  deny?: true;
  /** On a deny that only explains: other facts about the tenant would allow what it matches. */
  needsUpgrade?: true;
  /** The one record that the rule is about. */
  id?: string | number;
  when?: Condition;
  reason?: string;
  /** The rule's row. It stays on the server. */
  row?: number;
};

/** Where an attribute is not one plain column: a list, or so many steps inside Json. */
export type Shape = { list?: boolean; json?: number };

/** The fields of a record's key, in order. */
export type KeyFields = [field: string, type: AttributeType][];

/** Everything that decides one action on one resource. */
export type ActionRules = {
  rules: SnapshotRule[];
  /** For an action on a record: the attributes that the record must have. */
  reads?: [path: string, type: AttributeType, nullable: boolean, shape?: Shape][];
  /** The record's key, unless that is a field `id` of text or Int. */
  key?: KeyFields;
  /** The optional relations that it reads. One is null only if its key is: else it was left out. */
  keys?: [relation: string, key: string][];
  /** For the action of seeing: the fields that can be hidden. The rest go with the record. */
  hideable?: readonly string[];
  /** Changes when the rules do, if some of them stayed on the server. */
  withheld?: string;
};

/** One user's permissions in one tenant, as plain JSON. */
export type Snapshot = {
  format: 1;
  revision: number;
  /** Empty for a visitor. */
  user: string;
  /** Tells apart two requests of one user, or two visitors, whose context or scopes differ. */
  caller?: string;
  tenant: string | null;
  /** By `resource.action`. An action that is absent is denied. */
  actions: Record<string, ActionRules>;
};

/** The answer to a check. */
export interface Decision {
  allowed: boolean;
  /**
   * `denied`: a deny rule matched. `no-rule`: no allow rule did. `bad-record`: the record lacks an
   * attribute, a programmer's error. `pending`: the answer must be awaited. `decider`: an outside
   * decider refused, or gave no answer.
   */
  code: "allowed" | "denied" | "no-rule" | "bad-record" | "pending" | "decider";
  /** Why not, in words fit to show. */
  reason?: string;
  /** Whether it would be allowed if the tenant's facts, such as its plan, were others. */
  needsUpgrade?: true;
  /** On the server: the id of the rule that decided. */
  rule?: number;
}

/** A check that the browser could not decide, sent to the server. */
export interface Question {
  action: string;
  resource: string;
  /** Absent for an action that needs no record. */
  id?: string | number | undefined;
  field?: string;
}

/** One event of `authz.watch`. With no snapshot, it says that the last one still holds. */
export interface SnapshotEvent {
  /** As the subscriber named it. */
  tenant: string | null;
  snapshot?: Snapshot;
  /** Related rows that the rules read have changed, so answers from before this time are stale. */
  staleBefore?: number;
}

/** The most tenants that one `authz.watch` follows. */
export const MAX_WATCHED_TENANTS = 20;
