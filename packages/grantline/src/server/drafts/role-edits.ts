import { ANY, domainOf, splitDomain } from "../../core/catalog/keys.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { badRequest } from "../../core/errors.ts";
import { roleName } from "../../core/rules/describe.ts";
import type { Row, RowContent } from "../../core/rules/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";

/** What a role edit needs of a draft. */
interface EditableRows {
  policy: Policy;
  rowsNaming(keys: readonly string[]): Row[];
  tenantOf(row: Row): string;
  add(row: RowContent): void;
  remove(row: Row): void;
}

/** Two roles and a tenant, in their stored form. With no tenant, the edit is made in all. */
export interface RoleEdit {
  from: string;
  to: string;
  tenant: string | undefined;
}

/** Moves a role's rules, members and inheritance to a new name. */
export function renameRole(draft: EditableRows, edit: RoleEdit): void {
  const { from, to, tenant } = edit;
  for (const row of rowsToCarry(draft, edit)) {
    if (tenant !== undefined && draft.tenantOf(row) === ANY) {
      throw badRequest(
        `${quoted(roleName(from))} is a role of every tenant, and can be renamed only for all.`,
      );
    }
    const names = row.ptype === "g" ? 2 : 1;
    draft.remove(row);
    draft.add({
      ...row,
      values: row.values.map((value, at) => (at < names && value === from ? to : value)),
    });
  }
}

/** Gives a new role the rules of another, and what it inherits. The members stay behind. */
export function copyRole(draft: EditableRows, edit: RoleEdit): void {
  const { from, to, tenant } = edit;
  for (const row of rowsToCarry(draft, edit).filter(({ values }) => values[0] === from)) {
    const values = row.values.with(0, to);
    if (tenant !== undefined && row.ptype === "p") values[1] = tenant;
    else if (tenant !== undefined) values[2] = domainOf(tenant, splitDomain(values[2]!).time);
    draft.add({ ...row, values });
  }
}

function rowsToCarry(draft: EditableRows, { from, to, tenant }: RoleEdit): Row[] {
  const rowsOf = (key: string): Row[] =>
    draft
      .rowsNaming([key])
      .filter((row) => tenant === undefined || [ANY, tenant].includes(draft.tenantOf(row)));
  // Merging would give the members of each role the rules of the other.
  if (rowsOf(to).length > 0) throw badRequest(`The role ${quoted(roleName(to))} exists already.`);
  const rows = rowsOf(from);
  if (rows.length === 0) throw badRequest(`There is no role ${quoted(roleName(from))}.`);
  const unreadable = new Set(draft.policy.unreadable.map(({ row }) => row.id));
  const blocks =
    rows.some(({ id }) => unreadable.has(id)) ||
    draft.policy.standIns.some((it) => it.subject === from);
  if (blocks)
    throw badRequest(`A row that cannot be read names ${quoted(roleName(from))}. Remove it first.`);
  return rows;
}
