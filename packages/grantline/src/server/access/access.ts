import { rolesOf, tenantsOf } from "../../core/analysis/membership.ts";
import { userKey } from "../../core/catalog/keys.ts";
import type { Question } from "../../core/snapshot/format.ts";
import type { Session } from "../../data/caller.ts";
import { connectionIn, enforcingClient } from "../../data/client/enforcing-client.ts";
import { poolConnection } from "../../data/sql/connection.ts";
import { writesOf } from "../../data/writes/writes.ts";
import { administrationOf } from "../changes/administration.ts";
import { sharingOf } from "../changes/sharing.ts";
import { policyEffectsOf } from "../changes/write-effects.ts";
import { readRoles } from "../roles/table-roles.ts";
import { namedRows } from "../store/named-rows.ts";
import type { Access, AppTypes } from "../types.ts";
import { answer } from "./answers.ts";
import { checksOf } from "./checks.ts";
import { assertUncachedQuery } from "./next-cache.ts";
import type { RequestDecisions } from "./request-decisions.ts";

// Not a WeakMap: a bundler may load this module twice.
const DECISIONS = Symbol.for("grantline.decisions");
const SESSION = Symbol.for("grantline.session");

export function createAccess<T extends AppTypes>(
  decisions: RequestDecisions,
  user: T["user"],
  isMember: boolean,
  connection = poolConnection(decisions.runtime.store.db),
): Access<T> {
  const session: Session = {
    caller: decisions,
    effects: policyEffectsOf(decisions),
    connection,
    decide: decisions.decide,
  };
  const { policy, principal } = decisions.permissions;
  const access = {
    user,
    isMember,
    tenant: principal.tenant,
    revision: decisions.facts.head.revision,
    request: decisions.facts.request,
    now: decisions.now,
    roles: () => rolesOf(policy, principal.id, principal.tenant, decisions.now),
    async tenants() {
      const { runtime } = decisions;
      const own = await namedRows(runtime, runtime.store.db, { subjects: [userKey(principal.id)] });
      const inTables = await readRoles(runtime, runtime.store.db, { users: [principal.id] });
      return tenantsOf(own.policy, principal.id, decisions.now, inTables);
    },
    answer: (questions: readonly Question[]) => answer(decisions, questions),
    within: (tx: object) => createAccess(decisions, user, isMember, connectionIn(session, tx)),
    ...checksOf(decisions, connection),
    ...writesOf(session),
    ...sharingOf(decisions, connection),
    ...administrationOf(decisions, connection),
  } satisfies Record<Exclude<keyof Access, "db">, unknown>;
  let db: object | undefined;
  const sessions = {
    current: () => session,
    open: () => session,
    assertMayCall: assertUncachedQuery,
  };
  // The catalog's types exist only for callers. Underneath, every name is checked as a string.
  return Object.defineProperties(access, {
    [DECISIONS]: { value: decisions },
    [SESSION]: { value: session },
    db: { get: () => (db ??= enforcingClient(sessions, connection)) },
  }) as unknown as Access<T>;
}

export function sessionOf(access: object): Session {
  return (access as { [SESSION]: Session })[SESSION];
}

export function decisionsOf(access: object): RequestDecisions {
  return (access as { [DECISIONS]: RequestDecisions })[DECISIONS];
}
