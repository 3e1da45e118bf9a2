import type { DataModel, Model } from "../../../core/catalog/data-model.ts";
import { defineCatalog } from "../../../core/catalog/define/define-catalog.ts";
import type { CatalogDefinition } from "../../../core/catalog/types.ts";
import type { AppModel } from "../prisma-schema.ts";
import { belongingOf, whyUntied } from "./belonging.ts";
import { resourceNameOf } from "./names.ts";
import { ownerColumnsOf, parentsOf, type Path } from "./paths.ts";
import { looksSecret } from "./secrets.ts";
import type { Tenant, Users } from "./tenants.ts";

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
  all: readonly AppModel[];
  /** Those that may become resources. */
  wanted: readonly AppModel[];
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
    const leftOut = untied.map((it) => ({
      model: it.name,
      reason: whyUntied(it, { ...scope, tenant: scope.tenant! }),
    }));
    return { resources, leftOut: [...refused, ...leftOut] };
  }
}

function resourcesAmong(scope: ResourceScope): DerivedResource[] {
  const { wanted, user, tenant } = scope;
  // Conditions compare a user's id only as text or as an Int.
  const hasOwners = user?.fields[user.key[0]!]!.type !== "BigInt";
  const belonging = tenant && belongingOf(wanted, { ...scope, tenant });
  const models = wanted.filter(
    ({ name }) => !belonging || belonging.toTenant.has(name) || belonging.shared.has(name),
  );
  const taken = new Set<string>();

  return models.map((model) => {
    const path = belonging?.toTenant.get(model.name);
    // `Event` and `Events` have one plural.
    let name = resourceNameOf(model);
    for (let count = 2; taken.has(name); count++) name = `${resourceNameOf(model)}${count}`;
    taken.add(name);
    return {
      name,
      model,
      tenant: path,
      owners: hasOwners && (path || !tenant) ? ownerColumnsOf(model, user) : [],
      secret: Object.keys(model.fields).filter(
        (it) => it !== path?.steps[0] && holdsSecret(model, it, scope.all),
      ),
    };
  });
}

/** A foreign key is as secret as the column that it copies, whatever its own name. */
function holdsSecret(
  model: AppModel,
  field: string,
  all: readonly AppModel[],
  passed: readonly AppModel[] = [],
): boolean {
  const copied = parentsOf(model).filter(([, { from }]) => from.includes(field));
  if (copied.length === 0 || passed.includes(model)) return looksSecret(model, field);
  return copied.some(([, { model: name, from, to }]) => {
    const parent = all.find((it) => it.name === name)!;
    return holdsSecret(parent, to[from.indexOf(field)]!, all, [...passed, model]);
  });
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
  for (const { model, secret } of resources) {
    const key = secret.find((it) => model.key.includes(it));
    if (key) return { model: model.name, reason: `its key "${key}" may be a secret` };
  }
  // The catalog would blame the parent, which may be the tenant itself.
  for (const { model, secret } of resources) {
    for (const [, { from, model: parent }] of parentsOf(model)) {
      const field = from.find((it) => secret.includes(it));
      if (field && resources.some((it) => it.model.name === parent))
        return { model: model.name, reason: `its "${field}" copies a secret of ${parent}` };
    }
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
