import { foundsTenant, isTenantItself, tenantOfRecord } from "../../core/catalog/tenancy.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, forbidden } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { entriesOf } from "../prisma/arguments.ts";
import { keyText } from "../prisma/key-filters.ts";
import { isPlainObject, type PlainObject } from "../prisma/types.ts";
import type { Reader } from "../reads/reader.ts";
import type { Queryable } from "../sql/connection/database.ts";
import { tenantColumn, tenantJoinedByFounder } from "./new-record-tenant.ts";
import type { RoleWriteCheck, RowsWritten, WriteStep } from "./policy-effects.ts";
import { assertOwnReferences, plainValue } from "./references.ts";
import { RowChecks } from "./row-checks.ts";
import { RowStore, type Creating, type Deleting, type Updating } from "./row-store.ts";
import { assertVisibleKeys, type RowChange } from "./visible-keys.ts";

type Rows = readonly PlainObject[];

/** What to store in a row. */
export interface Values {
  values: PlainObject;
  /** The columns that field rules skip. */
  unchecked: readonly string[];
  /** The relations whose keys lead to a record that this write has found or made. */
  settled?: readonly string[];
}

/** Every checked write comes down to these three, on rows of one resource. */
export class RowWriter {
  /** The rows on which an action was allowed, for the audit log. */
  readonly allowed: [action: string, resource: Resource, rows: Rows][] = [];
  /** Whether the checks that come before a write have passed. */
  hasBegun = false;
  readonly #written: RowsWritten[] = [];
  /** The tenants that this write has made, each with the resource of its own row. */
  readonly #founded = new Map<string, Resource>();

  private constructor(
    readonly session: Session,
    readonly tx: Queryable,
    /** With one, a key must lead to a record that the caller sees. Without, to one of the tenant. */
    private readonly reader: Reader | undefined,
    private readonly roles: RoleWriteCheck | undefined,
  ) {}

