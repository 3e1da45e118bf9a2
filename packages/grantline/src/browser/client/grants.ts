import { allTypes } from "../../core/snapshot/all-types.ts";
import { evaluatorOf, SOME_RECORD } from "../../core/snapshot/evaluator.ts";
import type { Snapshot } from "../../core/snapshot/format.ts";
import type { ModelSnapshot } from "../../core/snapshot/term.ts";
import { isListed, type Permissions } from "./can.ts";

/** What one user may do: plain permissions, a catalog's snapshot, or one of any Casbin model. */
export type Grants = Permissions | Snapshot | ModelSnapshot;

/** `modelEvaluator`, from `grantline/casbin/evaluator`. It is passed in, so that only its users load it. */
export type EvaluateModel = (snapshot: ModelSnapshot) => (...request: unknown[]) => boolean;

export type Check = (action: string, object: unknown, ...rest: unknown[]) => boolean;

function isSnapshot(grants: Grants | null): grants is Snapshot {
  return grants?.format === 1;
}

/** Throws if the value is none of the three, or is another user's. */
export function checkOf(
  grants: Grants,
  user: string,
  evaluateModel: EvaluateModel | undefined,
): Check {
  if (typeof grants !== "object" || grants === null || Array.isArray(grants))
    throw new Error("These are no permissions.");
  if (isSnapshot(grants)) {
    if (grants.user !== user) throw new Error("This snapshot is another user's.");
    const evaluate = evaluatorOf(grants, allTypes);
    return (action, resource, record, field) =>
      record !== SOME_RECORD &&
      evaluate(action, resource as string, record, field as string | undefined, Date.now()).allowed;
  }
  if (grants.format === "model-1") {
    if (!evaluateModel)
      throw new Error("A snapshot of a Casbin model needs the option evaluateModel.");
    const { request } = grants;
    const enforce = evaluateModel(grants);
    if (!["obj,act", "act,obj", "obj", "act"].includes(request.join())) {
      throw new Error(
        `can() takes an action and an object, and this snapshot needs ${request.join(", ")}. Use modelEvaluator.`,
      );
    }
    return (action, object) =>
      enforce(...request.map((name) => (name === "act" ? action : object)));
  }
  if (!Object.values(grants).every(Array.isArray))
    throw new Error("These permissions have an unknown format.");
  return (action, object) => isListed(grants, action, object as string) === true;
}
