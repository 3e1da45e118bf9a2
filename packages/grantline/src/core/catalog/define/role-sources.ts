import { quoted, suggest } from "../../utilities/suggest.ts";
import type { DataModel, Model, ModelField } from "../data-model.ts";
import { isStorable, MAX_NAME_LENGTH } from "../keys.ts";
import { refuse } from "./record-shape.ts";
import type { RoleFilter, RoleSourceDefinition } from "./role-source-types.ts";
import type { AnyDefinition, Schema } from "../types.ts";

export type { RoleSourceDefinition, TypedRoleSource } from "./role-source-types.ts";

/** A table on a source's paths. Each but the first is reached by a relation of an earlier one. */
export interface SourceTable {
  model: Model;
  via?: { table: number; relation: string };
}

/** A field of one of a source's tables. */
export interface SourceColumn {
  table: number;
  field: string;
}

/** The column is, or is not, among these stored values. With no list, the test is for null. */
export interface SourceFilter extends SourceColumn {
  values: readonly string[] | undefined;
  isNegated: boolean;
}

export interface RoleColumn extends SourceColumn {
  separator: string | undefined;
  /** The role for each stored value. Without it, each value is a role's name. */
  names: ReadonlyMap<string, string> | undefined;
}

/** One entry of the catalog's `roles`, checked against the schema. */
export interface RoleSource {
  /** Its place in the list. */
  index: number;
  from: string;
  tables: readonly SourceTable[];
  user: SourceColumn;
  /** Whether `user` leads to a service account. */
  isService: boolean;
  /** The sources whose rows take the place of its own. */
  replacedBy: RoleSource[];
  tenant: SourceColumn | null;
  role: RoleColumn | { fixed: string };
  where: readonly SourceFilter[];
  waysIn: ReadonlyMap<string, readonly string[]>;
  /** The whole schema, since a cascade can start anywhere in it. */
  models: DataModel["models"];
}

type Fail = (problem: string) => never;

const OPTIONS = [
  "from",
  "user",
  "service",
  "tenant",
  "role",
  "names",
  "separator",
  "where",
  "replaces",
  "waysIn",
];
const ID_TYPES = ["String", "Int", "BigInt"];

export function readRoleSources(definition: AnyDefinition, hasTenants: boolean): RoleSource[] {
  const { roles = [], schema } = definition;
  if (roles.length === 0) return [];
  if (!schema) refuse("roles", "roles from tables need the generated `schema` in the catalog.");
  const sources = roles.map((source, index) => {
    const fail: Fail = (problem) => refuse(`roles[${index}]`, problem);
    for (const option of Object.keys(source).filter((it) => !OPTIONS.includes(it)))
      fail(`there is no option ${quoted(option)}. ${suggest(option, OPTIONS)}`);
    // Forgetting it would give the role in every tenant.
    if (hasTenants && source.tenant === undefined)
      fail("name its tenant field, or write `tenant: null` if the role holds in every tenant.");
    if (!hasTenants && (source.tenant ?? null) !== null)
      fail("it names a tenant, but no resource in the catalog has one.");
    const read = { ...readSource(source, schema.models, fail), index };
    checkWaysIn(read, definition, fail);
    return read;
  });
  for (const source of sources) {
    const { replaces } = roles[source.index]!;
    if (replaces === undefined) continue;
    const replaced = sources.filter(
      (it) =>
        it !== source && it.from === replaces && it.tenant && it.isService === source.isService,
    );
    if (!source.tenant || replaced.length === 0)
      refuse(
        `roles[${source.index}]`,
        `to replace ${quoted(replaces)}, that must be the \`from\` of another entry, and both need a tenant.`,
      );
    for (const it of replaced) it.replacedBy.push(source);
  }
  return sources;
}

function readSource(
  given: RoleSourceDefinition,
  models: DataModel["models"],
  fail: Fail,
): Omit<RoleSource, "index"> {
  const { from, tenant = null, where = {}, waysIn = {} } = given;
  if (!Object.hasOwn(models, from))
    fail(`there is no model ${quoted(from)}. ${suggest(from, Object.keys(models))}`);
  const tables: SourceTable[] = [{ model: models[from]! }];

  function tableBehind(table: number, relation: string): number {
    const { name, relations } = tables[table]!.model;
    if (!Object.hasOwn(relations, relation))
      fail(
        `${quoted(relation)} is no relation of ${name}. ${suggest(relation, Object.keys(relations))}`,
      );
    const known = tables.findIndex(({ via }) => via?.table === table && via.relation === relation);
    if (known >= 0) return known;
    return (
      tables.push({ model: models[relations[relation]!.model]!, via: { table, relation } }) - 1
    );
  }

  function columnAt(option: string, path: unknown): [SourceColumn, ModelField] {
    if (typeof path !== "string") fail(`\`${option}\` must name a field.`);
    const steps = path.split(".");
    const field = steps.pop()!;
    const table = steps.reduce(tableBehind, 0);
    const { name, fields } = tables[table]!.model;
    if (!Object.hasOwn(fields, field))
      fail(`${quoted(field)} is no field of ${name}. ${suggest(field, Object.keys(fields))}`);
    return [{ table, field }, fields[field]!];
  }

  function idAt(option: string, path: unknown): SourceColumn {
    const [column, { type, list }] = columnAt(option, path);
    if (list || !ID_TYPES.includes(type))
      fail(`its ${option}, ${quoted(path)}, must be one String, Int or BigInt.`);
    return column;
  }

  const isService = given.service !== undefined;
  if (isService && given.user !== undefined) fail("it has a `user` or a `service`, and not both.");
  const source = {
    from,
    tables,
    models,
    user: isService ? idAt("service", given.service) : idAt("user", given.user),
    isService,
    replacedBy: [],
    tenant: tenant === null ? null : idAt("tenant", tenant),
    role:
      typeof given.role === "object"
        ? readFixedRole(given, fail)
        : readRoleColumn(given, ...columnAt("role", given.role), fail),
    where: Object.entries(where).map(([path, filter]) => {
      const [column, field] = columnAt("where", path);
      const failHere: Fail = (problem) => fail(`the filter on ${quoted(path)} ${problem}`);
      return { ...column, ...readFilter(filter, field, failHere) };
    }),
    waysIn: new Map(Object.entries(waysIn)),
  };
  for (const { model } of tables) if (model.key.length === 0) fail(`${model.name} has no key.`);
  return source;
}

