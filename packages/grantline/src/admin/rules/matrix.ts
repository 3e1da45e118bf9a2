import { standingOf, type Standing } from "../../core/analysis/access-level.ts";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { anyoneAs } from "../../core/compile/request.ts";
import { roleName } from "../../core/rules/describe.ts";
import { granteeKey, isRoleKey, tenantName } from "../../core/catalog/keys.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import type { Desk } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { pageOf, type Page } from "../paging.ts";
import { rolesMatching } from "./roles.ts";

const ROLES_PER_PAGE = 6;
const RESOURCES_PER_PAGE = 12;

/** One role and one action. */
export interface Cell extends Pick<Standing, "state" | "withheldFields"> {
  /** The roles that it comes from, if none of the deciding rules is the role's own. */
  inheritedFrom: string[];
  /** Whether the draft changes its rules. */
  isChanged: boolean;
}

export interface Matrix {
  roles: Page<string>;
  resources: Page<{ name: string; actions: { name: string; cells: Cell[] }[] }>;
}

function permissionsOf(desk: Desk, policy: Policy, role: string): Permissions {
  return new Permissions(policy, anyoneAs(granteeKey({ role }), tenantName(desk.tenant)));
}

export function matrixOf(
  desk: Desk,
  policy: Policy,
  { search, page, resourcePage }: { search: string; page: number; resourcePage: number },
): Matrix {
  const roles = pageOf(
    rolesMatching(desk, policy, search).map(({ name }) => name),
    page,
    ROLES_PER_PAGE,
  );
  const resources = pageOf([...desk.schema.resources.values()], resourcePage, RESOURCES_PER_PAGE);
  const columns = roles.items.map((role) => permissionsOf(desk, policy, role));
  const published = desk.view.policy;

  const items = resources.items.map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      cells: columns.map((permissions): Cell => {
        const { principal } = permissions;
        const { rules, ...standing } = standingOf(permissions, name, resource, desk.now);
        const deciding =
          standing.state === "conditional"
            ? rules
            : rules.filter((it) => it.deny === (standing.state === "denied"));
        const sources = [...new Set(deciding.map(({ subject }) => subject))].filter(isRoleKey);
        const idsIn = (source: Policy): string =>
          source
            .residues(principal, name, resource)
            .matches.map(({ rule }) => rule.row.id)
            .join();
        return {
          ...standing,
          inheritedFrom: sources.includes(principal.key) ? [] : sources.map(roleName),
          isChanged: policy !== published && idsIn(policy) !== idsIn(published),
        };
      }),
    })),
  }));
  return { roles, resources: { ...resources, items } };
}

/** The rules behind one cell. Those about single records come last. */
export async function cellOf(
  desk: Desk,
  policy: Policy,
  {
    role,
    resource,
    action,
    page,
  }: { role: string; resource: string; action: string; page: number },
): Promise<{ state: Standing["state"]; rules: Page<Entry> }> {
  // It throws for a name that the catalog lacks.
  scopeOf(desk.schema, resource, action);
  const { state, rules } = standingOf(
    permissionsOf(desk, policy, role),
    action,
    resourceNamed(desk.schema, resource),
    desk.now,
  );
  rules.sort((a, b) => Number(a.record !== undefined) - Number(b.record !== undefined));
  return { state, rules: await describePage(desk, pageOf(rules, page)) };
}
