import type { Enforcer } from "casbin";
import type { Permissions } from "../../core/compile/permissions.ts";
import { noSayAfter, type Decided, type NoSay } from "../enforcer/comparison.ts";
import { lineOf, linesIn } from "../enforcer/lines.ts";
import { tableLinksOf } from "../roles/table-roles.ts";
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

/** Casbin's answer. For its time, the enforcer also has what is in no row of the table. */
export async function enforceSample(
  enforcer: Enforcer,
  { permissions, request }: Sample,
  budget: TimeBudget,
): Promise<boolean | NoSay> {
  const rules = linesIn(enforcer.getModel(), "p")!;
  const { length } = rules;
  const added: string[][] = [];
  try {
    for (const { row } of permissions.policy.standIns) rules.push(lineOf(row).values);
    for (const { values } of tableLinksOf(permissions).map(({ row }) => lineOf(row)))
      if (await enforcer.selfAddPolicy("g", "g", values)) added.push(values);
    await enforcer.addFunction("pause", budget.pauses());
    return await enforcer.enforce(...request).catch(noSayAfter);
  } finally {
    rules.length = length;
    for (const values of added) await enforcer.selfRemovePolicy("g", "g", values);
  }
}
