import { resourceNamed } from "../catalog/lookup.ts";
import type { Resource } from "../catalog/types.ts";
import { badRequest, type GrantlineError } from "../errors.ts";
import { typedKey } from "../policy/keys.ts";
import type { Table } from "../prisma/table.ts";
import type { PlainObject } from "../prisma/types.ts";
import type { Judge } from "./judge.ts";

/** A to-one relation to a tenant's records. */
interface Reference {
  relation: string;
  /** The field that holds the other record's key, if the catalog knows it. */
  key: string | undefined;
  tenantField: string;
  target: Resource;
}

function referencesOf({ permissions, runtime }: Judge, resource: Resource): Reference[] {
  return [...(resource.tenant ? resource.relations : [])].flatMap(([relation, name]) => {
    const target = resourceNamed(permissions.schema, name);
    const key = resource.foreignKeys.get(relation);
    // A person can work in several tenants, whichever their own row names.
    const isBound =
      resource.attributes.has(relation) || (key !== undefined && name !== runtime.userResource);
    return target.tenant && isBound ? [{ relation, key, tenantField: target.tenant, target }] : [];
  });
}

function absent(relation: string): GrantlineError {
  return badRequest(`The ${relation} does not exist.`);
}

/** Refuses rows that a write has tied to a record of another tenant. */
export async function assertOwnReferences(
  judge: Judge,
  table: Table,
  rows: PlainObject[],
  /** An update's data. A key that it leaves alone is not looked up. */
  changes?: PlainObject,
): Promise<void> {
  const { resource } = table;
  for (const { relation, key, tenantField, target } of referencesOf(judge, resource)) {
    const tenant = typedKey(
      judge.permissions.principal.tenant!,
      target.attributes.get(tenantField)!.type,
    );
    if (resource.attributes.has(relation)) {
      // A nested record came with its row.
      const nested = rows.map((row) => row[relation] as PlainObject | null);
      if (nested.some((it) => it !== null && it[tenantField] !== tenant)) throw absent(relation);
      continue;
    }
    const ids = rows.filter((row) => row[key!] !== null).map(({ id }) => id);
    if (ids.length === 0 || (changes && changes[key!] === undefined)) continue;
    const where = { id: { in: ids }, [relation]: { is: { [tenantField]: tenant } } };
    if (tenant === undefined || (await table.count(where)) < ids.length) throw absent(relation);
  }
}

/** For a write's `.catch`: an id that leads nowhere must fail as another tenant's does. */
export function asAbsentReference(judge: Judge, resource: Resource): (error: unknown) => never {
  return (error) => {
    const { code, message = "" } = error as { code?: string; message?: string };
    // The constraint is named after the column, which may be the field in snake case.
    const names = (key: string): boolean =>
      [key, key.replace(/[A-Z]/g, "_$&").toLowerCase()].some((it) =>
        message.includes(`_${it}_fkey`),
      );
    const broken =
      code === "P2003" && referencesOf(judge, resource).find(({ key }) => key && names(key));
    throw broken ? absent(broken.relation) : error;
  };
}
