// Prisma's nested writes, taken apart into writes of single tables. Each is checked by itself.
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest, notFound } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { narrowed } from "../prisma/arguments.ts";
import { keyText } from "../prisma/key-filters.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Reader } from "../reads/reader.ts";
import { AbsentReference, plainValue } from "./references.ts";
import type { RowWriter, Values } from "./row-writer.ts";
import { keyTo, NO_TIE, noKey, Ties, type Tie } from "./ties.ts";
import { MAX_WRITTEN_ROWS, type RowData, type Step } from "./write-plan.ts";

type Rows = readonly PlainObject[];

export class NestedWrites {
  constructor(
    private readonly writer: RowWriter,
    private readonly reader: Reader,
  ) {}

  /** The visible record that a unique `where` names, if it also meets `among`. */
  async findOne(
    resource: Resource,
    where: PlainObject,
    among?: PlainObject,
  ): Promise<PlainObject | undefined> {
    const store = this.writer.storeOf(resource);
    const own = narrowed(where, among);
    const visible = this.reader.visibleAmong(resource, { where: own, isUnique: true });
    const args = { where: narrowed(own, visible) };
    return (await store.held(() => store.find("findUnique", args)))[0];
  }

  async findAll(resource: Resource, where: PlainObject, limit?: number): Promise<Rows> {
    const store = this.writer.storeOf(resource);
    const take = Math.min(limit ?? Infinity, MAX_WRITTEN_ROWS + 1);
    const args = { where: narrowed(where, this.reader.visibleAmong(resource, { where })), take };
    const rows = await store.held(() => store.find("findMany", args));
    if (rows.length > MAX_WRITTEN_ROWS)
      throw badRequest(`One call can write ${MAX_WRITTEN_ROWS} records.`);
    return rows;
  }

  async create(
    resource: Resource,
    data: RowData,
    action = "create",
    tie = NO_TIE,
  ): Promise<PlainObject> {
    const values = await this.#withOwnKeys(resource, data, undefined, tie);
    const row = (await this.writer.create(resource, action, [values], "create"))[0]!;
    await this.#throughOtherKeys(resource, row, data, action);
    return row;
  }

  /** With no action named, a write that only reaches through to other records needs none on this one. */
  async update(
    resource: Resource,
    row: PlainObject,
    data: RowData,
    action?: string,
  ): Promise<PlainObject> {
    const values = await this.#withOwnKeys(resource, data, row, NO_TIE);
    const changesItself = Object.keys(values.values).length > 0;
    // The steps so far may have changed a record that the rules read.
    let current = data.steps.some(
      ({ link, kind }) => link.from.length > 0 && kind !== "connect" && kind !== "disconnect",
    )
      ? (await this.writer.storeOf(resource).reread([row]))[0]!
      : row;
    if (changesItself)
      current = (
        await this.writer.update(resource, action ?? "edit", [current], values, "update")
      )[0]!;
    else if (action !== undefined || data.steps.length === 0)
      await this.writer.require(resource, action ?? "edit", current, []);
    await this.#throughOtherKeys(resource, current, data, action ?? "edit");
    return current;
  }

