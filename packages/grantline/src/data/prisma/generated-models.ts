import type { Model } from "../../core/catalog/data-model.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { describeModel, hasDataModel, schemaTextOf, type ModelDescription } from "./data-model.ts";
import { fingerprintOf } from "./fingerprint.ts";

/** Each resource's property on the Prisma client, where the catalog names a model. */
export function modelsOnClient({ resources }: Schema): Record<string, string> {
  return Object.fromEntries(
    [...resources.values()].flatMap(({ name, model }) =>
      model ? [[name, model.name.charAt(0).toLowerCase() + model.name.slice(1)]] : [],
    ),
  );
}

/** A catalog on an older schema than the client's would miss a new relation, or a changed key. */
export function assertCurrentModels(db: object, { resources }: Schema): void {
  if (!hasDataModel(db)) return;
  for (const { model } of resources.values()) {
    const difference =
      model &&
      (differenceOf(model, describeModel(db, model.name)) ?? changeOfText(model, schemaTextOf(db)));
    if (!difference) continue;
    throw new Error(
      `The generated model ${model.name} is out of date: ${difference}. Run: prisma generate`,
    );
  }
}

function differenceOf(model: Model, current: ModelDescription | undefined): string | undefined {
  if (!current) return "the Prisma client has no such model";
  if (current.table !== model.table) return `the client's table is "${current.table}"`;
  const names = [model.fields, model.relations].flatMap(Object.keys);
  const changed = [...names, ...current.types.keys()].find(
    (name) =>
      current.types.get(name) !== (model.fields[name]?.type ?? model.relations[name]?.model) ||
      current.columns.get(name) !== model.fields[name]?.column,
  );
  return changed && `it differs from the Prisma client in "${changed}"`;
}

/** The client's description has no keys and no optionality, but it keeps the schema's text. */
function changeOfText({ name, fingerprint }: Model, schemaText: string): string | undefined {
  const current = fingerprintOf(schemaText, name);
  const differs = fingerprint !== undefined && current !== undefined && current !== fingerprint;
  return differs ? "a key, a `?` or an attribute differs in the Prisma client's schema" : undefined;
}
