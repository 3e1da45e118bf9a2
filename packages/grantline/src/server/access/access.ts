import { rolesOf, tenantsOf } from "../../core/analysis/membership.ts";
import { userKey } from "../../core/catalog/keys.ts";
import type { Question } from "../../core/snapshot/format.ts";
import { writesOf } from "../../data/writes/writes.ts";
import { administrationOf } from "../changes/administration.ts";
import { sharingOf } from "../changes/sharing.ts";
import { policyEffectsOf } from "../changes/write-effects.ts";
import { namedRows } from "../store/named-rows.ts";
import type { Access, AppTypes } from "../types.ts";
import { answer } from "./answers.ts";
import { checksOf } from "./checks.ts";
import type { RequestDecisions } from "./request-decisions.ts";

// Not a WeakMap: a bundler may load this module twice.
const DECISIONS = Symbol.for("grantline.decisions");

export function createAccess<T extends AppTypes>(
  decisions: RequestDecisions,
  user: T["user"],
  isMember: boolean,
): Access<T> {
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
      return tenantsOf(own.policy, principal.id, decisions.now);
    },
    answer: (questions: readonly Question[]) => answer(decisions, questions),
    ...checksOf(decisions),
    ...writesOf(decisions, policyEffectsOf(decisions)),
    ...sharingOf(decisions),
    ...administrationOf(decisions),
  } satisfies Record<keyof Access, unknown>;
  // The catalog's types exist only for callers. Underneath, every name is checked as a string.
  return Object.defineProperty(access, DECISIONS, { value: decisions }) as unknown as Access<T>;
}

export function decisionsOf(access: object): RequestDecisions {
  return (access as { [DECISIONS]: RequestDecisions })[DECISIONS];
}
