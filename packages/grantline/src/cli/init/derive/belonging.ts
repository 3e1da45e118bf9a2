// Whose each model's rows are: one tenant's, one user's, or neither that a schema can tell.
import type { Model } from "../../../core/catalog/data-model.ts";
import { singularWordsOf, wordsOf } from "./names.ts";
import { holdersOf, ownerColumnsOf, parentsOf, pathsThroughParents, type Path } from "./paths.ts";
import { pathsToTenant, type Tenant, type Users } from "./tenants.ts";

export interface TenantScope extends Users {
  /** The whole schema. */
  all: readonly Model[];
  tenant: Tenant;
}

export interface Belonging {
  toTenant: Map<string, Path>;
  /** The models whose rows are a user's in every tenant. */
  shared: Set<string>;
}

export function belongingOf(wanted: readonly Model[], scope: TenantScope): Belonging {
  const { user } = scope;
  const confined = confinedModels(scope);
  // A private rule that may refer to a team's template is still its user's, with all beneath it.
  for (let ofTenant = wanted; ;) {
    const toTenant = pathsToTenant(ofTenant, scope.tenant, scope);
    const outside = wanted.filter(
      (it) => !toTenant.has(it.name) && (it === user || !confined.has(it.name)),
    );
    const ofUsers = pathsThroughParents(outside, user, (it) => ownerColumnsOf(it, user)[0]);
    const isUsers = (model: Model): boolean =>
      !!model.relations[toTenant.get(model.name)?.steps[0] ?? ""]?.optional &&
      requiredParentsOf(model).some((it) => it !== user?.name && ofUsers.has(it));
    if (!ofTenant.some(isUsers)) return { toTenant, shared: new Set(ofUsers.keys()) };
    ofTenant = ofTenant.filter((it) => !isUsers(it));
  }
}

function requiredParentsOf(model: Model): string[] {
  return parentsOf(model).flatMap(([, it]) => (it.optional ? [] : it.model));
}

/** The tenant's parents and theirs, such as the organisation above a team. */
function levelsAbove({ all, tenant, user }: TenantScope): Set<string> {
  const above = new Set(tenant.model ? parentsOf(tenant.model).map(([, it]) => it.model) : []);
  for (const name of above) {
    const level = all.find((it) => it.name === name)!;
    if (level !== user) for (const parent of requiredParentsOf(level)) above.add(parent);
  }
  for (const other of [user, tenant.model]) above.delete(other?.name ?? "");
  return above;
}

/** A column with no relation whose name says that it holds the key of one of these. */
function bareKeyOf(model: Model, parents: readonly Model[]): string | undefined {
  return Object.keys(model.fields).find(
    (field) =>
      !parentsOf(model).some(([, { from }]) => from.includes(field)) &&
      parents.some((it) => it !== model && wordsOf(field) === `${singularWordsOf(it)} id`),
  );
}

/** Those whose every row lies under a tenant or the level above, whether or not a path can say so. */
function confinedModels(scope: TenantScope): Set<string> {
  const { all, tenant, user } = scope;
  const others = all.filter((it) => it !== user);
  const paths = pathsToTenant(all, tenant, scope);
  const sure = new Set<string>();
  for (const model of others) if (paths.get(model.name)?.steps.length === 1) sure.add(model.name);
  const owned = others.filter(({ name }) => paths.has(name));
  for (const model of others) {
    const key = bareKeyOf(model, owned);
    if (key && !paths.has(model.name) && !model.fields[key]!.optional) sure.add(model.name);
  }
  const confined = new Set([...sure, ...levelsAbove(scope)]);
  for (const name of confined)
    for (const it of others) if (requiredParentsOf(it).includes(name)) confined.add(it.name);
  return confined;
}

/** Why a model is neither a tenant's nor a user's. */
export function whyUntied(model: Model, scope: TenantScope): string {
  const paths = pathsToTenant(scope.all, scope.tenant, scope);
  const path = paths.get(model.name)?.steps.join(".");
  if (path) return `its way to the tenant, ${path}, leads through a model that is left out`;
  const owned = scope.all.filter((it) => paths.has(it.name) && it !== scope.user);
  const parent = owned.find(({ name }) => requiredParentsOf(model).includes(name));
  if (parent)
    return `its tenant is too many relations away, behind ${parent.name}. Give it a tenant column of its own`;
  const bareKey = bareKeyOf(model, owned);
  if (bareKey) return `${bareKey} would lead to its tenant, if the schema gave it a @relation`;
  const holder = holdersOf(model).find((it) => paths.has(it));
  if (holder) return `its key is in ${holder}, so it needs a tenant column of its own`;
  const above = levelsAbove(scope);
  if (above.has(model.name)) return "it is above the tenant, which refers to it";
  const level = requiredParentsOf(model).find((it) => above.has(it));
  if (level) return `it belongs to ${level}, which is above the tenant`;
  return confinedModels(scope).has(model.name)
    ? "it belongs to a model that is left out"
    : "nothing ties it to one tenant or one user. If all tenants may share it, add it with `tenant: null`";
}