  /** Runs work that is all or nothing, and records what it was allowed once it is done. */
  static async run<T>(
    session: Session,
    reader: Reader | undefined,
    resource: Resource,
    work: (writer: RowWriter) => Promise<T>,
  ): Promise<T> {
    const { caller, connection, effects } = session;
    const timeoutMs = caller.runtime.limits.transactionTimeoutMs;
    const { writer, result, announced } = await connection.write(
      "RepeatableRead",
      timeoutMs,
      async (tx) => {
        const writer = new RowWriter(session, tx, reader, await effects.begin(tx, resource));
        const result = await work(writer);
        await writer.roles?.finish();
        return { writer, result, announced: await effects.announce(tx, writer.#written) };
      },
    );
    writer.roles?.afterCommit(connection.isJoined);
    announced?.(connection.isJoined);
    for (const [action, { name }, rows] of writer.allowed)
      for (const row of rows)
        caller.record(caller.decide(action, name, row), action, name, row, undefined, true);
    return result;
  }

  storeOf(resource: Resource): RowStore {
    return new RowStore(this.session, this.tx, resource);
  }

  async create(
    resource: Resource,
    action: string,
    given: readonly Values[],
    operation: Creating,
    skipDuplicates = false,
  ): Promise<Rows> {
    const { caller, effects } = this.session;
    const { permissions } = caller;
    const joined =
      given.length === 1
        ? tenantJoinedByFounder(permissions, this.#founded, resource, given[0]!.values)
        : undefined;
    const tenant = joined ?? permissions.principal.tenant;
    const checks = joined ? undefined : new RowChecks(this.session, this.tx, resource, action);
    checks?.beforeCreate();
    const data = given.map(({ values }) => ({
      ...values,
      ...tenantColumn(resource, action, values, tenant),
    }));
    if (data.length === 0) return [];
    const changes = given.map(({ settled }, at) => ({ values: data[at]!, settled }));
    const verified = await this.#verifiedKeys(resource, changes, skipDuplicates ? [] : data);
    const coming = { action, resource, count: data.length };
    const quota = checks && (await effects.beforeCreate(this.tx, coming));

    this.hasBegun = true;
    const rows = await this.storeOf(resource).create(operation, data, skipDuplicates);
    await assertOwnReferences(this.session, this.tx, resource, rows, verified, { tenant });
    // PostgreSQL does not promise the order of inserted rows, so each answers for the fields of all.
    const fields = [...new Set(given.flatMap((it) => this.#checkedFields(resource, it)))];
    await checks?.after(
      rows.map((row) => ({ row, fields })),
      { resource, rows },
    );
    quota?.(rows);
    if (foundsTenant(action, resource))
      for (const row of rows) this.#founded.set(tenantOfRecord(resource, row)!, resource);
    // A number can come again, after a sequence is reset. Generated text does not.
    const mayRecur = (field: string): boolean =>
      resource.attributes.get(field)!.type !== "string" ||
      given.some(({ values }) => field in values);
    if (resource.key.every(mayRecur)) await effects.afterCreate(this.tx, resource.name, rows);
    this.#written.push({ resource });
    await this.roles?.afterCreate({ resource, action, rows });
    if (checks) this.allowed.push([action, resource, rows]);
    return rows;
  }

  /** Gives the rows as it left them. */
  async update(
    resource: Resource,
    action: string,
    rows: Rows,
    given: Values,
    operation: Updating,
  ): Promise<Rows> {
    const { caller, effects } = this.session;
    const { values, settled } = given;
    const checks = new RowChecks(this.session, this.tx, resource, action);
    if (rows.length === 0) return [];
    if (action === resource.move) throw badRequest(`${quoted(action)} is made by access.move.`);
    const fields = this.#checkedFields(resource, given, rows);
    await checks.before(rows, fields);
    for (const field of resource.key)
      if (!keeps(resource, rows, values, field))
        throw badRequest(`The field ${quoted(field)} cannot be changed.`);
    if (this.reader) this.#assertNoHiddenArithmetic(resource, rows, values);
    const verified = await this.#verifiedKeys(
      resource,
      rows.map((before) => ({ values, settled, before })),
    );

    this.hasBegun = true;
    const store = this.storeOf(resource);
    let results = rows;
    // Checked before the last manager is, whose refusal would tell that a key leads somewhere.
    const run = async (): Promise<void> => {
      await store.update(operation, rows, values);
      results = await store.reread(rows);
      await assertOwnReferences(this.session, this.tx, resource, results, verified, {
        changes: values,
      });
      // A soft delete puts a record out of sight, and so out of the reach of every rule.
      const isSoftDelete = action === "delete" && !caller.readsBefore(action, resource.name);
      const seeing = results.map((row) => [resource.read!, resource.name, row] as const);
      if (isSoftDelete) await caller.askDatabase(seeing, { db: this.tx });
      const isDeleted = (row: PlainObject, before: PlainObject): boolean =>
        isSoftDelete &&
        tenantOfRecord(resource, row) === tenantOfRecord(resource, before) &&
        !caller.sees(resource.name, row);
      const changes = results.map((row, at) => ({ row, before: rows[at]!, fields }));
      await checks.after(
        changes.filter(({ row, before }) => !isDeleted(row, before)),
        { resource, rows: results, before: rows },
      );
    };
    await this.step({ resource, action, rows, sets: Object.keys(values) }, () =>
      effects.around(this.tx, { resource: resource.name, rows, deletes: false, run }),
    );
    this.allowed.push([action, resource, rows]);
    return results;
  }

  async delete(resource: Resource, action: string, rows: Rows, operation: Deleting): Promise<void> {
    const { caller, effects } = this.session;
    const checks = new RowChecks(this.session, this.tx, resource, action);
    if (rows.length === 0) return;
    await checks.before(rows, []);
    // On its own, only a user's deletion can be refused once it is made.
    const mustStay =
      !!this.reader ||
      this.session.connection.isJoined ||
      resource.name === caller.runtime.userResource;
    const run = (): Promise<void> => this.storeOf(resource).delete(operation, rows, mustStay);
    await this.step({ resource, action, rows }, () =>
      effects.around(this.tx, { resource: resource.name, rows, deletes: true, run }),
    );
    this.allowed.push([action, resource, rows]);
  }

  /** Every change of existing rows runs through here, since it may give or take roles. */
  step(step: WriteStep, run: () => Promise<void>): Promise<void> {
    this.#written.push({ resource: step.resource, sets: step.sets, deletes: !step.sets });
    return this.roles ? this.roles.around(step, run) : run();
  }

  /** Requires an action on a row whose own columns stay as they are. */
  async require(
    resource: Resource,
    action: string,
    row: PlainObject,
    fields: readonly string[],
  ): Promise<void> {
    await new RowChecks(this.session, this.tx, resource, action).before([row], fields);
    this.allowed.push([action, resource, [row]]);
  }

  #checkedFields(resource: Resource, { values, unchecked }: Values, rows?: Rows): string[] {
    // Prisma's types make a caller name the tenant, and forms send the key back.
    const isFixed = (field: string): boolean =>
      rows
        ? [...resource.key, resource.tenant].includes(field) && keeps(resource, rows, values, field)
        : field === resource.tenant && !isTenantItself(resource);
    return Object.keys(values).filter(
      (field) => !unchecked.includes(field) && !(this.reader && isFixed(field)),
    );
  }

  async #verifiedKeys(
    resource: Resource,
    changes: readonly RowChange[],
    siblings: Rows = [],
  ): Promise<string[]> {
    return this.reader ? assertVisibleKeys(this.reader, this.tx, resource, changes, siblings) : [];
  }

  /** Whether `{ increment }` overflows, or breaks a rule or a constraint, would tell the value. */
  #assertNoHiddenArithmetic(resource: Resource, rows: Rows, values: PlainObject): void {
    const { caller } = this.session;
    for (const field of [...resource.hideable, ...resource.secret]) {
      const value = values[field];
      const isJson = resource.model?.fields[field]!.type === "Json";
      if (isJson || !isPlainObject(value) || entriesOf(value).every(([it]) => it === "set"))
        continue;
      const sees = (row: PlainObject): boolean =>
        caller.decide(resource.read!, resource.name, row, field).allowed;
      if (resource.secret.includes(field) || !rows.every(sees))
        throw forbidden(`You cannot compute with ${quoted(field)}: it is hidden from you.`);
    }
  }
}

function keeps(resource: Resource, rows: Rows, values: PlainObject, field: string): boolean {
  if (values[field] === undefined) return true;
  const given = keyText(resource, { [field]: plainValue(values[field]) }, [field]);
  return rows.every((row) => keyText(resource, row, [field]) === given);
}
