import type { Attribute } from "../../catalog/attributes.ts";
import { problemWith, type ColumnKind } from "../../catalog/column-kinds.ts";
import { isStorable } from "../../catalog/keys.ts";
import { canBeNull, optionalRelations } from "../../catalog/lookup.ts";
import type { Resource, Schema } from "../../catalog/types.ts";
import type { Condition, Operand, Scalar, Variable } from "../../snapshot/format.ts";
import { ExpressionError, type Syntax } from "../../syntax/syntax.ts";
import { quoted, suggest } from "../../utilities/suggest.ts";
import { isSide, SIDES } from "../before-after.ts";
import { FIELD, isRelationTest, NOW, variablesOf } from "../logic.ts";
import {
  isRowVariable,
  itemIndex,
  ITEMS,
  startOf,
  testsWithin,
  type RowVariable,
} from "../relations.ts";
import { decodeStoredText, isPlainText } from "../stored-text.ts";
import { parseTime, TIME_HINT } from "../time.ts";
import { neededFor, TENANT } from "../unknown-values.ts";

/** How a condition names things: as people write it, or as the rule table holds it. */
export interface Dialect extends Record<(typeof ITEMS)[number], string> {
  stored: boolean;
  record: string;
  before: string;
  after: string;
  user: string;
  context: string;
  tenant: string;
  now: string;
  field: string;
}

export const WRITTEN: Dialect = {
  stored: false,
  record: "record",
  before: "before",
  after: "after",
  user: "user",
  context: "context",
  tenant: "tenant",
  now: "now",
  field: "field",
  item1: "it",
  item2: "it2",
  item3: "it3",
  item4: "it4",
};

export const STORED: Dialect = {
  stored: true,
  record: "r.obj.attrs",
  before: "r.ctx.before",
  after: "r.ctx.after",
  user: "r.sub",
  context: "r.ctx.given",
  tenant: "r.ctx.tenant",
  now: "r.ctx.now",
  field: "r.ctx.field",
  item1: "r.ctx.item1",
  item2: "r.ctx.item2",
  item3: "r.ctx.item3",
  item4: "r.ctx.item4",
};

const UNREAD_IN_ZOD = "Decimal, BigInt, Json and lists need a catalog on the generated schema.";
const UNREAD_ON_MODEL =
  "It reads Json by the paths in the catalog's `json`, and no Bytes, nor a list of Float, Decimal or DateTime.";

/** What one rule's condition may read. */
export interface Scope {
  schema: Schema;
  /** Absent when the rule is not about the records of one resource. */
  resource: Resource | undefined;
  fields: readonly string[];
  /** Whether the action can be an update, and so has a row before and a row after. */
  canUpdate?: boolean;
  /** Inside `some`: the resource of each related row, from the outermost inwards. */
  items?: readonly Resource[];
}

/** An operand with its type. A literal `null` has none. */
export interface Typed {
  operand: Operand;
  attribute: Attribute | undefined;
  label: string;
  at: number;
  /** A number as it was written. */
  digits?: string | undefined;
  /** Whether the stored form has `exact(…)` or `items(…)` around it. */
  inExact?: boolean;
  inItems?: boolean;
}

export function spell(variable: Variable, dialect: Dialect): string {
  const [kind, path] = variable;
  return path ? `${dialect[kind]}.${path}` : dialect[kind];
}

/** What may be absent on the way to a variable. Casbin throws if it reads through one that is. */
export function optionalSteps(variable: Variable, scope: Scope): Variable[] {
  if (!isRowVariable(variable)) return [];
  const [kind, path] = variable;
  const row = isSide(variable) && path ? [""] : [];
  return [...row, ...optionalRelations(startOf(variable, scope)!, path)].map((it) => [kind, it]);
}

/** Refuses a stored path unless these, in this order, are tested for null before it is read. */
export function assertGuarded(
  variable: Variable,
  tested: readonly string[],
  at: number,
  scope: Scope,
): void {
  const needed = optionalSteps(variable, scope).map((step) => spell(step, STORED));
  // A test stays valid if its relation later becomes required.
  const isOnTheWay = (name: string): boolean =>
    rowsIn(scope).some(([kind]) => `${name}.`.startsWith(`${STORED[kind]}.`));
  const isInOrder = tested.every((it, index) => it.length > (tested[index - 1]?.length ?? 0));
  const missing = needed.find((it) => !tested.includes(it));
  if (missing ?? (!isInOrder || !tested.every(isOnTheWay)))
    throw new ExpressionError(`test ${missing ?? "each relation in turn"} for null first.`, at);
}

