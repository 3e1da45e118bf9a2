import { quoted } from "../catalog/suggest.ts";
import type { Resource } from "../catalog/types.ts";
import { badRequest, forbidden } from "../errors.ts";
import { typedKey } from "../policy/keys.ts";
import { Table, type Id } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import { SOME_RECORD } from "../snapshot/evaluator.ts";
import { transact, type Queryable } from "../store/database.ts";
import type { Judge } from "./judge.ts";
import { asAbsentReference, assertOwnReferences } from "./references.ts";
import { tableOf } from "./table-of.ts";
import type { WriteOptions } from "./types.ts";
import { writeWithEffects } from "./write-effects.ts";

type Options = WriteOptions<string, string>;

/** The implementation of `Writes`, with plain strings for the catalog's types. */
export function writesOf(judge: Judge) {
  const { runtime, permissions } = judge;
  const { store } = runtime;
  const { principal } = permissions;

  /**
   * Runs a write that gives the rows which it was allowed on, and records those once it commits. At
   * this isolation, a row that changes after the check makes the write fail and start again.
   */
  async function atomically(
    action: string,
    name: string,
    write: (table: Table, tx: Queryable) => Promise<PlainObject[]>,
  ): Promise<PlainObject[]> {
    judge.consult(action, name);
    const rows = await transact(store.db, "RepeatableRead", (tx) =>
      write(tableOf(judge, tx, name), tx),
    );
    for (const row of rows)
      judge.record(judge.decide(action, name, row), action, name, row, undefined, true);
    return rows;
  }

  const confirm = (action: string, name: string, rows: PlainObject[]): Promise<void> =>
    judge.confirm(rows.map((row) => [action, name, row]));

  /** Gives the reason if the action is denied, and records that. */
  function denial(action: string, name: string, row: unknown, field?: string): string | undefined {
    const decision = judge.decide(action, name, row, field);
    if (decision.allowed) return undefined;
    judge.record(decision, action, name, row, field);
    return decision.reason ?? "";
  }

  function assertFields(action: string, name: string, row: PlainObject, fields: string[]): void {
    for (const field of fields) {
      const reason = denial(action, name, row, field);
      if (reason === undefined) continue;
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
    const reason = denial(action, resource.name, row);
    if (reason !== undefined) throw forbidden(preface + reason);
    assertFields(action, resource.name, row, fields);
  }

  return {
    async create(name: string, data: PlainObject, { action = "create", unchecked }: Options = {}) {
      const [created] = await atomically(action, name, async (table) => {
        const { resource } = table;
        const fields = touchedFields(resource, data, unchecked);
        // Without this, a constraint's error could tell an outsider what the table holds.
        const reason = denial(action, name, SOME_RECORD);
        if (reason !== undefined) throw forbidden(reason);
        const row = await table
          .create({
            ...data,
            ...tenantColumn(resource, data, principal.tenant),
          })
          .catch(asAbsentReference(judge, resource));
        await assertOwnReferences(judge, table, [row]);
        await confirm(action, name, [row]);
        assertResult(action, resource, row, fields, "");
        return [row];
      });
      return { id: created!.id };
    },

    async update(
      name: string,
      given: Id | Id[],
      data: PlainObject,
      { action = "edit", unchecked }: Options = {},
    ) {
      const ids = [given].flat();
      await atomically(action, name, async (table, tx) => {
        const fields = touchedFields(table.resource, data, unchecked);
        if (data.id !== undefined) throw badRequest('The field "id" cannot be changed.');
        const rows = await table.findAll(ids);
        await confirm(action, name, rows);
        requireAll(judge, action, name, rows);
        for (const row of rows) assertFields(action, name, row, fields);
        await writeWithEffects(judge, tx, {
          resource: name,
          ids,
          deletes: false,
          run: () => table.update(ids, data).catch(asAbsentReference(judge, table.resource)),
        });
        const preface = "That would put the record out of your reach. ";
        const results = await table.findAll(ids);
        await assertOwnReferences(judge, table, results, data);
        await confirm(action, name, results);
        for (const row of results) assertResult(action, table.resource, row, fields, preface);
        return rows;
      });
    },

    async delete(name: string, given: Id | Id[], { action = "delete" }: Options = {}) {
      const ids = [given].flat();
      await atomically(action, name, async (table, tx) => {
        const rows = await table.findAll(ids);
        await confirm(action, name, rows);
        requireAll(judge, action, name, rows);
        await writeWithEffects(judge, tx, {
          resource: name,
          ids,
          deletes: true,
          run: () => table.delete(ids),
        });
        return rows;
      });
    },
  };
}

/** A hidden record must fail as an absent one does, whatever else is in the list. */
function requireAll(judge: Judge, action: string, name: string, rows: PlainObject[]): void {
  const refused = rows.filter((row) => !judge.decide(action, name, row).allowed);
  const first = refused.find((row) => !judge.sees(name, row)) ?? refused[0];
  if (first) judge.require(action, name, first);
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
