// What one request can do in tenants other than its own. Each is decided under its own rules.
import { namedTenantsOf, tenantsOf } from "../../../core/analysis/membership.ts";
import { userKey } from "../../../core/catalog/keys.ts";
import { resourceNamed } from "../../../core/catalog/lookup.ts";
import type { GivenId } from "../../../core/catalog/record-id.ts";
import { canBePersonal } from "../../../core/catalog/tenancy.ts";
import { badRequest, forbidden } from "../../../core/errors.ts";
import { SOME_RECORD } from "../../../core/snapshot/evaluator.ts";
import { quoted } from "../../../core/utilities/suggest.ts";
import type { Session } from "../../../data/caller.ts";
import type { PlainObject } from "../../../data/prisma/types.ts";
import { countAcross, findAcross } from "../../../data/reads/across-tenants.ts";
import { move } from "../../../data/writes/move.ts";
import { readRoles } from "../../table-roles/table-roles.ts";
import { namedRows } from "../../store/named-rows.ts";
import { assertUncachedQuery } from "../next-cache.ts";
import type { RequestDecisions } from "../request-decisions.ts";
import { decisionsOf, sessionOf } from "../internals.ts";

const MAX_TENANTS_IN_LIST = 500;

export function otherTenantsOf(decisions: RequestDecisions, session: Session) {
  const { runtime, permissions, now, facts } = decisions;
  const { id, confinedTo } = permissions.principal;

  async function findOwn<Found extends string[] | "all">(
    among: (...args: Parameters<typeof tenantsOf>) => Found,
  ): Promise<Found | string[]> {
    if (id === "") return [];
    const { policy } = await namedRows(runtime, runtime.store.db, { subjects: [userKey(id)] });
    const inTables = await readRoles(runtime, runtime.store.db, { users: [id] });
    if (confinedTo === undefined) return among(policy, id, now, inTables);
    const own = tenantsOf(policy, id, now, inTables);
    return own === "all" || own.includes(confinedTo) ? [confinedTo] : [];
  }

  /** Nothing if the caller cannot be decided there at all. */
  async function accessIn(tenant: string | null): Promise<object | undefined> {
    const access = await facts.accessIn(tenant);
    if (!access || decisionsOf(access).permissions.principal.tenant !== tenant) return undefined;
    decisionsOf(access).purpose = decisions.purpose;
    return access;
  }

  return {
    tenants: () => findOwn(tenantsOf),

    async acrossTenants(
      action: string,
      name: string,
      { tenants }: { tenants?: readonly string[] } = {},
    ) {
      const resource = resourceNamed(permissions.schema, name);
      if (!resource.tenant || !permissions.knows(action, name))
        throw new Error(`${quoted(action)} on ${name} is no action on a resource with tenants.`);
      const names = [...new Set(tenants ?? (await findOwn(namedTenantsOf)))];
      if (names.length > MAX_TENANTS_IN_LIST)
        throw badRequest(`One list can cover ${MAX_TENANTS_IN_LIST} tenants. Name some of them.`);
      const places = !tenants && canBePersonal(resource) ? [null, ...names] : names;
      const isOnRecord = resource.actions.includes(action);
      const accesses: object[] = [];
      for (const access of await Promise.all(places.map(accessIn))) {
        if (!access) continue;
        const there = decisionsOf(access);
        if (!isOnRecord) await there.askDeciders([[action, name, undefined]]);
        if (there.decide(action, name, isOnRecord ? SOME_RECORD : undefined).allowed)
          accesses.push(access);
      }
      const list = {
        resource,
        sessions: accesses.map((it) => ({ ...sessionOf(it), connection: session.connection })),
        action: isOnRecord ? action : undefined,
      };
      decisions.consult(action, name);
      return {
        accesses,
        findMany: async (args?: unknown) => (assertUncachedQuery(), findAcross(list, args)),
        count: async (args?: unknown) => (assertUncachedQuery(), countAcross(list, args)),
      };
    },

    async move(
      name: string,
      given: GivenId,
      { to, data = {} }: { to: string | null; data?: PlainObject },
    ): Promise<void> {
      const resource = resourceNamed(permissions.schema, name);
      if (!resource.move) throw new Error(`The catalog gives ${name} no \`move\`.`);
      if (typeof to !== "string" && to !== null)
        throw badRequest("Name the tenant to move it to, or null for none.");
      decisions.consult(resource.move, name);
      const there = await accessIn(to);
      if (!there) throw forbidden("You are not a member of that tenant.");
      const destination = { ...sessionOf(there), connection: session.connection };
      await move({ source: session, destination, resource }, given, data);
    },
  };
}
