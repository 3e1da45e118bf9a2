import { assertStillManaged, managedTenants, tenantsIn } from "../analysis/lock-out.ts";
import { resourceNamed } from "../catalog/lookup.ts";
import { quoted } from "../catalog/suggest.ts";
import type { Resource } from "../catalog/types.ts";
import { badRequest, forbidden, notFound } from "../errors.ts";
import { recordKey, typedKey, userKey } from "../policy/keys.ts";
import { Table, type Id } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import { SOME_RECORD } from "../snapshot/evaluator.ts";
import { readAttribute } from "../snapshot/read-attribute.ts";
import { commit } from "../store/commit.ts";
import { transact, type Queryable } from "../store/database.ts";
import { Draft } from "../store/draft.ts";
import { anyRowNames, holdHead } from "../store/tables.ts";
import type { Judge } from "./judge.ts";
import type { WriteOptions } from "./types.ts";

type Options = WriteOptions<string, string>;

export function tableOf({ runtime }: Judge, db: Queryable, name: string): Table {
  return new Table(db, resourceNamed(runtime.store.engine.schema, name), runtime.models[name]);
}

/** The implementation of `Writes`, with plain strings for the catalog's types. */
export function writesOf(judge: Judge) {
  const { runtime, permissions, now } = judge;
  const { store } = runtime;
  const { schema, principal } = permissions;

  // At this isolation, a row that changes after the check makes the write fail and start again.
  const atomically = <T>(
    name: string,
    work: (table: Table, tx: Queryable) => Promise<T>,
  ): Promise<T> => transact(store.db, "RepeatableRead", (tx) => work(tableOf(judge, tx, name), tx));

  function assertFields(action: string, name: string, row: PlainObject, fields: string[]): void {
    for (const field of fields) {
      const { allowed, reason = "" } = judge.decide(action, name, row, field);
      if (allowed) continue;
      const named = reason.includes(quoted(field));
      throw forbidden(named ? reason : `You may not set the field ${quoted(field)}. ${reason}`);
    }
  }

  /** Checks a row as the write left it. Throwing here undoes the write. */
  function assertResult(
    action: string,
    resource: Resource,
    row: PlainObject,
    fields: string[],
    preface: string,
  ): void {
    const { allowed, reason } = judge.decide(action, resource.name, row);
    if (!allowed) throw forbidden(preface + reason!);
    assertFields(action, resource.name, row, fields);
    for (const [relation, target] of resource.relations) {
      const { tenant } = resourceNamed(schema, target);
      const theirs =
        tenant &&
        readAttribute(
          row,
          [relation, tenant],
          resource.attributes.get(`${relation}.${tenant}`)?.type ?? "string",
        );
      if (resource.tenant && (theirs ?? row[resource.tenant]) !== row[resource.tenant]) {
        throw badRequest(`The ${relation} does not exist.`);
      }
    }
  }

  /** Runs a write to the users themselves, unless it leaves a tenant with no manager. */
  async function keepingManagers(
    name: string,
    tx: Queryable,
    write: () => Promise<void>,
  ): Promise<void> {
    if (name !== runtime.userResource) return write();
    const users = runtime.usersIn(tx);
    const policy = await store.lock(tx);
    const managed = await managedTenants(policy, tenantsIn(policy), users, now);
    await write();
    await assertStillManaged(await store.seenBy(tx), managed, users, now);
  }

  async function removeRulesAbout(name: string, ids: Id[], tx: Queryable): Promise<void> {
    const keys = ids.map((id) => recordKey(name, id));
    const areUsers = name === runtime.userResource;
    // A share made meanwhile would outlive its record, and wait for the next one with that id.
    if (!areUsers && !(await anyRowNames(tx, keys))) return void (await holdHead(tx));
    const draft = new Draft(await store.lock(tx));
    for (const key of keys) {
      for (const row of draft.policy.rows)
        if (row.ptype === "p" && row.values[2] === key) draft.remove(row);
    }
    if (areUsers)
      draft.apply(ids.map((id) => ({ type: "removeGrantee", grantee: { user: String(id) } })));
    const signature = { author: userKey(principal.id), note: `Deleted from ${name}` };
    await commit(tx, draft, { ...signature, findUsers: runtime.usersIn(tx), now });
  }

  return {
    create(name: string, data: PlainObject, { action = "create", unchecked }: Options = {}) {
      return atomically(name, async (table) => {
        const { resource } = table;
        const fields = touchedFields(resource, data, unchecked);
        judge.consult(action, name);
        // Without this, a constraint's error could tell an outsider what the table holds.
        const possible = judge.decide(action, name, SOME_RECORD);
        if (!possible.allowed) throw forbidden(possible.reason!);
        const row = await table.create({
          ...data,
          ...tenantColumn(resource, data, principal.tenant),
        });
        assertResult(action, resource, row, fields, "");
        return { id: row.id };
      });
    },

    update(
      name: string,
      given: Id | Id[],
      data: PlainObject,
      { action = "edit", unchecked }: Options = {},
    ) {
      const ids = [given].flat();
      return atomically(name, async (table, tx) => {
        const fields = touchedFields(table.resource, data, unchecked);
        if (data.id !== undefined) throw badRequest('The field "id" cannot be changed.');
        judge.consult(action, name);
        const rows = await table.findAll(ids);
        requireAll(judge, action, name, rows);
        for (const row of rows) assertFields(action, name, row, fields);
        await keepingManagers(name, tx, () => table.update(ids, data));
        for (const row of await table.findAll(ids)) {
          assertResult(
            action,
            table.resource,
            row,
            fields,
            "That would put the record out of your reach. ",
          );
        }
      });
    },

    delete(name: string, given: Id | Id[], { action = "delete" }: Options = {}) {
      const ids = [given].flat();
      return atomically(name, async (table, tx) => {
        judge.consult(action, name);
        requireAll(judge, action, name, await table.findAll(ids));
        await keepingManagers(name, tx, async () => {
          await table.delete(ids);
          await removeRulesAbout(name, ids, tx);
        });
      });
    },
  };
}

/** A hidden record must fail as an absent one does, whatever else is in the list. */
function requireAll(judge: Judge, action: string, name: string, rows: PlainObject[]): void {
  const refused = rows.filter((row) => !judge.decide(action, name, row).allowed);
  if (refused.some((row) => !judge.sees(name, row))) throw notFound();
  if (refused[0]) judge.require(action, name, refused[0]);
}

function touchedFields(
  resource: Resource,
  data: PlainObject,
  unchecked: readonly string[] = [],
): string[] {
  const fields: string[] = [];
  // Prisma reads inherited keys too.
  for (const key in data) {
    if (data[key] === undefined || unchecked.includes(key)) continue;
    // A nested write such as `author: { connect }` would get round the rules for `authorId`.
    if (!resource.fields.includes(key)) {
      throw badRequest(`${quoted(key)} is not a field of ${resource.name}.`);
    }
    fields.push(key);
  }
  return fields;
}

function tenantColumn(resource: Resource, data: PlainObject, tenant: string | null): PlainObject {
  if (!resource.tenant) return {};
  const value =
    tenant === null ? undefined : typedKey(tenant, resource.attributes.get(resource.tenant)?.type);
  if (value === undefined || (data[resource.tenant] ?? value) !== value) {
    throw forbidden("A record can be created only in the tenant of the request.");
  }
  return { [resource.tenant]: value };
}