/** The rows that a condition can read, each with its resource. */
export function rowsIn({ resource, canUpdate, items = [] }: Scope): [RowVariable[0], Resource][] {
  if (!resource) return [];
  const kinds = ["record", ...(canUpdate ? SIDES : [])] as const;
  return [
    ...kinds.map((kind): [RowVariable[0], Resource] => [kind, resource]),
    ...items.map((item, at): [RowVariable[0], Resource] => [ITEMS[at]!, item]),
  ];
}

export function attributeOf(variable: Variable, scope: Scope): Attribute | undefined {
  const [kind, path] = variable;
  if (kind === "now") return { type: "date", nullable: false };
  if (kind === "user") return scope.schema.subject.get(path);
  if (kind === "context") return scope.schema.context.get(path);
  if (kind === "tenant" && path !== "") return scope.schema.facts.get(path);
  if (kind === "field") {
    const { fields } = scope;
    return fields.length > 0 ? { type: "string", nullable: true, values: fields } : undefined;
  }
  if (path === "") return { type: "relation", nullable: true };
  const resource = startOf(variable, scope);
  const attribute = resource?.attributes.get(path);
  return attribute && { ...attribute, nullable: isSide(variable) || canBeNull(resource!, path) };
}

/** An attribute that a condition reads, on whose column a list and a check can differ. */
export function unfitVariable(
  condition: Condition,
  scope: Scope,
): { name: string; kind: ColumnKind } | undefined {
  for (const [test, within] of testsWithin(condition, scope)) {
    for (const variable of isRelationTest(test) ? [] : variablesOf(test)) {
      const kind = attributeOf(variable, within)?.column;
      if (kind && problemWith(kind)) return { name: spell(variable, WRITTEN), kind };
    }
  }
  return undefined;
}

/** Types one operand. `present` holds the paths that the surrounding condition proved not null. */
export function typeOperand(
  node: Syntax,
  scope: Scope,
  dialect: Dialect,
  present: ReadonlySet<string>,
): Typed {
  const { at } = node;
  if (node.kind === "path") return typeVariable(node.path, at, scope, dialect, present);
  if (node.kind === "literal") {
    if (dialect.stored && typeof node.value === "string" && !isPlainText(node.value)) {
      throw new ExpressionError(`Casbin would misread the text ${quoted(node.value)}.`, at);
    }
    return { ...typeLiteral(node.value, at), digits: node.digits };
  }
  if (node.kind === "call" && dialect.stored && node.args.length === 1) {
    const inner = (): Typed => typeOperand(node.args[0]!, scope, dialect, present);
    if (node.name === "exact") return inExact(inner());
    if (node.name === "items") return inItems(inner());
  }
  if (node.kind === "call") return typeCall(node, dialect);
  if (node.kind === "choice" && dialect.stored) {
    const guarded = guardedPath(node);
    if (guarded) {
      const { path, tested } = guarded;
      // Each test must itself be safe, given the ones before it.
      const proven = new Set(present);
      for (const relation of tested) {
        typeVariable(relation, at, scope, dialect, proven);
        proven.add(relation);
      }
      return typeVariable(path, at, scope, dialect, proven);
    }
  }
  const hint = node.kind === "not" ? ' Put what "not" applies to in brackets.' : "";
  throw new ExpressionError(`an attribute or a value is expected here.${hint}`, at);
}

/** Reads `a == null ? null : a.b`, the stored form of a path through an optional relation. */
export function guardedPath(node: Syntax): { path: string; tested: string[] } | undefined {
  if (node.kind === "path") return { path: node.path, tested: [] };
  if (node.kind !== "choice" || node.otherwise.kind !== "path" || !isNull(node.then)) return;
  const { path } = node.otherwise;
  const tested = (node.test.kind === "or" ? node.test.parts : [node.test]).map((test) =>
    test.kind === "binary" &&
    test.operator === "==" &&
    isNull(test.right) &&
    test.left.kind === "path"
      ? test.left.path
      : "",
  );
  return tested.every((relation) => path.startsWith(`${relation}.`)) ? { path, tested } : undefined;
}

/** Notes in `present` that the stored form has said what happens if the request lacks this. */
export function givenMark(name: string): string {
  return `given ${name}`;
}

export function isNull(node: Syntax): boolean {
  return node.kind === "literal" && node.value === null;
}

function inExact(inner: Typed): Typed {
  // Casbin would have rounded a bare number before the function saw it.
  if (inner.digits === undefined && !inner.inExact) return { ...inner, inExact: true };
  throw new ExpressionError("exact(…) takes an attribute, or digits in quotes.", inner.at);
}

function inItems(inner: Typed): Typed {
  if (inner.attribute?.list) return { ...inner, inItems: true };
  throw new ExpressionError("items(…) takes a list.", inner.at);
}

