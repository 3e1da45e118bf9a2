import type { Model } from "../../../core/catalog/data-model.ts";
import type { RoleSourceDefinition } from "../../../core/catalog/define/role-source-types.ts";
import type { AppModel } from "../prisma-schema.ts";
import { adminPluginSource } from "./better-auth.ts";
import { modelNamed } from "./names.ts";
import { deriveResources, type DerivedResource, type LeftOut } from "./resources.ts";
import type { Membership } from "./role-source.ts";
import { rolesIn } from "./roles.ts";
import { isForSignIn } from "./sign-in-models.ts";
import { tenantColumnsOf, tenantOf, type Tenant, type TenantOptions } from "./tenants.ts";

/** What `init` makes of a schema. */
export interface Derived {
  resources: DerivedResource[];
  leftOut: LeftOut[];
  /** Absent if the users live outside the database. */
  user: AppModel | undefined;
  tenant: Tenant | undefined;
  /** The first of `memberships`, from which a user's usual tenant comes. */
  membership: Membership | undefined;
  /** The tables that give roles in a tenant. */
  memberships: Membership[];
  /** The source of a role that holds in every tenant. */
  platformRole: RoleSourceDefinition | undefined;
  /** Models and columns that might give roles too. */
  unreadRoles: string[];
}

export interface DeriveOptions extends TenantOptions {
  userModel?: string;
  /** `false` says that no table of the app gives roles. */
  membersModel?: string | false;
  models?: string[];
}

export function derive(all: readonly AppModel[], options: DeriveOptions): Derived {
  const isOurs = ({ table }: Model): boolean => /^(casbin_rule$|grantline_)/.test(table);
  const own = all.filter((it) => !isOurs(it) && !it.isIgnored);
  const user = userIn(own, options.userModel);
  const isNamed = ({ name }: Model): boolean => options.models?.includes(name) ?? false;
  const ofApp = own.filter(
    (it) => it === user || it.name === options.tenantModel || isNamed(it) || !isForSignIn(it),
  );
  const tenant = tenantOf(ofApp, user, options);
  const { memberships = [], unread = [] } = tenant
    ? rolesIn({ all, models: ofApp, user }, tenant, options.membersModel)
    : {};
  const [membership] = memberships;
  const platformRole =
    user && options.membersModel !== false ? adminPluginSource(user, !!tenant) : undefined;

  const wanted = options.models?.map((name) => modelNamed(own, name)) ?? ofApp;
  const isUserShared =
    !!user && !!tenant && user !== tenant.model && !isHomeOf(user, tenant, memberships);
  const { resources, leftOut } = deriveResources({ all, wanted, user, tenant, isUserShared });
  const leaving = (model: AppModel): LeftOut => {
    if (isOurs(model)) return { model: model.name, reason: "it is Grantline's own", isOwn: true };
    if (model.isIgnored) return { model: model.name, reason: "it has @@ignore" };
    const reason = ofApp.includes(model) ? "--models does not name it" : "it is for signing in";
    return { model: model.name, reason };
  };
  leftOut.push(...all.filter((it) => !wanted.includes(it)).map(leaving));
  const roles = { membership, memberships, platformRole, unreadRoles: unread };
  return { resources, leftOut, user, tenant, ...roles };
}

/** The catalog's `roles`. */
export function roleSourcesOf({ memberships, platformRole }: Derived): RoleSourceDefinition[] {
  return [...memberships.map(({ source }) => source), ...(platformRole ? [platformRole] : [])];
}

/** Whether each user is in just the tenant that their own row names. */
function isHomeOf(user: Model, tenant: Tenant, memberships: readonly Membership[]): boolean {
  return (
    tenantColumnsOf(user, tenant).length > 0 &&
    memberships.every(({ source }) => source.from === user.name)
  );
}

function userIn(models: readonly AppModel[], given: string | undefined): AppModel | undefined {
  const user = given
    ? modelNamed(models, given)
    : models.find(({ name }) => /^users?$/i.test(name));
  const [key, ...more] = user?.key.map((it) => user.fields[it]!.type) ?? ["String"];
  if (more.length > 0 || !["String", "Int", "BigInt"].includes(key ?? ""))
    throw new Error(`${user!.name} needs a key of one String, Int or BigInt.`);
  return user;
}
