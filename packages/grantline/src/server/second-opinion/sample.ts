import type { Enforcer } from "casbin";
import type { Permissions } from "../../core/compile/permissions.ts";
import { noSayAfter, type Decided } from "../enforcer/comparison.ts";
import { lineOf } from "../enforcer/lines.ts";
import { tableLinksOf } from "../table-roles/table-roles.ts";
import type { Head } from "../store/head.ts";
import type { TimeBudget } from "./budget.ts";

/** A decision that waits to be made again. */
export interface Sample extends Pick<Decided, "action" | "resource" | "field" | "allowed"> {
  permissions: Permissions;
  head: Head;
  /** In its stored form. */
  tenant: string;
  now: number;
  requestId: string;
  /** Casbin's request. */
  request: unknown[];
}

/** Casbin would decide these in a further `enforce`, which cannot pause, and on rows that it lacks. */
function readsRelations([, , , , condition = ""]: string[]): boolean {
  return /\b(some|can)\(/.test(condition);
}

/**
 * Casbin's answer. Where rules read related rows, it answers only if it would say the same
 * whatever those rules gave. For that time, it also has what is in no row of the table.
 */
export async function enforceSample(
  enforcer: Enforcer,
  { permissions, request }: Sample,
  budget: TimeBudget,
): Promise<boolean | "relatedRows"> {
  const section = enforcer.getModel().model.get("p")!.get("p")!;
  const stored = section.policy;
  const rules = [...stored, ...permissions.policy.standIns.map(({ row }) => lineOf(row).values)];
  const enforce = (policy: string[][]): Promise<boolean | "relatedRows"> => {
    section.policy = policy;
    return enforcer.enforce(...request).catch(noSayAfter);
  };
  const added: string[][] = [];
  try {
    for (const { values } of tableLinksOf(permissions).map(({ row }) => lineOf(row)))
      if (await enforcer.selfAddPolicy("g", "g", values)) added.push(values);
    budget.beginDecision();
    if (!rules.some(readsRelations)) return await enforce(rules);
    if ((await enforce(favouring("deny", rules))) === true) return true;
    return (await enforce(favouring("allow", rules))) === false ? false : "relatedRows";
  } finally {
    section.policy = stored;
    for (const values of added) await enforcer.selfRemovePolicy("g", "g", values);
  }
}

/** Of the rules that read related rows, those with this effect match if they could, and the others never. */
function favouring(effect: "allow" | "deny", rules: string[][]): string[][] {
  return rules.flatMap((rule) => {
    if (!readsRelations(rule)) return [rule];
    // An app's own matcher may negate a condition.
    return rule[5] === effect ? [rule.with(4, "true"), rule.with(4, "false")] : [];
  });
}
