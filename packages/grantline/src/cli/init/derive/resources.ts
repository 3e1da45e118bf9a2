import type { DataModel, Model } from "../../../core/catalog/data-model.ts";
import { defineCatalog } from "../../../core/catalog/define-catalog.ts";
import type { CatalogDefinition } from "../../../core/catalog/types.ts";
import { resourceNameOf, singularWordsOf, wordsOf } from "./names.ts";
import { holdersOf, ownerColumnsOf, parentsOf, pathsThroughParents, type Path } from "./paths.ts";
import { looksSecret } from "./secrets.ts";
import { pathsToTenant, type Tenant, type Users } from "./tenants.ts";

/** A Prisma model that becomes a resource. */
export interface DerivedResource {
  name: string;
  model: Model;
  /** Absent if all tenants share it, or there are none. */
  tenant: Path | undefined;
  /** The columns with the user whose own the record is. One that all tenants share has none. */
  owners: string[];
  secret: string[];
}

export interface LeftOut {
  model: string;
  reason: string;
  /** Whether it is one of Grantline's tables. */
  isOwn?: boolean;
}

export interface ResourceScope extends Users {
  /** The whole schema. */
  all: readonly Model[];
  /** Those that may become resources. */
  wanted: readonly Model[];
  tenant: Tenant | undefined;
}

export function deriveResources(scope: ResourceScope): {
  resources: DerivedResource[];
  leftOut: LeftOut[];
} {
  // What the catalog refuses takes the paths through it along, so the rest is worked out again.
  const refused: LeftOut[] = [];
  for (;;) {
    const wanted = scope.wanted.filter(({ name }) => !refused.some((it) => it.model === name));
    const resources = resourcesAmong({ ...scope, wanted });
    const obstacle = firstObstacle(resources, scope);
    if (obstacle) {
      refused.push(obstacle);
      continue;
    }
    const untied = wanted.filter((it) => !resources.some(({ model }) => model === it));
    const leftOut = untied.map((it) => ({ model: it.name, reason: whyUntied(it, scope) }));
    return { resources, leftOut: [...refused, ...leftOut] };
  }
}

function resourcesAmong({ wanted, user, tenant, isUserShared }: ResourceScope): DerivedResource[] {
  // Conditions compare a user's id only as text or as an Int.
  const hasOwners = user?.fields[user.key[0]!]!.type !== "BigInt";
  const toTenant = tenant && pathsToTenant(wanted, tenant, { user, isUserShared });
  // An organisation above the tenant is not its creator's own.
  const above = tenant?.model ? parentsOf(tenant.model).map(([, it]) => it.model) : [];
  const outside = wanted.filter(
    (it) => !toTenant?.has(it.name) && (it === user || !above.includes(it.name)),
  );
  const ofUsers = pathsThroughParents(outside, user, (it) => ownerColumnsOf(it, user)[0]);

  return wanted.flatMap((model): DerivedResource[] => {
    const path = toTenant?.get(model.name);
    const isShared = !!tenant && !path;
    if (isShared && !ofUsers.has(model.name)) return [];
    const keys = [...model.key, ...parentsOf(model).flatMap(([, it]) => it.from), path?.steps[0]];
    return [
      {
        name: resourceNameOf(model),
        model,
        tenant: path,
        owners: hasOwners && !isShared ? ownerColumnsOf(model, user) : [],
        secret: Object.keys(model.fields).filter(
          (it) =>
            looksSecret(model, it) && (!keys.includes(it) || holdsSecretKey(model, it, wanted)),
        ),
      },
    ];
  });
}

/** Whether a key is itself a secret, as against a reference to a resource. */
function holdsSecretKey(model: Model, field: string, resources: readonly Model[]): boolean {
  return !parentsOf(model).some(
    ([, { from, model: target }]) =>
      from.includes(field) && resources.some(({ name }) => name === target),
  );
}

/** A resource as the catalog's text has it. */
export function definitionOf(
  { model, tenant, secret }: DerivedResource,
  hasTenants: boolean,
): Record<string, unknown> {
  return {
    model: model.name,
    ...(hasTenants && { tenant: tenant?.steps.join(".") ?? null }),
    collection: ["list"],
    actions: ["create", "show", "edit", "delete", "share"],
    ...(secret.length > 0 && { secret }),
  };
}

/** Asks the catalog itself, so that `init` writes none that would not start. */
function firstObstacle(
  resources: readonly DerivedResource[],
  { all, tenant }: ResourceScope,
): LeftOut | undefined {
  for (const [at, { name, model, secret }] of resources.entries()) {
    const key = secret.find((it) => model.key.includes(it));
    if (key) return { model: model.name, reason: `its key "${key}" may be a secret` };
    if (resources.findIndex((it) => it.name === name) < at)
      return { model: model.name, reason: `another model has the name ${name}` };
  }
  if (resources.length === 0) return undefined;
  const schema: DataModel = {
    format: 1,
    models: Object.fromEntries(all.map((it) => [it.name, it])),
  };
  const definitions = resources.map((it) => [it.name, definitionOf(it, !!tenant)] as const);
  const subject = { model: resources[0]!.model.name };
  try {
    const definition = { schema, subject, resources: Object.fromEntries(definitions) };
    defineCatalog(definition as unknown as CatalogDefinition);
    return undefined;
  } catch (error) {
    const [, name, problem = ""] = /^Catalog, (.+?): (.*)$/s.exec((error as Error).message) ?? [];
    const blamed = resources.find((it) => it.name === name);
    if (!blamed) throw error;
    return { model: blamed.model.name, reason: problem.replace(/\.$/, "") };
  }
}

function whyUntied(model: Model, scope: ResourceScope): string {
  const paths = pathsToTenant(scope.all, scope.tenant!, scope);
  const path = paths.get(model.name)?.steps.join(".");
  if (path) return `its way to the tenant, ${path}, leads through a model that is left out`;
  const owned = scope.all.filter(({ name }) => paths.has(name));
  const bareKey = Object.keys(model.fields).find((field) =>
    owned.some((it) => wordsOf(field) === `${singularWordsOf(it)} id`),
  );
  if (bareKey) return `${bareKey} would lead to its tenant, if the schema gave it a @relation`;
  const holder = holdersOf(model).find((it) => paths.has(it));
  if (holder) return `its key is in ${holder}, so it needs a tenant column of its own`;
  return "nothing ties it to one tenant or one user. If all tenants may share it, add it with `tenant: null`";
}
