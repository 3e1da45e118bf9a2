import { rolesOf } from "../../core/analysis/membership.ts";
import { standingOf, type Standing } from "../../core/analysis/access-level.ts";
import { actionsOf } from "../../core/catalog/lookup.ts";
import type { Permissions } from "../../core/compile/permissions.ts";
import { SUBJECT_COLUMN } from "../../core/rules/columns.ts";
import type { Desk } from "../admin-request.ts";
import { describerFor } from "../entries.ts";
import { isMemberAt } from "./access-question.ts";

const MAX_SHOWN_RULES = 5;

export interface EffectiveAction extends Pick<Standing, "state" | "withheldFields"> {
  name: string;
  /** The rules behind it, as sentences. */
  rules: string[];
  moreRules: number;
}

export interface EffectivePermissions {
  isMember: boolean;
  roles: string[];
  resources: { name: string; actions: EffectiveAction[] }[];
}

/** All that one person may do in the desk's tenant, under the published policy. */
export async function effectivePermissions(
  desk: Desk,
  permissions: Permissions,
): Promise<EffectivePermissions> {
  const { policy, principal } = permissions;
  const standings = [...desk.schema.resources.values()].map((resource) => ({
    name: resource.name,
    actions: actionsOf(resource).map((name) => ({
      name,
      ...standingOf(permissions, name, resource, desk.now),
    })),
  }));
  // The only person whom these rules can name is this one, and any rule of theirs loads the name.
  const describe = await describerFor(
    desk,
    policy.rulesWith(SUBJECT_COLUMN, principal.key).slice(0, 1),
  );
  return {
    isMember: isMemberAt(desk, permissions),
    roles: rolesOf(policy, principal.id, principal.tenant, desk.now),
    resources: standings.map(({ name, actions }) => ({
      name,
      actions: actions.map(({ rules, ...action }) => ({
        ...action,
        rules: rules.slice(0, MAX_SHOWN_RULES).map((rule) => describe(rule).sentence),
        moreRules: Math.max(0, rules.length - MAX_SHOWN_RULES),
      })),
    })),
  };
}
