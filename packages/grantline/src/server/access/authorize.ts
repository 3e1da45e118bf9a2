import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { GivenId } from "../../core/catalog/record-id.ts";
import { tenantOfRecord } from "../../core/catalog/tenancy.ts";
import { forbidden, notFound, signInFirst } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import { isUnfitValue } from "../../data/prisma/unfit-ids.ts";
import { checksOfMask, maskRow } from "../../data/reads/mask.ts";
import { runtimeOf, type Grantline } from "../create-grantline.ts";
import type { Access, AccessOptions } from "../types.ts";
import {
  askingIn,
  whoIs,
  type Admitted,
  type AnyIdentity,
  type Identity,
} from "./callers/identity.ts";
import { decisionsOf } from "./internals.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/** Throws `UNAUTHORIZED` unless the caller is of a kind that a guard admits. Nobody is a visitor too. */
export function admitted(
  identity: AnyIdentity | null | undefined,
  admits: readonly Admitted[] = [],
): AnyIdentity {
  const caller = identity ?? { visitor: true };
  const kind = whoIs(caller)?.kind;
  if (kind === "users" || (kind && admits.includes(kind))) return caller;
  throw signInFirst();
}

/** Gives the access of an admitted caller, who if a user is active, or throws `UNAUTHORIZED`. */
export async function admittedAccess(
  grantline: Grantline,
  identity: AnyIdentity | null | undefined,
  purpose: RequestDecisions["purpose"],
  { admits, maxStaleMs }: AccessOptions & { admits?: readonly Admitted[] | undefined } = {},
): Promise<Access> {
  const access = await grantline.accessFor(admitted(identity, admits) as Identity, { maxStaleMs });
  if (!access) throw signInFirst();
  decisionsOf(access).purpose = purpose;
  return access;
}

/** The same caller, in the tenant of the record that a guard is about. For an absent one, in none. */
export async function inTenantOfRecord(
  grantline: Grantline,
  identity: AnyIdentity,
  name: string,
  { id, load }: { id?: unknown; load?: (() => unknown) | undefined },
): Promise<AnyIdentity> {
  const runtime = runtimeOf(grantline);
  const resource = resourceNamed(runtime.store.engine.schema, name);
  if (!resource.tenant) return identity;
  const byId = async (): Promise<unknown> => {
    await runtime.orUnavailable(runtime.columns.known());
    return (await runtime.table(runtime.store.db, name).find([id as GivenId]))[0];
  };
  const record = await loadRecord(load ?? byId);
  const tenant = (record ? tenantOfRecord(resource, record) : null) ?? null;
  return askingIn(identity, { tenant, personal: tenant === null });
}

/** Turns away a caller from outside the tenant, unless a rule for outsiders may let them in. */
function assertNoStranger(access: { isMember: boolean }, action: string, resource: string): void {
  if (access.isMember) return;
  const decisions = decisionsOf(access);
  const { permissions, facts } = decisions;
  const decision = decisions.decide(action, resource, SOME_RECORD);
  const isInside = permissions.principal.tenant === facts.tenant;
  if (isInside && decision.allowed) return;
  decisions.record({ allowed: false, code: "not-member" }, action, resource);
  if (permissions.principal.id === "") throw signInFirst();
  throw forbidden("You are not a member of this tenant.");
}

/** An id that its column cannot hold is an absent record, not a crash. */
async function loadRecord(load: (() => unknown) | undefined): Promise<unknown> {
  try {
    return await load?.();
  } catch (error) {
    throw isUnfitValue(error) ? notFound() : error;
  }
}

/** The records that `loadById` has asked the database about, until their guard has decided. */
const justLoaded = new WeakSet<object>();

/** What every guard does, in tRPC, Next.js and Fastify. It gives the record that it authorized. */
export async function authorize(
  access: { isMember: boolean },
  action: string,
  resource: string,
  load: (() => unknown) | undefined,
  /** Whether the tenant is the record's, so that a refusal for that would tell that it exists. */
  isTenantFound = false,
): Promise<unknown> {
  const decisions = decisionsOf(access);
  if (!isTenantFound || !decisions.permissions.schema.resources.get(resource)?.tenant)
    assertNoStranger(access, action, resource);
  const record = await loadRecord(load);
  if (load && !record) throw notFound();
  const checks = [[action, resource, record] as const];
  if (!justLoaded.delete(record as object)) await decisions.askDatabase(checks);
  await decisions.askDeciders(checks);
  decisions.require(action, resource, record);
  return record;
}

/** Loads a record with all that the rules may read, and gives it masked. It has no record that the caller may not see. */
export async function loadById(
  access: object,
  action: string,
  name: string,
  id: unknown,
): Promise<object | undefined> {
  const decisions = decisionsOf(access);
  const { runtime, permissions } = decisions;
  const resource = resourceNamed(permissions.schema, name);
  const [row] = await runtime.table(runtime.store.db, name).find([id as GivenId]);
  if (!row) return undefined;
  await decisions.askDatabase([
    ...resource.actions.map((it) => [it, name, row] as const),
    ...checksOfMask(permissions.schema, resource, row),
  ]);
  const masked = maskRow(permissions.schema, decisions.decide, resource, row);
  if (masked) {
    decisions.carry(resource, masked, row);
    justLoaded.add(masked);
  } else decisions.record(decisions.decide(resource.read!, name, row), action, name, row);
  return masked;
}

/** Turns away a user who may take the action on no record at all. It authorizes no record. */
export function authorizeSome(
  access: { isMember: boolean },
  action: string,
  resource: string,
): void {
  assertNoStranger(access, action, resource);
  const decisions = decisionsOf(access);
  const decision = decisions.decide(action, resource, SOME_RECORD);
  if (decision.allowed) return;
  decisions.record(decision, action, resource);
  throw forbidden(decision.reason!, decision);
}