function readFixedRole(
  { role, names, separator }: RoleSourceDefinition,
  fail: Fail,
): { fixed: string } {
  if (names !== undefined || separator !== undefined)
    fail("a fixed role takes no `names` and no `separator`.");
  return { fixed: checkedName((role as { fixed?: unknown } | null)?.fixed, fail) };
}

function readRoleColumn(
  { role, names, separator }: RoleSourceDefinition,
  column: SourceColumn,
  field: ModelField,
  fail: Fail,
): RoleColumn {
  const { type, values, list } = field;
  if (!values && ![...ID_TYPES, "Boolean"].includes(type))
    fail(`its role, ${quoted(role)}, must be text, an enum, a boolean or a whole number.`);
  if (!values && type !== "String" && !names)
    fail(`say in \`names\` which role each value of ${quoted(role)} gives.`);
  if (separator !== undefined && (type !== "String" || list || !isName(separator)))
    fail("`separator` must be some text, and is for a column of plain text.");
  const pairs = names ? Object.entries(names) : values?.map((it) => [it, it] as const);
  const stored = pairs?.map(([value, name]): [string, string] => [
    storedValue(field, value) ?? fail(`${quoted(role)} cannot hold ${quoted(value)}.`),
    checkedName(name, fail),
  ]);
  return { ...column, separator, names: stored && new Map(stored) };
}

function readFilter(
  filter: RoleFilter | undefined,
  field: ModelField,
  fail: Fail,
): Pick<SourceFilter, "values" | "isNegated"> {
  const [[operator, operand] = [], ...more] =
    typeof filter === "object" && filter !== null
      ? Object.entries<unknown>(filter)
      : [["equals", filter]];
  const isKnown = operator === "in" ? Array.isArray(operand) : !Array.isArray(operand);
  if (!isKnown || more.length > 0 || !["equals", "not", "in"].includes(operator ?? ""))
    fail("must be a value, null, { not } or { in }.");
  if (field.list || field.type === "Json") fail("cannot test a list or Json.");
  const isNegated = operator === "not";
  if (operand === null) return { values: undefined, isNegated };
  const values = [operand].flat().map((value: unknown) => {
    const isPlain = ["string", "number", "bigint", "boolean"].includes(typeof value);
    const stored = isPlain ? storedValue(field, String(value)) : undefined;
    return stored ?? fail(`cannot compare that ${field.type} with ${quoted(String(value))}.`);
  });
  return { values, isNegated };
}

/** A value as PostgreSQL prints it, or nothing if the column cannot hold it or be compared as text. */
export function storedValue(field: ModelField, value: string): string | undefined {
  const { type, values, storedValues = values, nativeType } = field;
  if (values) return storedValues![values.indexOf(value)];
  if (type === "Boolean") return value === "true" || value === "false" ? value : undefined;
  if (type === "Int" || type === "BigInt") {
    const fits = /^(0|-?[1-9]\d{0,18})$/.test(value);
    return fits && BigInt.asIntN(64, BigInt(value)) === BigInt(value) ? value : undefined;
  }
  if (type !== "String" || !isStorable(value)) return undefined;
  const fits = nativeType !== "Uuid" || /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(value);
  return fits ? value : undefined;
}

function checkWaysIn(source: RoleSource, { resources }: AnyDefinition, fail: Fail): void {
  const actions = Object.entries(resources).flatMap(([name, { actions = [] }]) =>
    actions.map((action) => `${name}.${action}`),
  );
  const declared = rolesDeclaredBy(source);
  for (const [way, roles] of source.waysIn) {
    if (!actions.includes(way))
      fail(`the way in ${quoted(way)} is no action on records. ${suggest(way, actions)}`);
    if (!Array.isArray(roles)) fail(`list the roles that ${quoted(way)} may give.`);
    for (const role of roles.map((it) => checkedName(it, fail)))
      if (declared && !declared.includes(role))
        fail(`${source.from} gives no role ${quoted(role)}. ${suggest(role, declared)}`);
  }
}

export function isName(text: unknown): text is string {
  return (
    typeof text === "string" && text !== "" && text.length <= MAX_NAME_LENGTH && isStorable(text)
  );
}

function checkedName(name: unknown, fail: Fail): string {
  return isName(name) ? name : fail(`a role's name is text of 1 to ${MAX_NAME_LENGTH} characters.`);
}

/** The roles that a source can give, or nothing if any text in its column is one. */
export function rolesDeclaredBy({ role }: RoleSource): string[] | undefined {
  return "fixed" in role ? [role.fixed] : role.names && [...role.names.values()];
}

/** The roles that the catalog itself names. */
export function declaredRoles({ roleSources }: Schema): string[] {
  return roleSources.flatMap((source) => rolesDeclaredBy(source) ?? []);
}

export function fieldAt({ tables }: RoleSource, { table, field }: SourceColumn): ModelField {
  return tables[table]!.model.fields[field]!;
}
