import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { GivenId } from "../../core/catalog/record-id.ts";
import { forbidden, GrantlineError, notFound } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import { isUnfitValue } from "../../data/prisma/unfit-ids.ts";
import { checksOfMask, maskRow } from "../../data/reads/mask.ts";
import type { Grantline } from "../create-grantline.ts";
import type { Access, AccessOptions, AppTypes, Identity } from "../types.ts";
import { decisionsOf } from "./access.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/** Gives the access of a signed-in, active user, or throws `UNAUTHORIZED`. */
export async function signedInAccess<T extends AppTypes>(
  grantline: Grantline<T>,
  identity: Identity | null | undefined,
  purpose: RequestDecisions["purpose"],
  options?: AccessOptions,
): Promise<Access<T>> {
  const access = identity && (await grantline.accessFor(identity, options));
  if (!access) throw new GrantlineError("UNAUTHORIZED", "Sign in to continue.");
  decisionsOf(access).purpose = purpose;
  return access;
}

function assertMember(access: { isMember: boolean }, action: string, resource: string): void {
  if (access.isMember) return;
  decisionsOf(access).record({ allowed: false, code: "not-member" }, action, resource);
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
): Promise<unknown> {
  assertMember(access, action, resource);
  const record = await loadRecord(load);
  if (load && !record) throw notFound();
  const decisions = decisionsOf(access);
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
  assertMember(access, action, resource);
  const decisions = decisionsOf(access);
  const decision = decisions.decide(action, resource, SOME_RECORD);
  if (decision.allowed) return;
  decisions.record(decision, action, resource);
  throw forbidden(decision.reason!);
}
