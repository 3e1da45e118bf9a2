import { keyFieldsFor } from "../../core/catalog/attributes.ts";
import { CATALOG_NAME } from "../../core/catalog/define-catalog.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { PrismaField, PrismaModel } from "./prisma-schema.ts";

/** A Prisma model that becomes a resource. */
export interface DerivedResource {
  name: string;
  model: PrismaModel;
  /** Its own columns, without those that look secret. */
  fields: PrismaField[];
  /** The resource behind each relation. */
  relations: [field: string, resource: string][];
  /** The key of each to-one relation whose name does not give it away. */
  foreignKeys: [relation: string, field: string][];
  /** The fields whose names say that the record is the user's own. */
  owners: string[];
}

export interface Derived {
  resources: DerivedResource[];
  /** Absent if the users live outside the database. */
  user: PrismaModel | undefined;
  tenantField: string | undefined;
  /** The model that the tenant field refers to, if any. */
  tenantModel: PrismaModel | undefined;
  /** What was left out, and why. */
  notes: string[];
}

export interface DeriveOptions {
  userModel?: string;
  /** `false` says that the app has no tenants, whatever its columns suggest. */
  tenantField?: string | false;
  models?: string[];
}

const SECRET = /passw|secret|token|hash|salt|api_?key|private_?key|totp|backup_?codes/i;
const TENANT = /^(tenant|workspace|organi[sz]ation|org)_?id$/i;
const OWNER = /^(user|owner|author|creator|created_?by|issuer|assignee)(_?id)?$/i;
const SIGN_IN_MODEL = /^(Session|Verification(Token)?|Authenticator|Passkey|TwoFactor)$/;

export function columnsOf({ fields }: PrismaModel): PrismaField[] {
  return fields.filter(({ kind, name }) => kind !== "object" && !SECRET.test(name));
}

/** Whether a field can be an id or a tenant. */
function isKey(field: PrismaField | undefined): boolean {
  return !!field && field.isRequired && !field.isList && ["String", "Int"].includes(field.type);
}

export function fieldOf(model: PrismaModel, name: string | undefined): PrismaField | undefined {
  return model.fields.find((field) => field.name === name);
}

/** The model's name on the Prisma client. */
export function delegateOf({ name }: PrismaModel): string {
  return name[0]!.toLowerCase() + name.slice(1);
}

export function deriveResources(all: PrismaModel[], options: DeriveOptions): Derived {
  const own = all.filter(({ name, dbName }) => !/^(casbin_rule|grantline_)/.test(dbName ?? name));
  const named = (name: string): PrismaModel => modelNamed(own, name);
  const user = options.userModel
    ? named(options.userModel)
    : own.find(({ name }) => /^users?$/i.test(name));
  if (user && !hasPlainId(user)) throw new Error(`${user.name} needs an \`id\` of String or Int.`);
  const tenantField = tenantFieldOf(own, options.tenantField);

  const notes = user
    ? []
    : [
        "There is no User model, so any id from the session counts as a user. If you have one, name it with --user-model.",
      ];
  const names = new Map<string, string>();
  for (const model of options.models?.map(named) ?? own.filter((it) => !isForSignIn(it))) {
    const name = pluralOf(delegateOf(model));
    const obstacle =
      (!hasPlainId(model) && "it has no `id` of String or Int") ||
      (tenantField && !isKey(fieldOf(model, tenantField)) && `it has no required ${tenantField}`) ||
      ((!CATALOG_NAME.test(name) || [...names.values()].includes(name)) &&
        `${quoted(name)} cannot be its name`);
    if (obstacle) notes.push(`${model.name} is not in the catalog: ${obstacle}.`);
    else names.set(model.name, name);
  }

  const resources = [...names].map(([modelName, name]): DerivedResource => {
    const model = named(modelName);
    const fields = columnsOf(model);
    const hidden = model.fields.filter((it) => it.kind !== "object" && !fields.includes(it));
    for (const field of hidden)
      notes.push(`${modelName}.${field.name} is not in the catalog: it looks secret.`);
    const toUser = model.fields.flatMap(({ type, relationFromFields = [], relationToFields }) =>
      type === user?.name && relationToFields?.join() === "id" ? relationFromFields : [],
    );
    const { foreignKeys, unchecked } = tenantKeysOf(model, {
      models: own,
      user,
      tenantField,
      names,
    });
    notes.push(...unchecked);
    return {
      name,
      model,
      fields,
      relations: model.fields.flatMap((it) =>
        names.has(it.type) ? [[it.name, names.get(it.type)!]] : [],
      ),
      foreignKeys,
      owners: fields.map((it) => it.name).filter((it) => toUser.includes(it) && OWNER.test(it)),
    };
  });
  const toTenant = own
    .flatMap(({ fields }) => fields)
    .find(
      (it) => it.relationFromFields?.join() === tenantField && it.relationToFields?.join() === "id",
    );
  const tenantModel = own.find((it) => it.name === toTenant?.type && hasPlainId(it));
  return { resources, user, tenantField, tenantModel, notes };
}

