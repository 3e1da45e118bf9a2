import type { Resource } from "../../core/catalog/types.ts";
import { Permissions } from "../../core/compile/permissions.ts";
import { valuesOf } from "../../core/compile/principal.ts";
import { variablesOf } from "../../core/conditions/logic.ts";
import { badRequest, forbidden } from "../../core/errors.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import type { CheckOfRows } from "../../data/writes/policy-effects.ts";
import type { RequestDecisions } from "./request-decisions.ts";

/**
 * Where the rules for a create read a number about the tenant, that number may count such records.
 * So it is read again before each one, and the new row must pass under what was found.
 */
export async function quotaCheck(
  decisions: RequestDecisions,
  tx: Queryable,
  { action, resource, count }: { action: string; resource: Resource; count: number },
): Promise<CheckOfRows | undefined> {
  const { runtime, permissions, now } = decisions;
  const { policy, principal, schema } = permissions;
  if (!principal.facts?.size) return undefined;
  const open = new Permissions(policy, { ...principal, facts: undefined });
  const readsNumber = variablesOf(open.granted(action, resource)).some(
    ([kind, name = ""]) =>
      kind === "tenant" && ["integer", "number"].includes(schema.facts.get(name)?.type ?? ""),
  );
  if (!readsNumber) return undefined;
  if (count > 1)
    throw badRequest(`The rules for ${resource.name} read a quota, so create them one at a time.`);
  const found = await runtime.factsOf(principal.tenant!, tx);
  const facts = found && valuesOf(schema.facts, found, "tenant");
  const latest = new Permissions(policy, { ...principal, facts });
  return ([row]) => {
    const decision = row && latest.evaluate(action, resource.name, row, undefined, now);
    // What the database decides has been asked already.
    if (!decision || decision.allowed || decision.code === "pending") return;
    decisions.record(decision, action, resource.name, row);
    throw forbidden(decision.reason!, decision);
  };
}
