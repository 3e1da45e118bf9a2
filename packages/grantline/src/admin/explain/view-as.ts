import { accessLevelOf, type AccessLevel } from "../../core/analysis/access-level.ts";
import { rolesOf } from "../../core/analysis/membership.ts";
import { granteeKey } from "../../core/catalog/keys.ts";
import { actionsOf } from "../../core/catalog/lookup.ts";
import { declaredRoles } from "../../core/catalog/define/role-sources.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import { roleName } from "../../core/rules/describe.ts";
import { tableBehind } from "../../core/rules/table-links.ts";
import { describerFor } from "../entries.ts";
import { tableOfRow } from "../table-roles.ts";
import { isMemberAt, scopeRemark } from "./access-question.ts";
import type { AskedCaller } from "./asked-caller.ts";

const MAX_SHOWN_RULES = 5;

export interface EffectiveAction extends Pick<AccessLevel, "state" | "withheldFields"> {
  name: string;
  /** The rules behind it, as sentences. */
  rules: string[];
  moreRules: number;
  /** Present if the caller's scopes deny it, whatever the rules say. */
  isOutOfScope?: true;
}

export interface EffectivePermissions {
  isMember: boolean;
  roles: string[];
  /** Those of the roles that the app's tables give. */
  tableRoles: { role: string; table: string }[];
  resources: { name: string; actions: EffectiveAction[] }[];
}

/** All that one caller may do in the request's tenant, under the published policy. */
export async function effectivePermissions({
  admin,
  permissions,
}: AskedCaller): Promise<EffectivePermissions> {
  const { policy, principal } = permissions;
  const levels = [...admin.schema.resources.values()].map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      ...accessLevelOf(permissions, name, resource, admin.now),
      ...scopeRemark(permissions, name, resource.name),
    })),
  }));
  // The only person whom these rules can name is this one, and any rule of theirs loads the name.
  const describe = await describerFor(
    admin,
    policy.rulesWith(SUBJECT_COLUMN, principal.key).slice(0, 1),
  );
  // Such a value of a role's column grants nothing, and is the person's own data.
  const isUnknownValue = (role: string): boolean => {
    const key = granteeKey({ role });
    const entries = [
      ...policy.rulesWith(SUBJECT_COLUMN, key),
      ...policy.roles.linksOf(key),
      ...policy.roles.linksTo(key).filter(({ row }) => tableBehind(row) === undefined),
    ];
    return !entries.some(admin.shows) && !declaredRoles(admin.schema).includes(role);
  };
  return {
    isMember: isMemberAt(admin, permissions),
    roles: rolesOf(policy, principal.id, principal.tenant, admin.now).filter(
      (role) => !isUnknownValue(role),
    ),
    tableRoles: policy.roles.linksOf(principal.key).flatMap(({ role, row }) => {
      const { table } = tableOfRow(admin.schema, row);
      const name = roleName(role);
      return table === undefined || isUnknownValue(name) ? [] : { role: name, table };
    }),
    resources: levels.map(({ name, actions }) => ({
      name,
      actions: actions.map(({ rules, ...action }) => ({
        ...action,
        rules: rules.slice(0, MAX_SHOWN_RULES).map((rule) => describe(rule).sentence),
        moreRules: Math.max(0, rules.length - MAX_SHOWN_RULES),
      })),
    })),
  };
}
