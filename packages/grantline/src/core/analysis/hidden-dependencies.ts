import type { Permissions } from "../compile/permissions.ts";
import { pathsOf } from "../conditions/logic.ts";
import type { Scope } from "../conditions/check/operands.ts";
import { dependenciesOf } from "../conditions/relations.ts";
import type { Condition } from "../snapshot/format.ts";
import { hiddenRelatedRead, type Viewer } from "./related-visibility.ts";
import { alwaysSees } from "./visibility.ts";

/**
 * Whether a condition's outcome can rest on a row or a field that the viewer may not see. Each `can`
 * is followed into the rules of `subjects`. It reads no data, so its answer tells nothing of any.
 */
export function dependsOnHidden(
  viewer: Viewer,
  subjects: readonly Permissions[],
  condition: Condition,
  scope: Scope,
): boolean {
  if (readsHidden(viewer, condition, scope)) return true;
  const asked = dependenciesOf(condition, scope);
  return subjects.some((subject) =>
    asked
      .flatMap((it) => [it, ...subject.dependenciesOf(it.action, it.resource)])
      .some(({ action, resource }) =>
        readsHidden(viewer, subject.grantedOn(action, resource, null), { ...scope, resource }),
      ),
  );
}

function readsHidden(viewer: Viewer, condition: Condition, scope: Scope): boolean {
  const resource = scope.resource!;
  const fields = pathsOf(condition)
    .map((path) => path.split(".")[0]!)
    .filter((step) => step !== "" && !resource.relations.has(step));
  return (
    fields.some((field) => !alwaysSees(viewer.permissions, resource, [field], viewer.now)) ||
    hiddenRelatedRead(viewer, condition, scope) !== undefined
  );
}
