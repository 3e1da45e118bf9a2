import { accessLevelOf, type AccessLevel } from "../../core/analysis/access-level.ts";
import { granteeKey, isRoleKey, tenantName } from "../../core/catalog/keys.ts";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy.ts";
import { anyoneAs } from "../../core/compile/request.ts";
import { roleName } from "../../core/rules/describe.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { pageOf, type Page } from "../paging.ts";
import { limitsInWords, type LimitsInWords } from "./limit-words.ts";
import { rolesMatching } from "./roles.ts";

const ROLES_PER_PAGE = 6;
const RESOURCES_PER_PAGE = 12;

/** One role and one action. */
export interface Cell extends Pick<AccessLevel, "state" | "withheldFields"> {
  /** The roles that it comes from, if none of the deciding rules is the role's own. */
  inheritedFrom: string[];
  /** Whether the draft changes its rules. */
  isChanged: boolean;
  /** Present if it is conditional. */
  limits?: LimitsInWords;
}

export interface Matrix {
  roles: Page<string>;
  resources: Page<{ name: string; actions: { name: string; cells: Cell[] }[] }>;
}

function permissionsOf(admin: AdminRequest, policy: Policy, role: string): Permissions {
  return new Permissions(policy, anyoneAs(granteeKey({ role }), tenantName(admin.tenant)));
}

export function matrixOf(
  admin: AdminRequest,
  policy: Policy,
  { search, page, resourcePage }: { search: string; page: number; resourcePage: number },
): Matrix {
  const roles = pageOf(
    rolesMatching(admin, policy, search).map(({ name }) => name),
    page,
    ROLES_PER_PAGE,
  );
  const resources = pageOf([...admin.schema.resources.values()], resourcePage, RESOURCES_PER_PAGE);
  const columns = roles.items.map((role) => permissionsOf(admin, policy, role));
  const published = admin.view.policy;

  const items = resources.items.map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      cells: columns.map((permissions): Cell => {
        const { principal } = permissions;
        const { rules, ...level } = accessLevelOf(permissions, name, resource, admin.now);
        const deciding =
          level.state === "conditional"
            ? rules
            : rules.filter((it) => it.deny === (level.state === "denied"));
        const sources = [...new Set(deciding.map(({ subject }) => subject))].filter(isRoleKey);
        const idsIn = (source: Policy): string =>
          source
            .residues(principal, name, resource)
            .matches.map(({ rule }) => rule.row.id)
            .join();
        return {
          ...level,
          ...(level.state === "conditional" && {
            limits: limitsInWords(admin, permissions, name, resource, level.withheldFields),
          }),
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
  admin: AdminRequest,
  policy: Policy,
  {
    role,
    resource,
    action,
    page,
  }: { role: string; resource: string; action: string; page: number },
): Promise<{ state: AccessLevel["state"]; limits?: LimitsInWords; rules: Page<Entry> }> {
  // It throws for a name that the catalog lacks.
  scopeOf(admin.schema, resource, action);
  const permissions = permissionsOf(admin, policy, role);
  const about = resourceNamed(admin.schema, resource);
  const { state, rules, withheldFields } = accessLevelOf(permissions, action, about, admin.now);
  rules.sort((a, b) => Number(a.record !== undefined) - Number(b.record !== undefined));
  return {
    state,
    ...(state === "conditional" && {
      limits: limitsInWords(admin, permissions, action, about, withheldFields),
    }),
    rules: await describePage(admin, pageOf(rules, page)),
  };
}
