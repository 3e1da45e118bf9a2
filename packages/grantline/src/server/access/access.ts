import { rolesOf, tenantsOf } from "../../core/analysis/membership.ts";
import { userKey } from "../../core/catalog/keys.ts";
import type { Question } from "../../core/snapshot/format.ts";
import { administrationOf } from "../changes/administration.ts";
import { answer } from "./answers.ts";
import { checksOf } from "./checks.ts";
import type { Judge } from "./request-decisions.ts";
import { namedRows } from "../store/named-rows.ts";
import { sharingOf } from "../changes/sharing.ts";
import type { Access, AppTypes } from "../types.ts";
import { writesOf } from "../../data/writes/writes.ts";

// Not a WeakMap: a bundler may load this module twice.
const JUDGE = Symbol.for("grantline.judge");

export function createAccess<T extends AppTypes>(
  judge: Judge,
  user: T["user"],
  isMember: boolean,
): Access<T> {
  const { policy, principal } = judge.permissions;
  const access = {
    user,
    isMember,
    tenant: principal.tenant,
    revision: judge.occasion.head.revision,
    request: judge.occasion.request,
    now: judge.now,
    roles: () => rolesOf(policy, principal.id, principal.tenant, judge.now),
    async tenants() {
      const { runtime } = judge;
      const own = await namedRows(runtime, runtime.store.db, { subjects: [userKey(principal.id)] });
      return tenantsOf(own.policy, principal.id, judge.now);
    },
    answer: (questions: readonly Question[]) => answer(judge, questions),
    ...checksOf(judge),
    ...writesOf(judge),
    ...sharingOf(judge),
    ...administrationOf(judge),
  } satisfies Record<keyof Access, unknown>;
  // The catalog's types exist only for callers. Underneath, every name is checked as a string.
  return Object.defineProperty(access, JUDGE, { value: judge }) as unknown as Access<T>;
}

export function judgeOf(access: object): Judge {
  return (access as { [JUDGE]: Judge })[JUDGE];
}
