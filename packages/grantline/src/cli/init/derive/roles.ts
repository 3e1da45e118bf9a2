// Chooses the tables that give roles in a tenant.
import type { Model } from "../../../core/catalog/data-model.ts";
import { Question } from "../question.ts";
import {
  groupRolesIn,
  listedUsersOf,
  memberPathOf,
  membershipsIn,
  possibleMembershipsIn,
  type People,
  type RoleTable,
} from "./membership.ts";
import { modelNamed, wordsOf } from "./names.ts";
import { isPassingChoice, modelsOnPath, ownerColumnsOf, parentsOf } from "./paths.ts";
import { levelOf, membershipOf, type Membership, type SourceScope } from "./role-source.ts";
import { tenantColumnsOf, tenantInModel, type Tenant } from "./tenants.ts";

export interface TenantRoles {
  memberships: Membership[];
  /** What might give roles too, and only a person can judge: a model, or a model's column. */
  unread: string[];
}

type Scope = People & SourceScope;

/** `given` names the table of members, or with `false` says that no table gives roles. */
export function rolesIn(scope: Scope, tenant: Tenant, given?: string | false): TenantRoles {
  if (given === false) return { memberships: [], unread: [] };
  const { user } = scope;
  const sourceOf = (table: RoleTable, fixed?: string): Membership =>
    membershipOf(table, scope, fixed);
  if (user && user === tenant.model && given === undefined) {
    const own = { model: user, user: user.key[0]!, tenant: user.key[0]! };
    return { memberships: [sourceOf(own, "member")], unread: [] };
  }

  const { used, unused } = tablesIn(scope, tenant, given);
  const home = user && tenantColumnsOf(user, tenant)[0];
  if (used.length === 0 && home) used.push({ model: user, user: user.key[0]!, tenant: home });
  const above = tenant.model ? tablesAbove(scope, [tenant.model]) : [];
  const [tables, others] = used.length > 0 ? [used, above] : [above, []];
  const memberships = tables.map((it) =>
    sourceOf(it, it.model === tenant.model ? "member" : undefined),
  );

  const owners = tenant.model && tenant.model !== user ? ownerColumnsOf(tenant.model, user) : [];
  // Where no row can say that someone is the owner, the owner often has no row.
  const needsOwner =
    above.length === 0 && !home && memberships.every(({ source }) => source.names === undefined);
  const owner = owners.find((it) => needsOwner && /^(owner|user)\b/.test(wordsOf(it)));
  if (owner) {
    const table = { model: tenant.model!, user: owner, tenant: tenant.model!.key[0]! };
    memberships.push(sourceOf(table, `${levelOf(table).replaceAll(" ", "-")}-owner`));
  }
  const unread = [
    ...[...unused, ...others].map(({ model }) => model.name),
    ...owners.filter((it) => it !== owner).map((it) => `${tenant.model!.name}.${it}`),
  ];
  return { memberships, unread: [...new Set(unread)] };
}

function tablesIn(
  scope: Scope,
  tenant: Tenant,
  given?: string,
): Record<"used" | "unused", RoleTable[]> {
  const columnOf = (model: Model): string | undefined => tenantColumnsOf(model, tenant)[0];
  const groups = groupRolesIn(scope, columnOf, tenant.model);
  const chosen = groups.find(({ model }) => model.name === given);
  if (chosen) return { used: [chosen], unused: groups.filter((it) => it !== chosen) };

  const members = given === undefined ? onlyMembership(scope, tenant) : named(scope, tenant, given);
  // Someone who lost their seat may still be listed in one of the tenant's own groups.
  const outlastsSeat = ({ model, user }: RoleTable): boolean => {
    const onTheWay = modelsOnPath(model, user, scope.all).map(([, it]) => it);
    if (!members || onTheWay.includes(members.model)) return false;
    const isGroupItself = model.relations[user.split(".")[0]!]!.list;
    return !!isGroupItself || columnOf(onTheWay[0]!) !== undefined;
  };
  return {
    used: [...(members ? [members] : []), ...groups.filter((it) => !outlastsSeat(it))],
    unused: groups.filter(outlastsSeat),
  };
}

function named(scope: Scope, tenant: Tenant, name: string): RoleTable {
  const model = modelNamed(scope.models, name);
  const user =
    model === tenant.model ? listedUsersOf(model, scope.user) : memberPathOf(model, scope);
  const [column] = tenantColumnsOf(model, tenant);
  if (user && column) return { model, user, tenant: column };
  throw new Error(`${model.name} needs a column for the user and one for the tenant.`);
}

function onlyMembership(scope: Scope, tenant: Tenant): RoleTable | undefined {
  const { model } = tenant;
  const columnOf = (it: Model): string | undefined => tenantColumnsOf(it, tenant)[0];
  const found = membershipsIn(scope, columnOf, model);
  if (found.length > 1)
    throw whichOf("Several tables could say who is in a tenant. Which does?", found);
  if (found[0]) return found[0];
  const listed = model && listedUsersOf(model, scope.user);
  if (listed && model.relations[listed.split(".")[0]!]!.through)
    return { model, user: listed, tenant: model.key[0]! };
  const possible = possibleMembershipsIn(scope, columnOf);
  if (possible.length > 0) throw whichOf("Does a table say who is in a tenant?", possible);
  return undefined;
}

function whichOf(question: string, tables: RoleTable[]): Question {
  return new Question(question, [
    ...tables.map(({ model: { name, fields } }) => ({
      flags: ["--members-model", name],
      label: Object.keys(fields).join(", "),
    })),
    { flags: ["--no-members-model"], label: "none, so roles are given in the admin page" },
  ]);
}

/**
 * The members of the nearest level above that has any, as an organisation is above its projects.
 * `levels` runs from the highest so far down to the tenant, and `down` is the path between them.
 */
function tablesAbove(scope: Scope, levels: Model[], down = levels[0]!.key[0]!): RoleTable[] {
  const parents = parentsOf(levels[0]!).filter(
    ([name, it]) => it.back && it.from.length === 1 && !isPassingChoice(name),
  );
  // A tenant's optional parents are as often what it refers to, unless it has no other.
  const required = parents.filter(([, it]) => !it.optional && it.model !== scope.user?.name);
  const found = (required.length > 0 ? required : parents).map(([, { model: name, back }]) => {
    const level = scope.models.find((it) => it.name === name);
    if (!level || level === scope.user || levels.includes(level) || level.key.length !== 1)
      return [];
    const columnOf = (it: Model): string | undefined =>
      tenantColumnsOf(it, tenantInModel(level))[0];
    const members = membershipsIn(scope, columnOf, level);
    if (members.length > 1) return [];
    const tables = members.length > 0 ? members : groupRolesIn(scope, columnOf, level);
    if (tables.length === 0) return tablesAbove(scope, [level, ...levels], `${back}.${down}`);
    return tables.flatMap((table) => {
      const [up] = parentsOf(table.model).find(([, it]) => it.from.join() === table.tenant) ?? [];
      return up ? { ...table, tenant: `${up}.${back}.${down}` } : [];
    });
  });
  const [only, ...more] = found.filter((tables) => tables.length > 0);
  return only && more.length === 0 ? only : [];
}
