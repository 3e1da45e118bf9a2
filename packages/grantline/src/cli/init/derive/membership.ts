// Finds the tables whose rows put a user in a tenant.
import type { Model, ModelRelation } from "../../../core/catalog/data-model.ts";
import { singularWordsOf, wordsOf } from "./names.ts";
import { columnsReferringTo, parentsOf, refersElsewhere } from "./paths.ts";

const MEMBERSHIP =
  /\b(member|membership|seat|collaborator|staff|employee)s?\b|^users? .|. users?( role)?$/;
/** These also tie a user to a tenant, and give no access. */
const OTHER_TIE =
  /\b(invit\w*|request|application|favou?rite|bookmark|star|follow\w*|preference|setting|notification|log|history|event|activity|token|key|session|subscription|usage|stat|ban|block|view|visit|pin|order|feedback|onboarding|metadata|integration|connection)s?\b/;
/** A row that stands for one user, as a profile or a seat does. */
const PERSON = /\b(account|profile|person|identity|member|membership|seat|employee|user)$/;
const GROUP = /\b(group|team|squad|department)$/;
const ROLE_COLUMN = /^((\w+ )?roles?|(access|permission)( level)?|level)$/;

/** The models among which to look. */
export interface People {
  models: readonly Model[];
  user: Model | undefined;
}

/** A table that gives roles, with the paths from it to the user's id and the tenant's. */
export interface RoleTable {
  model: Model;
  user: string;
  tenant: string;
}

type TenantColumnOf = (model: Model) => string | undefined;

/** The path to a membership's user: a column, or the column of the profile or seat that it names. */
export function memberPathOf(model: Model, { models, user }: People): string | undefined {
  const own = memberColumnOf(model, user);
  if (own || !user) return own;
  return requiredParentsOf(model, models).flatMap(([name, , parent]) => {
    const isPerson = PERSON.test(singularWordsOf(parent));
    const column = columnsReferringTo(parent, user).find(isUserColumn);
    return isPerson && column ? `${name}.${column}` : [];
  })[0];
}

function isUserColumn(name: string): boolean {
  return /^user( id)?$/.test(wordsOf(name));
}

function memberColumnOf(model: Model, user: Model | undefined): string | undefined {
  if (model === user) return model.key[0];
  const referring = user ? columnsReferringTo(model, user) : [];
  const notTheMember = /\b(by|inviter|creator|author|owner|approver|manager)\b/;
  return (
    Object.keys(model.fields).find(
      (it) => isUserColumn(it) && !(user && refersElsewhere(model, it, user)),
    ) ?? referring.find((it) => !notTheMember.test(wordsOf(it)))
  );
}

function requiredParentsOf(
  model: Model,
  models: readonly Model[],
): [name: string, ModelRelation, Model][] {
  return parentsOf(model).flatMap(([name, relation]): [string, ModelRelation, Model][] => {
    const parent = models.find((it) => it.name === relation.model);
    return parent && !relation.optional ? [[name, relation, parent]] : [];
  });
}

export function roleColumnOf({ fields }: Model): string | undefined {
  const fitting = Object.keys(fields).filter(
    (it) =>
      ROLE_COLUMN.test(wordsOf(it)) &&
      // The role that newcomers will get is not one that this row gives.
      !/^(default|job|requested|previous)\b/.test(wordsOf(it)) &&
      (fields[it]!.values || fields[it]!.type === "String"),
  );
  return fitting.find((it) => /^roles?$/i.test(it)) ?? fitting[0];
}

function isUniqueOn({ compoundKeys }: Model, pair: readonly (string | undefined)[]): boolean {
  return Object.values(compoundKeys).some(
    (key) => key.length === 2 && key.every((it) => pair.includes(it)),
  );
}

/** The only enum of a table with one row for each user in each tenant, unless it tells the row's state. */
export function likelyRoleColumnOf({ model, user, tenant }: RoleTable): string | undefined {
  const enums = Object.keys(model.fields).filter(
    (it) => model.fields[it]!.values && !/\b(status|state)\b/.test(wordsOf(it)),
  );
  return enums.length === 1 && isUniqueOn(model, [user, tenant]) ? enums[0] : undefined;
}

