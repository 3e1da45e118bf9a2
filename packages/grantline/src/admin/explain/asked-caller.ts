import { asKnownInTenant, belongsTo } from "../../core/analysis/membership.ts";
import type { AttributeType } from "../../core/catalog/attributes.ts";
import { serviceId, tenantName } from "../../core/catalog/keys.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import {
  principalOf,
  principalWithoutUser,
  valuesOf,
  type Principal,
} from "../../core/compile/principal.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { AdminRequest } from "../admin-request.ts";
import { withRolesOfUsers } from "../table-roles.ts";

/** Whom a question is about: one of a user, a visitor and a service account, and what they come with. */
export interface CallerQuestion {
  user?: string | undefined;
  visitor?: boolean | undefined;
  service?: string | undefined;
  scopes?: readonly string[] | undefined;
  /** A date may be ISO text, and a bigint its digits. */
  context?: Record<string, unknown> | undefined;
}

export interface AskedCaller {
  /** The same request, with the caller's roles from the tables. */
  admin: AdminRequest;
  user: { id: string } | null;
  permissions: Permissions;
}

export type RequestValues = Pick<Principal, "context" | "facts" | "scopes">;

export async function callerAt(
  first: AdminRequest,
  question: CallerQuestion,
): Promise<AskedCaller> {
  const { user: userId, visitor, service } = question;
  if ([userId, visitor || undefined, service].filter((it) => it !== undefined).length !== 1)
    throw badRequest("Name one user, one service account, or a visitor.");
  const user = userId === undefined ? null : await userAt(first, userId);
  const id = user?.id ?? (service === undefined ? "" : serviceId(service));
  const admin = id === "" ? first : await withRolesOfUsers(first, [id]);
  const values = await requestValuesAt(admin, question);
  return { admin, user, permissions: permissionsAt(admin, user ?? id, values) };
}

/** The context as the asker gave it, and the tenant's facts as they are. */
export async function requestValuesAt(
  { runtime, schema, tenant }: AdminRequest,
  { context = {}, scopes }: CallerQuestion = {},
): Promise<RequestValues> {
  const given = Object.entries(context).map(([name, value]) => {
    const read = (it: unknown): unknown => fromJson(it, schema.context.get(name)?.type);
    return [name, Array.isArray(value) ? value.map(read) : read(value)];
  });
  const name = schema.facts.size > 0 ? tenantName(tenant) : null;
  const facts = name === null ? null : await runtime.factsOf(name, runtime.store.db);
  return {
    context: runtime.readContext(Object.fromEntries(given)),
    facts: facts && valuesOf(schema.facts, facts, "tenant"),
    scopes,
  };
}

/** Restores a value that JSON can carry only as text. */
function fromJson(value: unknown, type: AttributeType | undefined): unknown {
  if (typeof value !== "string") return value;
  if (type === "date") return new Date(value);
  return type === "bigint" && /^-?\d{1,100}$/.test(value) ? BigInt(value) : value;
}

/** For a user, or by an id for a caller who is none. */
export function permissionsAt(
  admin: AdminRequest,
  caller: { id: string } | string,
  values: RequestValues,
): Permissions {
  const { policy } = admin.view;
  const tenant = tenantName(admin.tenant);
  const own =
    typeof caller === "string"
      ? principalWithoutUser(caller, tenant)
      : principalOf(admin.schema, caller, tenant);
  const principal = { ...own, ...values, isOutsider: !belongsTo(policy, own, admin.now) };
  const isVeiled = principal.isOutsider && !admin.mayEverywhere("view");
  return new Permissions(
    policy,
    isVeiled ? asKnownInTenant(policy, principal, admin.now) : principal,
  );
}

export async function userAt(
  { runtime }: Pick<AdminRequest, "runtime">,
  id: string,
): Promise<{ id: string }> {
  const user = (await runtime.usersIn(runtime.store.db)([id])).find((it) => it.id === id);
  if (!user) throw badRequest(`There is no active user ${quoted(id)}.`);
  return user;
}
