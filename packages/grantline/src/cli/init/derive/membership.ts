import type { Model } from "../../../core/catalog/data-model.ts";
import type { RoleFilter, RoleSourceDefinition } from "../../../core/catalog/role-source-types.ts";
import type { AppModel } from "../prisma-schema.ts";
import { activeTestsOf, isOffValue } from "./active-rows.ts";
import { singularWordsOf, wordsOf } from "./names.ts";
import { columnsReferringTo, parentsOf } from "./paths.ts";

const MEMBERSHIP =
  /\b(member|membership|seat|collaborator|staff|employee)s?\b|^users? .|. users?( role)?$/;
/** These also tie a user to a tenant, and give no access. */
const OTHER_TIE =
  /\b(invit\w*|request|application|favou?rite|bookmark|star|follow\w*|preference|setting|notification|log|event|activity|token|key|subscription|usage|ban|view|visit)s?\b/;
const ROLE_COLUMN = /^((\w+ )?roles?|(access|permission)( level)?|level)$/;
/** Roles that usually see less than a member does. */
const LESSER = /\b(guest|billing|restricted|limited|external|client|customer)\b/;

/** The column with a membership's user. */
export function memberColumnOf(model: Model, user: Model | undefined): string | undefined {
  if (model === user) return model.key[0];
  const referring = user ? columnsReferringTo(model, user) : [];
  const notTheMember = /\b(by|inviter|creator|author|owner|approver|manager)\b/;
  return (
    Object.keys(model.fields).find((it) => /^user( id)?$/.test(wordsOf(it))) ??
    referring.find((it) => !notTheMember.test(wordsOf(it)))
  );
}

export function roleColumnOf({ fields }: Model): string | undefined {
  const fitting = Object.keys(fields).filter(
    (it) => ROLE_COLUMN.test(wordsOf(it)) && (fields[it]!.values || fields[it]!.type === "String"),
  );
  return fitting.find((it) => /^roles?$/i.test(it)) ?? fitting[0];
}

/** The models whose rows put a user in a tenant. */
export function membershipsIn<M extends Model>(
  models: readonly M[],
  user: Model | undefined,
  tenantColumnOf: (model: Model) => string | undefined,
  tenantModel: Model | undefined,
): M[] {
  return models.filter((model) => {
    const pair = [memberColumnOf(model, user), tenantColumnOf(model)];
    const name = singularWordsOf(model);
    if ([user, tenantModel].includes(model) || pair.includes(undefined) || OTHER_TIE.test(name))
      return false;
    const isUniquePair = Object.values(model.compoundKeys).some(
      (key) => key.length === 2 && key.every((it) => pair.includes(it)),
    );
    // A member of one of the tenant's documents is none of the tenant.
    const isOfSomethingElse = parentsOf(model).some(
      ([, it]) =>
        !it.optional && !/role/i.test(it.model) && !it.from.every((field) => pair.includes(field)),
    );
    if (isOfSomethingElse && !isUniquePair) return false;
    return MEMBERSHIP.test(name) || (isUniquePair && roleColumnOf(model) !== undefined);
  });
}

export interface Membership {
  source: RoleSourceDefinition;
  /** The source's roles that start with what a `member` may do. */
  asMembers: string[];
  /** The user's relation to their rows of it, if the schema has one. */
  relation: string | undefined;
  notes: string[];
}

/** The catalog's entry for a membership table. */
export function membershipOf(
  model: AppModel,
  columns: { user: string; tenant: string },
  tenantModel: Model | undefined,
): Membership {
  const where = Object.fromEntries([...filtersOf(model), ...tenantFiltersOf(model, tenantModel)]);
  const base = { from: model.name, ...columns };
  const filters = Object.keys(where).length > 0 && { where };
  const notes = Object.entries(where)
    .filter(([field, filter]) => filter === false && model.fields[field]?.optional)
    .map(([field]) => `A row of ${model.name} whose ${field} is null gives no role.`);
  const relation = parentsOf(model).find(([, it]) => it.from.join() === columns.user)?.[1].back;
  const role = roleColumnOf(model);
  if (!role)
    return {
      source: { ...base, role: { fixed: "member" }, ...filters },
      asMembers: [],
      relation,
      notes,
    };

  const values = model.fields[role]!.values ?? usualRolesWith(model.defaults[role]);
  // Without the prefix, a team's own admin would have the role of the platform's.
  const prefix = wordsOf(columns.tenant).replace(/ id$/, "");
  const names = Object.fromEntries(
    values
      .filter((it) => !isOffValue(it))
      .map((it) => [it, `${prefix} ${wordsOf(it)}`.replaceAll(" ", "-")]),
  );
  if (!model.fields[role]!.values) {
    notes.push(
      `${model.name}.${role} is text, so its values are a guess: ${Object.keys(names).join(", ")}. Any other gives nothing, and shows in Health.`,
    );
  }
  const asMembers = Object.values(names).filter((it) => !LESSER.test(it.slice(prefix.length)));
  return { source: { ...base, role, names, ...filters }, asMembers, relation, notes };
}

function usualRolesWith(byDefault: unknown): string[] {
  const own = typeof byDefault === "string" && byDefault !== "" ? [byDefault] : [];
  const isUpper = own.some((it) => it === it.toUpperCase());
  const usual = ["owner", "admin", "member"].map((it) => (isUpper ? it.toUpperCase() : it));
  return [...new Set([...usual, ...own])];
}

function filtersOf(model: Model): [string, RoleFilter][] {
  const tests = activeTestsOf(model).map((test): [string, RoleFilter] => {
    if (test.is === "among") return [test.field, { in: test.values }];
    if (model.fields[test.field]!.type === "Boolean") return [test.field, test.is === "set"];
    return [test.field, test.is === "set" ? { not: null } : null];
  });
  const untold = Object.entries(model.fields).flatMap(
    ([field, { type, optional }]): [string, RoleFilter][] => {
      const words = wordsOf(field);
      // A filter cannot read the clock, so a row with an end gives nothing.
      if (type === "DateTime" && optional && /^(expires|ends|valid until)( at)?$/.test(words))
        return [[field, null]];
      const isStatus = type === "String" && words === "status";
      return isStatus ? [[field, { in: ["active", "accepted", "ACTIVE", "ACCEPTED"] }]] : [];
    },
  );
  return [...tests, ...untold];
}

/** A deleted tenant has no members. */
function tenantFiltersOf(model: Model, tenant: Model | undefined): [string, RoleFilter][] {
  const [relation] = parentsOf(model).find(([, it]) => it.model === tenant?.name) ?? [];
  if (!tenant || !relation) return [];
  return filtersOf(tenant)
    .filter(
      ([field, filter]) =>
        /deleted/i.test(field) && !(filter === false && tenant.fields[field]!.optional),
    )
    .map(([field, filter]) => [`${relation}.${field}`, filter]);
}