interface KeyScope extends Pick<Derived, "user" | "tenantField"> {
  models: PrismaModel[];
  /** The resource of each model in the catalog. */
  names: Map<string, string>;
}

/** The keys that must stay in the tenant: those to declare, and a note for each that cannot be checked. */
function tenantKeysOf(
  model: PrismaModel,
  { models, user, tenantField, names }: KeyScope,
): { foreignKeys: DerivedResource["foreignKeys"]; unchecked: string[] } {
  const foreignKeys: DerivedResource["foreignKeys"] = [];
  const unchecked: string[] = [];
  for (const { name: relation, type, relationFromFields: keys = [] } of model.fields) {
    // A key that includes the tenant cannot leave it.
    if (!tenantField || keys.length === 0 || keys.includes(tenantField)) continue;
    if (type === user?.name || !fieldOf(modelNamed(models, type), tenantField)) continue;
    const key = keys.length === 1 && columnsOf(model).find((it) => it.name === keys[0])?.name;
    if (!key || !names.has(type)) {
      const cause = key ? `${type} is not in the catalog` : "it is not one field of the catalog";
      unchecked.push(
        `A write could point ${model.name}.${keys.join()} into another tenant: ${cause}.`,
      );
    } else if (!keyFieldsFor(relation).includes(key)) foreignKeys.push([relation, key]);
  }
  return { foreignKeys, unchecked };
}

function modelNamed(models: PrismaModel[], name: string): PrismaModel {
  const model = models.find((it) => it.name === name);
  if (model) return model;
  const names = models.map((it) => it.name);
  throw new Error(`The schema has no model ${quoted(name)}. ${suggest(name, names)}`);
}

function hasPlainId(model: PrismaModel): boolean {
  return isKey(fieldOf(model, "id")) && fieldOf(model, "id")!.isId;
}

/** `Account` and `Session` are also the names of many apps' own records. */
function isForSignIn({ name, fields }: PrismaModel): boolean {
  if (name === "Account") return fields.some((field) => /^provider(Account)?Id$/.test(field.name));
  return (
    SIGN_IN_MODEL.test(name) && fields.some((it) => /expires|credential|secret/i.test(it.name))
  );
}

function tenantFieldOf(
  models: PrismaModel[],
  given: string | false | undefined,
): string | undefined {
  const names = [...new Set(models.flatMap(({ fields }) => fields.map(({ name }) => name)))];
  if (given === false) return undefined;
  if (given !== undefined) {
    if (names.includes(given)) return given;
    throw new Error(`No model has a field ${quoted(given)}. ${suggest(given, names)}`);
  }
  // A catalog that missed the tenants would let a role in one of them reach them all.
  const likely = names.find((name) => TENANT.test(name));
  if (likely === undefined) return undefined;
  throw new Error(
    `The field ${likely} suggests that this app has tenants. Pass --tenant-field ${likely} to keep them apart, or --no-tenant-field if it has none.`,
  );
}

function pluralOf(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  if (/(ss|us|x|z|ch|sh)$/.test(word)) return `${word}es`;
  return word.endsWith("s") ? word : `${word}s`;
}
