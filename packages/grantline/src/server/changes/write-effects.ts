import {
  assertStillManaged,
  managedTenants,
  tenantsIn,
} from "../../core/analysis/safeguards/lock-out.ts";
import { ANY, recordKey, tenantKey, userIdIn, userKey } from "../../core/catalog/keys.ts";
import { idOf } from "../../core/catalog/record-id.ts";
import { OBJECT_COLUMN } from "../../core/rules/columns.ts";
import { sharerOf } from "../../core/rules/shares.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { PolicyEffects, RecordWrite } from "../../data/writes/policy-effects.ts";
import { quotaCheck } from "../access/quotas.ts";
import type { RequestDecisions } from "../access/request-decisions.ts";
import { Draft } from "../drafts/draft.ts";
import { announceRows } from "../live/announce-rows.ts";
import { tableRolesIn } from "../table-roles/table-roles.ts";
import { beginRoleWrite } from "../table-roles/write-check.ts";
import { namedRows } from "../store/named-rows.ts";
import { scopeForChanging } from "../store/policy-store.ts";
import { mayEverywhere } from "./administration.ts";
import { deleteUnlessCascading, type RuleNames } from "./cascades.ts";
import { commit } from "./commit.ts";

/** What the note of a revision has that removed the rules of deleted records. */
export const DELETION_NOTE = "Deleted from ";

export function policyEffectsOf(decisions: RequestDecisions): PolicyEffects {
  return {
    begin: (tx, resource) => beginRoleWrite(decisions, tx, resource),
    around: (tx, write) => writeWithEffects(decisions, tx, write),
    beforeCreate: (tx, coming) => quotaCheck(decisions, tx, coming),
    afterCreate: (tx, resource, rows) => dropEarlierShares(decisions, tx, resource, rows),
    announce: (tx, written) => announceRows(decisions, tx, written),
    managesAllTenants: () => mayEverywhere(decisions, "manage"),
  };
}

/**
 * Runs a write with all that it means for the policy. A deleted record or user takes its rules
 * along, no tenant loses its last manager, and a changed user's open pages are told.
 */
async function writeWithEffects(
  decisions: RequestDecisions,
  tx: Queryable,
  write: RecordWrite,
): Promise<void> {
  const { resource, rows, deletes, run } = write;
  const isOfUsers = resource === decisions.runtime.userResource;
  if (!isOfUsers && !deletes) return run();
  const ids = rows.map((row) => idOf(decisions.permissions.schema.resources.get(resource)!, row));
  const names = {
    objects: deletes ? ids.map((id) => recordKey(resource, id)) : [],
    subjects: isOfUsers ? ids.map((id) => userKey(String(id))) : [],
  };
  if (!deletes) return void (await withRules(decisions, tx, write, names, run));

  const cascaded = await withRules(decisions, tx, write, names, () =>
    deleteUnlessCascading(decisions, tx, { resource, count: rows.length, run }, names),
  );
  if (!cascaded) return;
  const all = {
    objects: [...names.objects, ...cascaded.objects],
    subjects: [...names.subjects, ...cascaded.subjects],
  };
  await withRules(decisions, tx, write, all, run);
}

/** If `run` gives further names, it has written nothing, and those are passed on. */
async function withRules(
  { runtime, now, permissions }: RequestDecisions,
  tx: Queryable,
  { resource, deletes }: RecordWrite,
  names: RuleNames,
  run: () => Promise<RuleNames | undefined | void>,
): Promise<RuleNames | undefined | void> {
  const { tables } = runtime.store;
  const { objects, subjects } = names;
  const named = await namedRows(runtime, tx, names);
  await tables.announceUsers(
    tx,
    subjects.flatMap((key) => userIdIn(key) ?? []),
  );
  // A large change in any tenant may be about to name a user, or a record that has no tenant.
  const isConfined = subjects.length === 0 && permissions.schema.resources.get(resource)!.tenant;
  const home = isConfined ? tenantKey(permissions.principal.tenant) : ANY;
  const bearsOn = named.scope === "all" ? "all" : scopeForChanging([home, ...named.scope]);
  if (named.isEmpty) {
    // A grant made meanwhile would outlive its record, and wait for the next one with that id.
    await tables.holdHead(tx, bearsOn);
    return run();
  }

  const search = { findUsers: runtime.usersIn(tx), findTableRoles: tableRolesIn(runtime, tx), now };
  const draft = new Draft(await runtime.store.lock(tx, named.scope, bearsOn));
  const tenants = subjects.length > 0 ? tenantsIn(draft.policy) : [];
  const managed = await managedTenants(draft.policy, tenants, search);
  const further = await run();
  if (further) return further;
  if (deletes) {
    for (const object of objects) draft.removeAbout(object);
    draft.removeGrantees(subjects);
    const signature = { author: permissions.principal.key, note: DELETION_NOTE + resource };
    await commit(tables, tx, draft, { ...signature, ...search });
  }
  await assertStillManaged(draft.delta().after, managed, search);
}

/** A share that names a new record was of an earlier one with its id, deleted some other way. */
async function dropEarlierShares(
  { runtime, now, permissions }: RequestDecisions,
  tx: Queryable,
  resource: string,
  created: readonly object[],
): Promise<void> {
  const objects = created.map((row) =>
    recordKey(resource, idOf(permissions.schema.resources.get(resource)!, row)),
  );
  const named = await namedRows(runtime, tx, { objects });
  if (!named.policy.rules.some(({ row }) => sharerOf(row))) return;
  const draft = new Draft(await runtime.store.lock(tx, named.scope));
  for (const { row } of objects.flatMap((it) => draft.policy.storedRulesWith(OBJECT_COLUMN, it)))
    if (sharerOf(row)) draft.remove(row);
  const signature = { author: permissions.principal.key, note: DELETION_NOTE + resource };
  const search = { findUsers: runtime.usersIn(tx), findTableRoles: tableRolesIn(runtime, tx), now };
  await commit(runtime.store.tables, tx, draft, { ...signature, ...search });
}
