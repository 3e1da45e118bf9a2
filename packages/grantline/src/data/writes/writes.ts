import { resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import type { Session } from "../caller.ts";
import { entriesOf } from "../prisma/arguments.ts";
import { pick } from "../prisma/key-filters.ts";
import type { GivenId } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import { withoutTellingKeys } from "./references.ts";
import { RowWriter, type Values } from "./row-writer.ts";

interface Options {
  action?: string;
  unchecked?: readonly string[];
}

/**
 * `access.create`, `update` and `delete`. Unlike the enforcing client they take ids, and ask only
 * for the action: the caller need not see the record, nor one that its keys lead to.
 */
export function writesOf(session: Session) {
  const { caller } = session;
  const { runtime, permissions } = caller;

  async function run<T>(
    resource: Resource,
    action: string,
    data: PlainObject,
    work: (writer: RowWriter) => Promise<T>,
  ): Promise<T> {
    caller.consult(action, resource.name);
    let latest: RowWriter | undefined;
    try {
      return await RowWriter.run(session, undefined, resource, (writer) => work((latest = writer)));
    } catch (error) {
      throw latest?.hasBegun
        ? await withoutTellingKeys(session, { resource, action, data }, error)
        : error;
    }
  }

  async function rowsOf(
    writer: RowWriter,
    resource: Resource,
    ids: GivenId | GivenId[],
  ): Promise<readonly PlainObject[]> {
    await runtime.client.assertTransactional(resource, "findMany");
    return writer
      .storeOf(resource)
      .held(() => runtime.table(writer.tx, resource.name).findAll([ids].flat()));
  }

  return {
    async create(name: string, data: PlainObject, { action = "create", unchecked }: Options = {}) {
      const resource = resourceNamed(permissions.schema, name);
      const values = valuesOf(resource, data, unchecked);
      const [row] = await run(resource, action, data, (writer) =>
        writer.create(resource, action, [values], "create"),
      );
      const { key } = resource;
      return { id: key.length === 1 ? row![key[0]!] : pick(row!, key) };
    },

    async update(
      name: string,
      ids: GivenId | GivenId[],
      data: PlainObject,
      { action = "edit", unchecked }: Options = {},
    ) {
      const resource = resourceNamed(permissions.schema, name);
      const values = valuesOf(resource, data, unchecked);
      for (const field of resource.key)
        if (field in values.values)
          throw badRequest(`The field ${quoted(field)} cannot be changed.`);
      await run(resource, action, data, async (writer) =>
        writer.update(resource, action, await rowsOf(writer, resource, ids), values, "updateMany"),
      );
    },

    async delete(name: string, ids: GivenId | GivenId[], { action = "delete" }: Options = {}) {
      const resource = resourceNamed(permissions.schema, name);
      // Where only `delete` is extended, as to make it soft, `deleteMany` would lose the row.
      const operation = runtime.client.canStandIn(resource, "deleteMany", "delete")
        ? "deleteMany"
        : "delete";
      await run(resource, action, {}, async (writer) =>
        writer.delete(resource, action, await rowsOf(writer, resource, ids), operation),
      );
    },
  };
}

function valuesOf(
  resource: Resource,
  data: PlainObject,
  unchecked: readonly string[] = [],
): Values {
  const entries = entriesOf(data);
  for (const [key] of entries) {
    // A nested write such as `author: { connect }` would get round the rules for `authorId`.
    if (!resource.fields.includes(key) && !unchecked.includes(key))
      throw badRequest(`${quoted(key)} is not a field of ${resource.name}.`);
  }
  return { values: Object.fromEntries(entries), unchecked };
}
