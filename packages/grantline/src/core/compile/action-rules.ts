import { relationsOnTheWay } from "../catalog/attributes.ts";
import { canBeNull } from "../catalog/lookup.ts";
import { unusualKeyOf } from "../catalog/record-id.ts";
import { fieldsTying, keyPathOf } from "../catalog/relations.ts";
import type { Resource, Schema } from "../catalog/types.ts";
import { isRelationTest, pathsOf, testsOf } from "../conditions/logic.ts";
import type { ActionRules, SnapshotRule } from "../snapshot/format.ts";

/** Adds to a list of rules what the evaluator must know about their record. */
export function actionRules(
  schema: Schema,
  action: string,
  resource: Resource,
  rules: SnapshotRule[],
): ActionRules {
  if (!resource.actions.includes(action)) return { rules };
  const paths = rules.flatMap(({ id, when = true }) => {
    const own = testsOf(when).flatMap((test) =>
      isRelationTest(test) ? pathsBehind(schema, resource, pathsOf(test)) : pathsOf(test),
    );
    return id === undefined ? own : [...resource.key, ...own];
  });
  const reads: ActionRules["reads"] = [...new Set(paths)].map((path) => {
    const { type, list, json } = resource.attributes.get(path)!;
    const nullable = canBeNull(resource, path);
    if (!list && !json) return [path, type, nullable];
    return [path, type, nullable, list ? { list } : { json }];
  });
  const keys = [...new Set(paths.flatMap((path) => [...relationsOnTheWay(path), path]))].flatMap(
    (path): NonNullable<ActionRules["keys"]> => {
      const key = canBeNull(resource, path) && keyPathOf(schema, resource, path);
      return key ? [[path, key]] : [];
    },
  );
  const key = unusualKeyOf(resource);
  return {
    rules,
    reads,
    ...(key && { key }),
    ...(keys.length > 0 && { keys }),
    ...(action === resource.read && { hideable: resource.hideable }),
  };
}

/** What the database needs of the record itself, to read these paths. */
export function pathsBehind(
  schema: Schema,
  resource: Resource,
  paths: readonly string[],
): string[] {
  return paths.flatMap((path) => {
    const [step = ""] = path.split(".");
    return resource.links.has(step) ? fieldsTying(schema, resource, step) : [path];
  });
}
