import { ANY, granteeKey, tenantKey } from "../../core/catalog/keys.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { forbidden } from "../../core/errors.ts";
import type { TableRole } from "../../core/rules/table-links.ts";
import { batchesOf } from "../../core/utilities/batches.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Runtime } from "../runtime.ts";
import { shareUntilStarted } from "../store/share-until-started.ts";
import { readRoles, tableLinksOf } from "./table-roles.ts";

type Caller = readonly [user: string, tenant: string | null];

const CALLERS_PER_QUERY = 1_000;

/** Gives a user's table roles in one tenant, and platform-wide. Requests that start together share a read. */
export function requestRolesLoader(runtime: Runtime): (...caller: Caller) => Promise<TableRole[]> {
  const readShared = shareUntilStarted(async (callers: Caller[]) => {
    let found: TableRole[] = [];
    const distinct = new Map(callers.map((it) => [JSON.stringify(it), it]));
    for (const batch of batchesOf([...distinct.values()], CALLERS_PER_QUERY)) {
      const pairs = batch.flatMap(([user, tenant]) =>
        tenant === null ? [] : [[user, tenant] as const],
      );
      const read = {
        users: batch.map(([user]) => user),
        tenants: pairs.map(([, tenant]) => tenant),
        // Otherwise a member of many tenants would bring their rows in those of the other callers.
        ...(batch.length > 1 && { pairs }),
      };
      found = found.concat(await readRoles(runtime, runtime.store.db, read));
    }
    return groupBy(found, ({ user }) => user);
  });

  return async (user, tenant) => {
    const own = (await readShared([user, tenant])).get(user) ?? [];
    return own.filter((it) => it.tenant === null || it.tenant === tenant);
  };
}

/** Equal for two requests of one user that hold the same table roles. */
export function keyOfRoles(roles: readonly TableRole[]): string {
  return [...new Set(roles.map((it) => JSON.stringify([it.role, it.tenant, it.from])))]
    .sort()
    .join();
}

/**
 * Refuses if the caller has lost a table role since the request began, and otherwise keeps them from
 * losing one until the transaction ends. `writes` is the model that the transaction will change.
 */
export async function assertRolesStillHeld(
  runtime: Runtime,
  permissions: Permissions,
  tx: Queryable,
  writes?: string,
): Promise<void> {
  const links = tableLinksOf(permissions);
  if (links.length === 0) return;
  const { id, tenant } = permissions.principal;
  const read = { users: [id], tenants: tenant === null ? [] : [tenant], lock: { writes } };
  const held = (await readRoles(runtime, tx, read)).filter(({ user }) => user === id);
  const isHeld = (link: { role: string; tenant: string }): boolean =>
    held.some(
      (it) =>
        granteeKey({ role: it.role }) === link.role &&
        [ANY, link.tenant].includes(tenantKey(it.tenant)),
    );
  if (!links.every(isHeld))
    throw forbidden("Your roles have changed since this request began, so nothing was written.");
}
