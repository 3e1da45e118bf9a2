// Turns a table that gives roles into the catalog's entry for it.
import type { Model } from "../../../core/catalog/data-model.ts";
import type {
  RoleFilter,
  RoleSourceDefinition,
} from "../../../core/catalog/define/role-source-types.ts";
import type { AppModel } from "../prisma-schema.ts";
import { activeTestsOf, isOffValue } from "./active-rows.ts";
import { hasOrganizationPlugin } from "./better-auth.ts";
import { likelyRoleColumnOf, roleColumnOf, type RoleTable } from "./membership.ts";
import { singularWordsOf, wordsOf } from "./names.ts";
import { modelsOnPath, parentsOf } from "./paths.ts";

/** Roles that usually see less than a member does. */
const LESSER =
  /\b(guest|billing|restricted|limited|external|client|customer|partner|vendor|dataroom|anonymous)\b/;

export interface Membership {
  source: RoleSourceDefinition;
  /** The source's roles that start with what a `member` may do. */
  asMembers: string[];
  /** The user's relation to their rows of it, if those rows have the tenant's id. */
  relation: string | undefined;
  notes: string[];
}

export interface SourceScope {
  /** The whole schema. */
  all: readonly AppModel[];
  user: Model | undefined;
}

/** `fixed` is the role of every row, whatever columns it has. */
export function membershipOf(table: RoleTable, scope: SourceScope, fixed?: string): Membership {
  const { model, user, tenant } = table;
  const { where, notes } = whereOf(table, scope);
  const base = { from: model.name, user, tenant };
  const filters = Object.keys(where).length > 0 && { where };
  const relation = tenant.includes(".") ? undefined : relationOfUser(table, scope.user);
  const role = fixed === undefined ? (roleColumnOf(model) ?? likelyRoleColumnOf(table)) : undefined;
  if (!role) {
    if (fixed === undefined && model !== scope.user)
      notes.push(`${model.name} has no role column, so each of its rows gives the role member.`);
    const source = { ...base, role: { fixed: fixed ?? "member" }, ...filters };
    return { source, asMembers: fixed && fixed !== "member" ? [fixed] : [], relation, notes };
  }

  const { values: ofEnum, list } = model.fields[role]!;
  const { defaults } = scope.all.find(({ name }) => name === model.name)!;
  const values = ofEnum ?? usualRolesWith(defaults[role]);
  // Without the prefix, a team's own admin would have the role of the platform's.
  const prefix = levelOf(table);
  const nameOf = (words: string): string =>
    (words.startsWith(`${prefix} `) ? words : `${prefix} ${words}`).replaceAll(" ", "-");
  const names = Object.fromEntries(
    values.filter((it) => !isOffValue(it)).map((it) => [it, nameOf(wordsOf(it))]),
  );
  const isOfBetterAuth = !ofEnum && !list && hasOrganizationPlugin(scope.all);
  if (!ofEnum) {
    const known = Object.keys(names).join(", ");
    notes.push(
      isOfBetterAuth
        ? `${model.name}.${role} has better-auth's roles, with commas between: ${known}. If you have others, add them to \`names\` in catalog.ts.`
        : `${model.name}.${role} is text, so its values are a guess: ${known}. Any other gives nothing, and shows in Health.`,
    );
  }
  const asMembers = Object.values(names).filter((it) => !LESSER.test(it.slice(prefix.length)));
  const source = { ...base, role, ...(isOfBetterAuth && { separator: "," }), names, ...filters };
  return { source, asMembers, relation, notes };
}

/** What the table's rows are members of, such as "team". */
export function levelOf({ model, tenant }: RoleTable): string {
  const [step = ""] = tenant.split(".");
  const isOwnKey = model.key.join() === step || model.relations[step]?.from.length === 0;
  return isOwnKey ? singularWordsOf(model) : wordsOf(step).replace(/ id$/, "");
}

function relationOfUser({ model, user: path }: RoleTable, user?: Model): string | undefined {
  const [step, ...rest] = path.split(".");
  const [, relation] =
    Object.entries(model.relations).find(([name, { from }]) =>
      rest.length === 0 ? from.join() === step : rest.length === 1 && name === step,
    ) ?? [];
  return relation && relation.model === user?.name ? relation.back : undefined;
}

function usualRolesWith(byDefault: unknown): string[] {
  const given = [byDefault].flat().filter((it) => typeof it === "string");
  const own = given.flatMap((it) => it.split(",")).filter(Boolean);
  const isUpper = own.some((it) => it === it.toUpperCase());
  const usual = ["owner", "admin", "member"].map((it) => (isUpper ? it.toUpperCase() : it));
  return [...new Set([...usual, ...own])];
}

/** Every row between the table and its user must count, and no tenant on the way may be deleted. */
function whereOf(
  { model, user, tenant }: RoleTable,
  scope: SourceScope,
): { where: Record<string, RoleFilter>; notes: string[] } {
  const [toTenant] = parentsOf(model).find(([, it]) => it.from.join() === tenant) ?? [];
  const isTenant = model !== scope.user && model.key.join() === tenant && !toTenant;
  const own: [string, Model] = ["", model];
  const seats = [...(isTenant ? [] : [own]), ...modelsOnPath(model, user, scope.all)];
  const tenants = [
    ...(isTenant ? [own] : []),
    ...modelsOnPath(model, toTenant ? `${toTenant}.` : tenant, scope.all),
  ];
  const notes: string[] = [];
  const where: Record<string, RoleFilter> = {};
  for (const [prefix, seat] of seats.filter(([at, it]) => !at || it.name !== scope.user?.name)) {
    for (const [field, filter] of filtersOf(seat)) {
      where[prefix + field] = filter;
      if (filter === false && seat.fields[field]!.optional)
        notes.push(`A row of ${seat.name} whose ${field} is null gives no role.`);
    }
  }
  for (const [prefix, level] of tenants) {
    for (const [field, filter] of filtersOf(level).filter(([it]) => /deleted/i.test(it)))
      if (filter !== false || !level.fields[field]!.optional) where[prefix + field] = filter;
  }
  return { where, notes };
}

function filtersOf(model: Model): [string, RoleFilter][] {
  const tests = activeTestsOf(model).map((test): [string, RoleFilter] => {
    if (test.is === "among") return [test.field, { in: test.values }];
    if (model.fields[test.field]!.type === "Boolean") return [test.field, test.is === "set"];
    return [test.field, test.is === "set" ? { not: null } : null];
  });
  const untold = Object.entries(model.fields).flatMap(
    ([field, { type, optional, list }]): [string, RoleFilter][] => {
      const words = wordsOf(field);
      // A filter cannot read the clock, so a row with an end gives nothing.
      if (type === "DateTime" && optional && /^(expires|ends|valid until)( at)?$/.test(words))
        return [[field, null]];
      const isStatus = type === "String" && !list && words === "status";
      return isStatus ? [[field, { in: ["active", "accepted", "ACTIVE", "ACCEPTED"] }]] : [];
    },
  );
  return [...tests, ...untold];
}
