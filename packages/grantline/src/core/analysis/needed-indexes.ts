import type { Model } from "../catalog/data-model.ts";
import { resourceNamed } from "../catalog/lookup.ts";
import type { RoleSource } from "../catalog/define/role-sources.ts";
import type { Schema } from "../catalog/types.ts";
import { isRelationTest, variablesOf } from "../conditions/logic.ts";
import { hasRelationTest, itemIndex, startOf, testsWithin } from "../conditions/relations.ts";
import { scopeOf } from "../rules/rule-scope.ts";
import type { CheckedRule } from "../rules/types.ts";

/** Fields by which a statement looks up a model's rows. */
export interface NeededIndex {
  model: Model;
  fields: readonly string[];
  /** The first rule that needs it, or the entry of the catalog's `roles`. */
  by: CheckedRule | RoleSource;
}

type Lookup = Omit<NeededIndex, "by">;

/** Each comes once. */
export function neededIndexes(schema: Schema, rules: readonly CheckedRule[]): NeededIndex[] {
  const all = [
    ...schema.roleSources.flatMap((by) => lookupsOfSource(by).map((it) => ({ ...it, by }))),
    ...rules.flatMap((by) => lookupsOfRule(schema, by).map((it) => ({ ...it, by }))),
  ];
  const distinct = new Map<string, NeededIndex>();
  for (const needed of all) {
    const key = `${needed.model.name} ${needed.fields.join()}`;
    if (!distinct.has(key)) distinct.set(key, needed);
  }
  return [...distinct.values()];
}

/** A list goes against a relation and a check along it, so its foreign key is looked up from either end. */
function foreignKeyOf(near: Model, relation: string, far: Model): Lookup[] {
  const { from, back, through } = near.relations[relation]!;
  // Prisma indexes its own join tables.
  if (through) return [];
  return [
    from.length > 0
      ? { model: near, fields: from }
      : { model: far, fields: far.relations[back]!.from },
  ];
}

function lookupsOfSource({ tables, user, tenant }: RoleSource): Lookup[] {
  return [
    ...[user, ...(tenant ? [tenant] : [])].map(({ table, field }) => ({
      model: tables[table]!.model,
      fields: [field],
    })),
    ...tables.flatMap(({ model, via }) =>
      via ? foreignKeyOf(tables[via.table]!.model, via.relation, model) : [],
    ),
  ];
}

function lookupsOfRule(schema: Schema, { condition, resource, action }: CheckedRule): Lookup[] {
  if (!hasRelationTest(condition)) return [];
  return testsWithin(condition, scopeOf(schema, resource, action)).flatMap(([test, scope]) => {
    if (isRelationTest(test)) {
      let near = startOf(test[1], scope)!;
      return (test[1][1] ? test[1][1].split(".") : []).flatMap((relation) => {
        const { model } = near;
        near = resourceNamed(schema, near.relations.get(relation)!);
        return foreignKeyOf(model!, relation, near.model!);
      });
    }
    // A list starts from the related rows that name the user.
    const variables = test[0] === "eq" ? variablesOf(test) : [];
    const item = variables.find((it) => itemIndex(it) >= 0);
    if (!item || !variables.some((it) => it.join() === "user,id")) return [];
    const model = startOf(item, scope)!.model!;
    return Object.hasOwn(model.fields, item[1]!) ? [{ model, fields: [item[1]!] }] : [];
  });
}
