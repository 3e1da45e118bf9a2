import { ANYONE, SIGNED_IN, type Audience } from "../../catalog/audiences.ts";
import { ANY, tenantName } from "../../catalog/keys.ts";
import { actionsOf } from "../../catalog/lookup.ts";
import { Permissions } from "../../compile/permissions.ts";
import { anyoneAs } from "../../compile/principal.ts";
import { fromNowOn, NOW, withValue } from "../../conditions/logic.ts";
import { SUBJECT_COLUMN } from "../../rules/columns.ts";
import { scopeOf } from "../../rules/rule-scope.ts";
import type { Delta } from "../delta.ts";
import { isPossible } from "../possible.ts";
import { effectsOn, type Effect, type Sides } from "./effects.ts";

/** Something that callers from outside a tenant gain or lose. */
export interface Opening extends Effect {
  audience: Exclude<Audience, "members">;
  tenant: string;
  /** Of a gain: whether they then have every record. Of a loss: whether they lose every one. */
  isTotal: boolean;
}

/** What a change does for those whom no row names. What anyone gains is not said again of the signed-in. */
export function openingsOf({ before, after, added, removed }: Delta, now: number): Opening[] {
  const { schema } = before.engine;
  const subjects = [ANY, ANYONE, SIGNED_IN];
  const changed = [added, removed].flatMap((entries) =>
    entries.filter((it) => "subject" in it && subjects.includes(it.subject)),
  );
  const tenants = new Set(changed.map(({ tenant }) => tenant));
  // A deny for every tenant may have kept one tenant's own rule shut.
  if (tenants.has(ANY))
    for (const key of subjects)
      for (const { tenant } of after.rulesWith(SUBJECT_COLUMN, key)) tenants.add(tenant);
  const targets = [...schema.resources.values()].flatMap((resource) =>
    actionsOf(resource).map((action) => ({ action, resource })),
  );

  const found = new Map<string, Opening>();
  for (const tenant of [...tenants].sort((a, b) => Number(b === ANY) - Number(a === ANY))) {
    for (const [audience, key] of [
      ["anyone", ANYONE],
      ["signedIn", SIGNED_IN],
    ] as const) {
      const principal = anyoneAs(key, tenantName(tenant));
      const sides: Sides = [new Permissions(before, principal), new Permissions(after, principal)];
      for (const effect of effectsOn(sides, targets, now)) {
        const { isGain, resource, action, field, when } = effect;
        if (!isPossible(fromNowOn(when, now), scopeOf(schema, resource.name, action))) continue;
        const same = JSON.stringify([isGain, resource.name, action, field, when]);
        if (found.has(ANY + same) || found.has(tenant + same)) continue;
        // What was open before is no part of the gain, and is part of what the public then has.
        const held = withValue(sides[1].grantedOn(action, resource, field ?? null), NOW, now);
        const isTotal = when === true || (isGain && held === true);
        found.set(tenant + same, { ...effect, audience, tenant, isTotal });
      }
    }
  }
  return [...found.values()];
}
