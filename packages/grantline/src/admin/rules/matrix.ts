import { accessLevelOf, type AccessLevel } from "../../core/analysis/access-level.ts";
import { audienceIn, AUDIENCES, type Audience } from "../../core/catalog/audiences.ts";
import { granteeKey, isRoleKey, tenantName, type RuleGrantee } from "../../core/catalog/keys.ts";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import type { Resource } from "../../core/catalog/types.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import type { Policy } from "../../core/compile/policy/policy.ts";
import { anyoneAs } from "../../core/compile/principal.ts";
import { roleName } from "../../core/rules/describe.ts";
import { scopeOf } from "../../core/rules/rule-scope.ts";
import type { AdminRequest } from "../admin-request.ts";
import { describePage, type Entry } from "../entries.ts";
import { pageOf, type Page } from "../paging.ts";
import { limitsInWords, type LimitsInWords } from "./limit-words.ts";
import { rolesMatching } from "./roles.ts";

const ROLES_PER_PAGE = 6;
const RESOURCES_PER_PAGE = 12;

/** One role or audience, and one action. */
export interface Cell extends Pick<AccessLevel, "state" | "withheldFields"> {
  /** The roles that it comes from, if none of the deciding rules is the role's own. */
  inheritedFrom: string[];
  /** The same, for the audiences. */
  fromAudiences?: Audience[];
  /** Whether the draft changes its rules. */
  isChanged: boolean;
  /** Present if it is conditional. */
  limits?: LimitsInWords;
}

export interface Matrix {
  roles: Page<string>;
  /** The narrowest comes first. */
  audiences: Audience[];
  resources: Page<{
    name: string;
    actions: { name: string; cells: Cell[]; audienceCells: Cell[] }[];
  }>;
}

function permissionsOf(admin: AdminRequest, policy: Policy, grantee: RuleGrantee): Permissions {
  return new Permissions(policy, anyoneAs(granteeKey(grantee), tenantName(admin.tenant)));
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
  const audiences = AUDIENCES.filter((it) => it !== "members" || admin.schema.hasTenants);
  const ofRoles = roles.items.map((role) => permissionsOf(admin, policy, { role }));
  const ofAudiences = audiences.map((audience) => permissionsOf(admin, policy, { audience }));
  const items = resources.items.map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      cells: ofRoles.map((it) => summaryOf(admin, it, name, resource)),
      audienceCells: ofAudiences.map((it) => summaryOf(admin, it, name, resource)),
    })),
  }));
  return { roles, audiences, resources: { ...resources, items } };
}

function summaryOf(
  admin: AdminRequest,
  permissions: Permissions,
  action: string,
  resource: Resource,
): Cell {
  const { principal, policy } = permissions;
  const published = admin.view.policy;
  const { rules, ...level } = accessLevelOf(permissions, action, resource, admin.now);
  const deciding =
    level.state === "conditional"
      ? rules
      : rules.filter((it) => it.deny === (level.state === "denied"));
  const subjects = [...new Set(deciding.map(({ subject }) => subject))];
  const sources = subjects.includes(principal.key) ? [] : subjects;
  const fromAudiences = sources.flatMap((it) => audienceIn(it) ?? []);
  const idsIn = (source: Policy): string =>
    source
      .residues(principal, action, resource)
      .matches.map(({ rule }) => rule.row.id)
      .join();
  return {
    ...level,
    ...(level.state === "conditional" && {
      limits: limitsInWords(admin, permissions, action, resource, level.withheldFields),
    }),
    inheritedFrom: sources.filter(isRoleKey).map(roleName),
    ...(fromAudiences.length > 0 && { fromAudiences }),
    isChanged: policy !== published && idsIn(policy) !== idsIn(published),
  };
}

interface CellQuestion {
  role?: string | undefined;
  audience?: Audience | undefined;
  resource: string;
  action: string;
  page: number;
}

/** The rules behind one cell. Those about single records come last. */
export async function cellOf(
  admin: AdminRequest,
  policy: Policy,
  { role = "", audience, resource, action, page }: CellQuestion,
): Promise<{ state: AccessLevel["state"]; limits?: LimitsInWords; rules: Page<Entry> }> {
  // It throws for a name that the catalog lacks.
  scopeOf(admin.schema, resource, action);
  const permissions = permissionsOf(admin, policy, audience ? { audience } : { role });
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
