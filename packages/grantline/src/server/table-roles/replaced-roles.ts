// A row that replaces a role from another table takes that role away, and gives it back when it goes.
import type { RoleSource } from "../../core/catalog/define/role-sources.ts";
import type { FoundRole, RoleRead } from "../../data/sql/table-roles/read-roles.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { Runtime } from "../runtime.ts";

function readFrom(
  { store }: Runtime,
  tx: Queryable,
  sources: readonly RoleSource[],
  read: RoleRead,
): Promise<FoundRole[]> {
  const unreplaced = sources.map((it) => ({ ...it, replacedBy: [] }));
  return store.tables.readTableRoles(tx, unreplaced, { ...read, chains: "active" });
}

/** The rows that replace others, whatever their role's value is. */
export async function replacingRows(
  runtime: Runtime,
  tx: Queryable,
  read: RoleRead,
): Promise<FoundRole[]> {
  const all = new Set(runtime.store.engine.schema.roleSources.flatMap((it) => it.replacedBy));
  if (all.size === 0 || read.through?.length === 0) return [];
  const sources = [...all].map((it) => ({ ...it, role: { fixed: "any" } }));
  return readFrom(runtime, tx, sources, read);
}

/** The replaceable roles that held before a step and after it, given its replacing rows at both times. */
export async function rolesUnder(
  runtime: Runtime,
  tx: Queryable,
  before: readonly FoundRole[],
  after: readonly FoundRole[],
): Promise<[before: FoundRole[], after: FoundRole[]]> {
  const pairs = [...before, ...after].map(({ user, tenant }) => [user, tenant!] as const);
  if (pairs.length === 0) return [[], []];
  const { roleSources } = runtime.store.engine.schema;
  const read = { pairs, users: pairs.map(([it]) => it), tenants: pairs.map(([, it]) => it) };
  const replaceable = roleSources.filter((it) => it.replacedBy.length > 0);
  const under = await readFrom(runtime, tx, replaceable, read);

  const present = await replacingRows(runtime, tx, read);
  const nameOf = ({ source, chain }: FoundRole): string => `${source.index} ${chain}`;
  const written = new Set(after.map(nameOf));
  const earlier = [...present.filter((it) => !written.has(nameOf(it))), ...before];
  const placeOf = (index: number, { user, tenant }: FoundRole): string =>
    JSON.stringify([index, user, tenant]);
  const holding = (replacing: readonly FoundRole[]): FoundRole[] => {
    const places = new Set(replacing.map((it) => placeOf(it.source.index, it)));
    return under.filter((role) =>
      roleSources[role.source.index]!.replacedBy.every(
        ({ index }) => !places.has(placeOf(index, role)),
      ),
    );
  };
  return [holding(earlier), holding(present)];
}
