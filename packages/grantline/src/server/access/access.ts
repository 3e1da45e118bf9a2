import { rolesOf } from "../../core/analysis/membership.ts";
import type { Question } from "../../core/snapshot/format.ts";
import type { Session } from "../../data/caller.ts";
import { connectionIn, enforcingClient } from "../../data/client/enforcing-client.ts";
import { poolConnection } from "../../data/sql/connection/connection.ts";
import { writesOf } from "../../data/writes/writes.ts";
import { administrationOf } from "../changes/administration.ts";
import { sharingOf } from "../changes/sharing.ts";
import { policyEffectsOf } from "../changes/write-effects.ts";
import type { Access, AppTypes } from "../types.ts";
import { answer } from "./answers.ts";
import { checksOf } from "./checks.ts";
import { DECISIONS, SESSION } from "./internals.ts";
import { assertUncachedQuery } from "./next-cache.ts";
import { otherTenantsOf } from "./callers/other-tenants.ts";
import type { RequestDecisions } from "./request-decisions.ts";

const OPEN_DB = Symbol("open access.db");

/** With a getter of its own, each `access` would have a shape of its own, and every call on it be slower. */
const LAZY_DB = {
  get(this: { [OPEN_DB]: () => object }): object {
    return this[OPEN_DB]();
  },
};

export function createAccess<T extends AppTypes>(
  decisions: RequestDecisions,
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
    user: decisions.facts.user,
    isMember,
    tenant: isMember ? principal.tenant : null,
    revision: decisions.facts.head.revision,
    request: decisions.facts.request,
    now: decisions.now,
    roles: () => rolesOf(policy, principal.id, principal.tenant, decisions.now),
    answer: (questions: readonly Question[]) => answer(decisions, questions),
    within: (tx: object) => createAccess(decisions, isMember, connectionIn(session, tx)),
    ...checksOf(decisions, connection),
    ...writesOf(session),
    ...otherTenantsOf(decisions, session),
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
    [OPEN_DB]: { value: () => (db ??= enforcingClient(sessions, connection)) },
    db: LAZY_DB,
  }) as unknown as Access<T>;
}