function typeLiteral(value: Scalar, at: number): Typed {
  if (typeof value === "string" && !isStorable(value)) {
    throw new ExpressionError(`${quoted(value)} is not valid text.`, at);
  }
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new ExpressionError("this number is too large.", at);
  }
  const type = typeof value as "string" | "number" | "boolean";
  const label = typeof value === "string" ? quoted(value) : String(value);
  return {
    operand: value,
    attribute: value === null ? undefined : { type, nullable: false },
    label,
    at,
  };
}

function typeCall({ name, args, at }: Syntax & { kind: "call" }, dialect: Dialect): Typed {
  const only = dialect.stored ? "decode" : "date";
  const [argument] = args;
  const text = args.length === 1 && argument?.kind === "literal" && argument.value;
  if (name !== only || typeof text !== "string") {
    throw new ExpressionError(`the only function is ${only}('…').`, at);
  }
  const value = dialect.stored ? decodeStoredText(text) : parseTime(text);
  if (typeof value === "string") return typeLiteral(value, at);
  if (value === undefined) {
    const problem = dialect.stored ? "is not percent-encoded." : `is not a date. ${TIME_HINT}`;
    throw new ExpressionError(`${quoted(text)} ${problem}`, at);
  }
  return { operand: value, attribute: { type: "date", nullable: false }, label: text, at };
}

function typeVariable(
  name: string,
  at: number,
  scope: Scope,
  dialect: Dialect,
  present: ReadonlySet<string>,
): Typed {
  const rows = rowsIn(scope).filter(
    ([kind]) => !isSide([kind, ""]) || name.startsWith(dialect[kind]),
  );
  const variables: Variable[] = [
    ...rows.flatMap(([kind, { attributes }]) =>
      [...(isSide([kind, ""]) ? [""] : []), ...attributes.keys()].map((it) => [kind, it] as const),
    ),
    ...[...scope.schema.subject.keys()].map((path) => ["user", path] as const),
    ...[...scope.schema.context.keys()].map((name) => ["context", name] as const),
    ...[...scope.schema.facts.keys()].map((name) => ["tenant", name] as const),
    ...(scope.schema.facts.size > 0 ? [TENANT] : []),
    NOW,
    ...(scope.fields.length > 0 ? [FIELD] : []),
  ];
  const variable = variables.find((it) => spell(it, dialect) === name);
  if (!variable) {
    if (scope.resource?.fields.some((field) => spell(["record", field], dialect) === name)) {
      throw new ExpressionError(
        `a condition cannot read ${quoted(name)}. ${scope.resource.model ? UNREAD_ON_MODEL : UNREAD_IN_ZOD}`,
        at,
      );
    }
    const isList = rows.some(([kind, { lists }]) =>
      [...lists.keys()].some((it) => `${name}.`.startsWith(`${spell([kind, it], dialect)}.`)),
    );
    if (isList)
      throw new ExpressionError(`${quoted(name)} has many rows. Use some, none or every.`, at);
    const known = variables.map((it) => spell(it, dialect));
    throw new ExpressionError(
      `${quoted(name)} is unknown. ${hintFor(name, known, scope, dialect)}`,
      at,
    );
  }
  if (dialect.stored) {
    for (const step of optionalSteps(variable, scope)) {
      const spelled = spell(step, dialect);
      if (!present.has(spelled)) throw new ExpressionError(`test ${spelled} for null first.`, at);
    }
    const needed = neededFor(variable);
    const holder = needed && spell(needed, dialect);
    if (holder && !present.has(givenMark(holder)))
      throw new ExpressionError(`write (${holder} == null ? … : …) around this test.`, at);
  }
  const attribute = attributeOf(variable, scope);
  // A value of the wrong type denies on the record. On a related row it would slip past a deny.
  if (attribute?.json && itemIndex(variable) >= 0)
    throw new ExpressionError(`${quoted(name)} is inside Json. Ask that row with can(…).`, at);
  return { operand: variable, attribute, label: name, at };
}

function hintFor(name: string, known: string[], scope: Scope, dialect: Dialect): string {
  if (!scope.resource && name.startsWith(`${dialect.record}.`)) {
    return "This rule has no record: choose one resource, and an action on its records.";
  }
  for (const [kind, option] of [
    ["context", "context"],
    ["tenant", "tenantFacts"],
  ] as const) {
    const start = `${dialect[kind]}.`;
    if (name.startsWith(start) && !known.some((it) => it.startsWith(start)))
      return `Declare it in the catalog's \`${option}\`.`;
  }
  const meant = known.find((it) => it.endsWith(`.${name}`));
  if (meant) return `Did you mean ${quoted(meant)}?`;
  return name.includes(".") ? suggest(name, known) : `If it is text, write '${name}'.`;
}
