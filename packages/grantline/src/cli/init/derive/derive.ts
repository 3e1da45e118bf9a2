import type { Model } from "../../../core/catalog/data-model.ts";
import type { AppModel } from "../prisma-schema.ts";
import { Question } from "../question.ts";
import { memberColumnOf, membershipOf, membershipsIn, type Membership } from "./membership.ts";
import { modelNamed } from "./names.ts";
import { deriveResources, type DerivedResource, type LeftOut } from "./resources.ts";
import { isForSignIn } from "./sign-in-models.ts";
import { tenantColumnsOf, tenantOf, type Tenant, type TenantOptions } from "./tenants.ts";

/** What `init` makes of a schema. */
export interface Derived {
  resources: DerivedResource[];
  leftOut: LeftOut[];
  /** Absent if the users live outside the database. */
  user: Model | undefined;
  tenant: Tenant | undefined;
  membership: Membership | undefined;
}

export interface DeriveOptions extends TenantOptions {
  userModel?: string;
  /** `false` says that no table of the app gives roles. */
  membersModel?: string | false;
  models?: string[];
}

export function derive(all: readonly AppModel[], options: DeriveOptions): Derived {
  const isOurs = ({ table }: Model): boolean => /^(casbin_rule$|grantline_)/.test(table);
  const own = all.filter((it) => !isOurs(it));
  const user = userIn(own, options.userModel);
  const isNamed = ({ name }: Model): boolean => options.models?.includes(name) ?? false;
  const ofApp = own.filter(
    (it) => it === user || it.name === options.tenantModel || isNamed(it) || !isForSignIn(it),
  );
  const tenant = tenantOf(ofApp, user, options);
  const members = tenant && membersIn(ofApp, user, tenant, options.membersModel);
  const membership =
    members &&
    membershipOf(
      members,
      { user: memberColumnOf(members, user)!, tenant: tenantColumnsOf(members, tenant)[0]! },
      tenant.model,
    );

  const wanted = options.models?.map((name) => modelNamed(own, name)) ?? ofApp;
  const isUserShared =
    !!user && !!tenant && user !== tenant.model && !isHomeOf(user, tenant, members);
  const { resources, leftOut } = deriveResources({ all, wanted, user, tenant, isUserShared });
  const reasonFor = (model: AppModel): string => {
    if (isOurs(model)) return "it is Grantline's own";
    return ofApp.includes(model) ? "--models does not name it" : "it is for signing in";
  };
  const unwanted = all.filter((it) => !wanted.includes(it));
  leftOut.push(...unwanted.map((it) => ({ model: it.name, reason: reasonFor(it) })));
  return { resources, leftOut, user, tenant, membership };
}

/** Whether each user is in just the tenant that their own row names. */
function isHomeOf(user: Model, tenant: Tenant, members: Model | undefined): boolean {
  return tenantColumnsOf(user, tenant).length > 0 && (!members || members === user);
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

function membersIn(
  models: readonly AppModel[],
  user: AppModel | undefined,
  tenant: Tenant,
  given: string | false | undefined,
): AppModel | undefined {
  const tenantColumnOf = (model: Model): string | undefined => tenantColumnsOf(model, tenant)[0];
  if (given === false) return undefined;
  if (given !== undefined) {
    const model = modelNamed(models, given);
    if (memberColumnOf(model, user) && tenantColumnOf(model)) return model;
    throw new Error(`${model.name} needs a column for the user and one for the tenant.`);
  }
  const found = membershipsIn(models, user, tenantColumnOf, tenant.model);
  if (found.length < 2) return found[0] ?? (user && tenantColumnOf(user) ? user : undefined);
  throw new Question("Several tables could say who is in a tenant. Which does?", [
    ...found.map(({ name, fields }) => ({
      flags: ["--members-model", name],
      label: Object.keys(fields).join(", "),
    })),
    { flags: ["--no-members-model"], label: "none, so roles are given in the admin page" },
  ]);
}
