import { typedTenant } from "../../core/catalog/keys.ts";
import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, forbidden } from "../../core/errors.ts";
import { SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Caller } from "../caller.ts";
import type { Operation } from "../prisma/app-client.ts";
import type { Id, StoredRow, Table } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import { transact, type Queryable } from "../sql/database.ts";
import type { PolicyEffects } from "./policy-effects.ts";
import { assertOwnReferences, withoutTellingKeys } from "./references.ts";

interface Options {
  action?: string;
  unchecked?: readonly string[];
}

interface Write {
  resource: Resource;
  action: string;
  data: PlainObject;
  /** What must run in the transaction for a refusal to undo it. */
  operations: Operation[];
  /** Whether the checks that come before the write have passed. */
  hasBegun?: boolean;
}

/** The implementation of `Writes`, with plain strings for the catalog's types. */
export function writesOf(caller: Caller, effects: PolicyEffects) {
  const { runtime, permissions } = caller;
  const { principal, schema } = permissions;

  /**
   * Runs work that gives the rows which it was allowed on, and records those once it commits. At
   * this isolation, a row that changes after the check makes the write fail and start again.
   */
  async function atomically(
    write: Write,
    work: (table: Table, tx: Queryable) => Promise<readonly StoredRow[]>,
  ): Promise<readonly StoredRow[]> {
    const { resource, action, operations, data } = write;
    const { name } = resource;
    caller.consult(action, name);
    await runtime.client.assertTransactional(resource, operations, data);
    const rows = await transact(
      runtime.client.db,
      "RepeatableRead",
      (tx) => work(runtime.table(tx, name), tx),
      runtime.limits.transactionTimeoutMs,
    ).catch(async (error: unknown) => {
      throw write.hasBegun ? await withoutTellingKeys(caller, write, error) : error;
    });
    for (const row of rows)
      caller.record(caller.decide(action, name, row), action, name, row, undefined, true);
    return rows;
  }

  const confirm = ({ action, resource }: Write, rows: readonly StoredRow[]): Promise<void> =>
    caller.confirm(rows.map((row) => [action, resource.name, row]));

  /** Gives the reason if the action is denied, and records that. */
  function denial({ action, resource }: Write, row: unknown, field?: string): string | undefined {
    const decision = caller.decide(action, resource.name, row, field);
    if (decision.allowed) return undefined;
    caller.record(decision, action, resource.name, row, field);
    return decision.reason ?? "";
  }

  function assertFields(write: Write, row: StoredRow, fields: string[]): void {
    for (const field of fields) {
      const reason = denial(write, row, field);
      if (reason === undefined) continue;
      const named = reason.includes(quoted(field));
      throw forbidden(named ? reason : `You may not set the field ${quoted(field)}. ${reason}`);
    }
  }

  /** Checks rows as the write left them. Throwing here undoes the write. */
  async function assertResults(
    write: Write,
    rows: readonly StoredRow[],
    fields: string[],
    preface: string,
  ): Promise<void> {
    await confirm(write, rows);
    for (const row of rows) {
      const reason = denial(write, row);
      if (reason !== undefined) throw forbidden(preface + reason);
      assertFields(write, row, fields);
    }
  }

  /** A hidden record must fail as an absent one does, whatever else is in the list. */
  async function findAllowed(write: Write, table: Table, ids: Id[]): Promise<readonly StoredRow[]> {
    const { action, resource } = write;
    const rows = await table.findAll(ids);
    await confirm(write, rows);
    const refused = rows.filter((row) => !caller.decide(action, resource.name, row).allowed);
    const first = refused.find((row) => !caller.sees(resource.name, row)) ?? refused[0];
    if (first) caller.require(action, resource.name, first);
    return rows;
  }

  return {
    async create(name: string, given: PlainObject, { action = "create", unchecked }: Options = {}) {
      const resource = resourceNamed(schema, name);
      const fields = touchedFields(resource, given, unchecked);
      const write: Write = { resource, action, data: given, operations: ["findMany", "create"] };
      // Without this, a constraint's error could tell an outsider what the table holds.
      const reason = denial(write, SOME_RECORD);
      if (reason !== undefined) {
        caller.consult(action, name);
        throw forbidden(reason);
      }
      write.data = { ...given, ...tenantColumn(resource, given, principal.tenant) };
      write.hasBegun = true;
      const [created] = await atomically(write, async (table, tx) => {
        const row = await table.create(write.data);
        await assertOwnReferences(caller, effects, table, [row]);
        await assertResults(write, [row], fields, "");
        if (given.id !== undefined) await effects.afterChosenId(tx, name, row);
        return [row];
      });
      return { id: created!.id };
    },

    async update(
      name: string,
      ids: Id | Id[],
      data: PlainObject,
      { action = "edit", unchecked }: Options = {},
    ) {
      const resource = resourceNamed(schema, name);
      const fields = touchedFields(resource, data, unchecked);
      if (data.id !== undefined) throw badRequest('The field "id" cannot be changed.');
      const write: Write = { resource, action, data, operations: ["findMany", "updateMany"] };
      await atomically(write, async (table, tx) => {
        write.hasBegun = false;
        const rows = await findAllowed(write, table, [ids].flat());
        for (const row of rows) assertFields(write, row, fields);
        write.hasBegun = true;
        const run = (): Promise<void> => table.update(rows, data);
        await effects.around(tx, { resource: name, rows, deletes: false, run });
        const results = await table.findAll(rows.map(({ id }) => id));
        await assertOwnReferences(caller, effects, table, results, data);
        await assertResults(
          write,
          results,
          fields,
          "That would put the record out of your reach. ",
        );
        return rows;
      });
    },

    async delete(name: string, ids: Id | Id[], { action = "delete" }: Options = {}) {
      // Only a user's deletion can be refused once it is made, so another may be a soft delete.
      const operations: Operation[] =
        name === runtime.userResource ? ["findMany", "deleteMany"] : ["findMany"];
      const write: Write = { resource: resourceNamed(schema, name), action, data: {}, operations };
      await atomically(write, async (table, tx) => {
        const rows = await findAllowed(write, table, [ids].flat());
        const run = (): Promise<void> => table.delete(rows);
        await effects.around(tx, { resource: name, rows, deletes: true, run });
        return rows;
      });
    },
  };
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
  const value = tenant === null ? undefined : typedTenant(resource, tenant);
  if (value === undefined || (data[resource.tenant] ?? value) !== value) {
    throw forbidden("A record can be created only in the tenant of the request.");
  }
  return { [resource.tenant]: value };
}