/** The tables that have the shape of a membership, whatever their names. Only a person can tell. */
export function possibleMembershipsIn(people: People, tenantColumnOf: TenantColumnOf): RoleTable[] {
  return people.models.flatMap((model): RoleTable[] => {
    const [user, tenant] = [memberPathOf(model, people), tenantColumnOf(model)];
    if (!user || !tenant || OTHER_TIE.test(singularWordsOf(model))) return [];
    return likelyRoleColumnOf({ model, user, tenant }) ? [{ model, user, tenant }] : [];
  });
}

/** The tables with one row for each user in each tenant. */
export function membershipsIn(
  people: People,
  tenantColumnOf: TenantColumnOf,
  tenantModel: Model | undefined,
): RoleTable[] {
  const found = people.models.flatMap((model): RoleTable[] => {
    const [user, tenant] = [memberPathOf(model, people), tenantColumnOf(model)];
    const name = singularWordsOf(model);
    if ([people.user, tenantModel].includes(model) || !user || !tenant || OTHER_TIE.test(name))
      return [];
    const userColumn = model.relations[user.split(".")[0]!]?.from[0] ?? user;
    const pair = [userColumn, tenant];
    if (userColumn === tenant || model.key.length === 0) return [];
    const isUniquePair = isUniqueOn(model, pair);
    // A member of one of the tenant's documents is none of the tenant.
    const isOfSomethingElse = parentsOf(model).some(
      ([, it]) =>
        !it.optional && !/role/i.test(it.model) && !it.from.every((field) => pair.includes(field)),
    );
    if (isOfSomethingElse && !isUniquePair) return [];
    const fits = MEMBERSHIP.test(name) || (isUniquePair && roleColumnOf(model) !== undefined);
    return fits ? [{ model, user, tenant }] : [];
  });
  // A `userId` with no relation is often that of a customer's own user.
  const tied = found.filter(({ model, user }) =>
    parentsOf(model).some(([name, { from }]) => from.includes(user) || user.startsWith(`${name}.`)),
  );
  return tied.length > 0 ? tied : found;
}

/** The path from a model to its members' ids, where it lists its users with no table in between. */
export function listedUsersOf(model: Model, user: Model | undefined): string | undefined {
  const [name] =
    Object.entries(model.relations).find(
      ([field, it]) => it.list && it.model === user?.name && /^(user|member)s?$/i.test(field),
    ) ?? [];
  return name && `${name}.${user!.key[0]}`;
}

function usersOfGroup(group: Model, people: People): string | undefined {
  if (!GROUP.test(singularWordsOf(group))) return undefined;
  const ofGroup = (model: Model): string | undefined => columnsReferringTo(model, group)[0];
  const [members, ...others] = membershipsIn(people, ofGroup, group);
  if (!members) return listedUsersOf(group, people.user);
  const back = parentsOf(members.model).find(([, it]) => it.from.join() === members.tenant)?.[1]
    .back;
  return back && others.length === 0 ? `${back}.${members.user}` : undefined;
}

/** The tables that give a whole group a role in a tenant: a group itself, or a row that names one. */
export function groupRolesIn(
  people: People,
  tenantColumnOf: TenantColumnOf,
  tenantModel: Model | undefined,
): RoleTable[] {
  const above = tenantModel ? parentsOf(tenantModel).map(([, it]) => it.model) : [];
  return people.models.flatMap((model): RoleTable[] => {
    const [tenant, name] = [tenantColumnOf(model), singularWordsOf(model)];
    if (!tenant || model === tenantModel || OTHER_TIE.test(name) || memberPathOf(model, people))
      return [];
    const hasRole = roleColumnOf(model) !== undefined;
    const own = hasRole && usersOfGroup(model, people);
    if (own) return [{ model, user: own, tenant }];

    const parents = requiredParentsOf(model, people.models).filter(
      ([, { from }, parent]) => !from.includes(tenant) && !/role$/i.test(parent.name),
    );
    if (parents.length !== 1 || !/\b(group|team|role|permission|access|grant)s?\b/.test(name))
      return [];
    const [relation, { from }, group] = parents[0]!;
    const isLink = isUniqueOn(model, [...from, tenant]) && !above.includes(group.name);
    const users = (hasRole || isLink) && group !== tenantModel && usersOfGroup(group, people);
    return users ? [{ model, user: `${relation}.${users}`, tenant }] : [];
  });
}
