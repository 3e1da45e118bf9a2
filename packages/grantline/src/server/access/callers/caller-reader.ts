import { hasPublicRules, tenantsOf } from "../../../core/analysis/membership.ts";
import { isMisspelledTenant, tenantKey } from "../../../core/catalog/keys.ts";
import { isName } from "../../../core/catalog/define/role-sources.ts";
import type { TableRole } from "../../../core/rules/table-links.ts";
import { batchesOf } from "../../../core/utilities/batches.ts";
import { otherSpellingOfTenant } from "../../changes/spellings.ts";
import { requestRolesLoader } from "../../table-roles/request-roles.ts";
import type { Runtime } from "../../runtime.ts";
import type { View } from "../../store/policy-store.ts";
import { shareForEachKey, shareUntilStarted } from "../../store/share-until-started.ts";
import type { AnyIdentity, Who } from "./identity.ts";

type User = { id: string };

const USERS_PER_QUERY = 1_000;

/** What the database says of one request's caller. */
export interface FoundCaller {
  /** Null for a visitor or a service account. */
  user: User | null;
  /** The tenant that the request names, or else the user's default. */
  named: string | null;
  /** The one that it is decided in: that, or none if nothing there could let this caller in. */
  tenant: string | null;
  isMember: boolean;
  roles: TableRole[];
  facts: object | null;
  view: View;
  now: number;
}

/** Reads all that a decision rests on, side by side. It gives null for a user who is not active. */
export function callerReader(
  runtime: Runtime,
): (who: Who, identity: AnyIdentity, confirming?: Promise<void>) => Promise<FoundCaller | null> {
  const { store } = runtime;
  const { schema } = store.engine;
  const findTableRoles = schema.roleSources.length > 0 ? requestRolesLoader(runtime) : undefined;

  const findUsers = shareUntilStarted(async (ids: string[]) => {
    const found = new Map<string, User>();
    for (const batch of batchesOf(ids, USERS_PER_QUERY))
      for (const user of await runtime.usersIn(store.db)(batch)) found.set(user.id, user);
    return found;
  });

  const factsOf = shareForEachKey((tenant) => runtime.factsOf(tenant, store.db));

  const isWellSpelled = (name: unknown): name is string =>
    isName(name) && !isMisspelledTenant(schema, name);
  const exists = async (name: string): Promise<boolean> =>
    (await runtime.hasTenant(name, store.db)) &&
    (await otherSpellingOfTenant(runtime, name, store.db)) === undefined;

  /** Undefined where there is nothing to read, so that a plain request waits for no more. */
  function readIn({ kind, id }: Who, name: unknown) {
    const tenant = isWellSpelled(name) ? name : null;
    const roles = kind === "visitors" ? undefined : findTableRoles?.(id, tenant);
    const facts = tenant !== null && schema.facts.size > 0 ? factsOf(tenant) : undefined;
    return (roles ?? facts) && Promise.all([roles, facts]);
  }

  return async (who, { tenant: requested = null, personal }, confirming) => {
    const { kind, id, confinedTo } = who;
    // The user's default tenant is known only from their row.
    const mayGoHome = kind === "users" && requested === null && !personal;
    const isLater =
      mayGoHome && (schema.facts.size > 0 || schema.roleSources.some((it) => it.tenant));
    const [users, early] = await Promise.all([
      kind === "users" ? findUsers(id) : undefined,
      isLater ? undefined : readIn(who, requested),
      confirming,
    ]);
    const user = users?.get(id) ?? null;
    if (users && !user) return null;
    const home = user && runtime.defaultTenant(user);
    const named = !schema.hasTenants ? null : mayGoHome ? home : requested;
    const [tableRoles = [], facts] = (isLater ? await readIn(who, named) : early) ?? [];

    // A visitor must not make a server load tenants that do not exist.
    const isOpen =
      isWellSpelled(named) &&
      facts !== null &&
      (confinedTo ?? named) === named &&
      (kind !== "visitors" || (await exists(named)));
    const view = await store.view(isOpen ? [tenantKey(named)] : []);
    const now = runtime.now();
    const own = isOpen ? tenantsOf(view.policy, id, now, tableRoles) : [];
    // A tenant that has the user's own rows, or is their default, needs no question.
    const belongs =
      isOpen && (own === "all" ? named === home || (await exists(named)) : own.includes(named));
    const isOutsider =
      isOpen &&
      !belongs &&
      (kind === "visitors" || (hasPublicRules(view.policy) && (await exists(named))));
    const isInside = belongs || isOutsider;
    return {
      user,
      named,
      tenant: isInside ? named : null,
      isMember: belongs || (named === null && kind !== "visitors"),
      roles: belongs ? tableRoles : tableRoles.filter((it) => it.tenant === null),
      facts: (isInside && facts) || null,
      view,
      now,
    };
  };
}