  /** Runs the steps whose key this row holds, and gives its values with those keys. */
  async #withOwnKeys(
    resource: Resource,
    data: RowData,
    row: PlainObject | undefined,
    tie: Tie,
  ): Promise<Values> {
    const values = { ...data.values, ...tie.values };
    const settled = [...(tie.settled ?? [])];
    for (const step of data.steps.filter(({ link }) => link.from.length > 0)) {
      const { link, relation, target } = step;
      if (tie.settled?.includes(relation))
        throw badRequest(`A nested write cannot set ${quoted(relation)}: its parent does.`);
      const tieTo = (other: PlainObject): void => {
        Object.assign(values, keyTo(link, other));
        settled.push(relation);
      };
      const findTied = async (where: PlainObject): Promise<PlainObject | undefined> => {
        const key = link.from.map((field) =>
          plainValue(field in values ? values[field] : row?.[field]),
        );
        const seeing = [resource.read!, resource.name, row] as const;
        await this.reader.caller.askDatabase([seeing], { db: this.writer.tx });
        const isHidden = link.from.some(
          (field) => !(field in values) && !this.#sees(resource, row!, field),
        );
        if (isHidden || key.some((value) => value === undefined || value === null))
          return undefined;
        const among = Object.fromEntries(link.to.map((field, at) => [field, key[at]]));
        return (await this.findAll(target, narrowed(where, among)))[0];
      };

      if (step.kind === "create") tieTo(await this.create(target, step.rows[0]!));
      else if (step.kind === "connect" || step.kind === "connectOrCreate") {
        const found = await this.findOne(target, step.where);
        if (!found && step.kind === "connect") throw new AbsentReference(relation);
        tieTo(found ?? (await this.create(target, (step as { create: RowData }).create)));
      } else if (step.kind === "disconnect") {
        if (Object.keys(step.where).length === 0 || (await findTied(step.where)))
          Object.assign(values, noKey(resource, relation));
      } else if (step.kind !== "set") {
        const found = await findTied(step.where);
        if (!found && step.kind === "upsert") tieTo(await this.create(target, step.create));
        else if (!found) throw notFound();
        else if ("update" in step) await this.update(target, found, step.update);
        else await this.writer.delete(target, "delete", [found], "delete");
      }
    }
    return { values, settled, unchecked: data.unchecked };
  }

  #sees(resource: Resource, row: PlainObject, field: string): boolean {
    return this.reader.caller.decide(resource.read!, resource.name, row, field).allowed;
  }

  /** Runs the steps whose key the other end holds, or a join table. */
  async #throughOtherKeys(
    resource: Resource,
    row: PlainObject,
    data: RowData,
    action: string,
  ): Promise<void> {
    for (const step of data.steps.filter(({ link }) => link.from.length === 0)) {
      const ties = new Ties(this.writer, this.reader, resource, row, step, action);
      await this.#run(step, ties);
    }
  }

  async #run(step: Step, ties: Ties): Promise<void> {
    const { target, link, relation } = step;
    const allTied = (where: PlainObject): Promise<Rows> =>
      this.findAll(target, narrowed(where, ties.among));
    const oneTied = async (where: PlainObject): Promise<PlainObject | undefined> =>
      link.list ? this.findOne(target, where, ties.among) : (await allTied(where))[0];
    const named = async (where: PlainObject): Promise<PlainObject> =>
      (await this.findOne(target, where)) ?? Promise.reject(new AbsentReference(relation));
    const leaveOnly = async (kept: Rows): Promise<void> => {
      const keys = new Set(kept.map((row) => keyText(target, row)));
      await ties.remove((await allTied({})).filter((row) => !keys.has(keyText(target, row))));
    };
    const connect = async (rows: Rows, isWhole: boolean): Promise<void> => {
      if (isWhole) await leaveOnly(rows);
      await ties.add(rows);
    };
    const create = async (data: RowData): Promise<void> => {
      if (!link.list) await leaveOnly([]);
      await ties.addNew([await this.create(target, data, "create", ties.tie)]);
    };

    switch (step.kind) {
      case "create": {
        const isFlat = step.rows.every(({ steps }) => steps.length === 0);
        if (!step.isMany && (step.rows.length < 2 || !isFlat || !this.#createsManyAlike(target))) {
          for (const data of step.rows) await create(data);
          return;
        }
        const rows = step.rows.map((it) => ({
          ...it,
          ...ties.tie,
          values: { ...it.values, ...ties.tie.values },
        }));
        return ties.addNew(
          await this.writer.create(
            target,
            "create",
            rows,
            "createManyAndReturn",
            step.skipDuplicates,
          ),
        );
      }
      case "connect":
        return connect([await named(step.where)], !link.list);
      case "connectOrCreate": {
        const found = await this.findOne(target, step.where);
        return found ? connect([found], !link.list) : create(step.create);
      }
      case "set": {
        const rows = new Map<string, PlainObject>();
        for (const where of step.wheres) {
          const row = await named(where);
          rows.set(keyText(target, row), row);
        }
        return connect([...rows.values()], true);
      }
      case "disconnect":
        return ties.remove([(await oneTied(step.where)) ?? []].flat());
      case "updateMany":
        return void (await this.writer.update(
          target,
          "edit",
          await allTied(step.where),
          step.update,
          "updateMany",
        ));
      case "deleteMany":
        return this.writer.delete(target, "delete", await allTied(step.where), "deleteMany");
      default: {
        const found = await oneTied(step.where);
        if (!found && step.kind === "upsert") return create(step.create);
        if (!found) throw notFound();
        if ("update" in step) return void (await this.update(target, found, step.update));
        return this.writer.delete(target, "delete", [found], "delete");
      }
    }
  }

  #createsManyAlike(resource: Resource): boolean {
    return this.reader.caller.runtime.client.canStandIn(resource, "createManyAndReturn", "create");
  }
}
