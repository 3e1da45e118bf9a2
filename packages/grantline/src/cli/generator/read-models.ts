import type { DMMF } from "@prisma/generator-helper";
import type { Model, ModelField, ModelRelation } from "../../core/catalog/data-model.ts";

/** The models and views of a schema, from Prisma's own description of it. */
export function readModels(datamodel: DMMF.Datamodel): Model[] {
  return datamodel.models.map((model) => {
    const ofKind = (...kinds: string[]): DMMF.Field[] =>
      model.fields.filter(({ kind }) => kinds.includes(kind));
    const compound = [model.primaryKey ?? [], model.uniqueIndexes]
      .flat()
      .filter(({ fields }) => fields.length > 1);
    return {
      name: model.name,
      table: model.dbName ?? model.name,
      namespace: model.schema ?? null,
      key: keyOf(model),
      compoundKeys: Object.fromEntries(
        compound.map(({ name, fields }) => [name ?? fields.join("_"), fields]),
      ),
      fields: Object.fromEntries(
        ofKind("scalar", "enum").map((field) => [field.name, readField(field, datamodel)]),
      ),
      relations: Object.fromEntries(
        ofKind("object").map((field) => [field.name, readRelation(field, model, datamodel)]),
      ),
    };
  });
}

function keyOf({ fields, primaryKey, uniqueFields }: DMMF.Model): readonly string[] {
  const singles = (wanted: (field: DMMF.Field) => boolean): string[][] =>
    fields.filter(wanted).map(({ name }) => [name]);
  const isRequired = (name: string): boolean =>
    fields.some((field) => field.name === name && field.isRequired);
  const candidates = [
    ...singles(({ isId }) => isId),
    ...(primaryKey ? [primaryKey.fields] : []),
    ...singles(({ isUnique }) => isUnique),
    ...uniqueFields,
  ];
  return candidates.find((key) => key.every(isRequired)) ?? [];
}

function cardinalityOf({ isRequired, isList }: DMMF.Field): Pick<ModelField, "optional" | "list"> {
  return isList ? { list: true } : isRequired ? {} : { optional: true };
}

function readField(field: DMMF.Field, { enums }: DMMF.Datamodel): ModelField {
  const members = enums.find(({ name }) => field.kind === "enum" && name === field.type)?.values;
  return {
    type: field.type,
    column: field.dbName ?? field.name,
    ...cardinalityOf(field),
    ...(members && { values: members.map(({ name }) => name) }),
    ...(members?.some(({ dbName }) => dbName) && {
      storedValues: members.map(({ name, dbName }) => dbName ?? name),
    }),
    ...(field.nativeType && { nativeType: field.nativeType[0] }),
  };
}

function readRelation(
  field: DMMF.Field,
  own: DMMF.Model,
  { models }: DMMF.Datamodel,
): ModelRelation {
  const { relationFromFields: from = [], relationToFields: to = [] } = field;
  const other = models.find(({ name }) => name === field.type)!;
  const back = other.fields.find(
    (it) => it !== field && it.relationName === field.relationName && it.type === own.name,
  );
  // An optional relation cannot be emptied if a part of its key is required.
  const isKeyRequired = own.fields.some(
    ({ name, isRequired }) => isRequired && from.includes(name),
  );
  const usualOnDelete = field.isRequired || isKeyRequired ? "Restrict" : "SetNull";
  // Prisma gives the column A to the model whose name sorts first, or within one model to the field.
  const isFirst = own === other ? field.name < (back?.name ?? "") : own.name < other.name;
  const through = {
    table: `_${field.relationName}`,
    namespace: (isFirst ? own : other).schema ?? null,
    column: isFirst ? "A" : "B",
  } as const;
  return {
    model: field.type,
    // A field with `@ignore` is not in the description.
    back: back?.name ?? "",
    from,
    to,
    ...cardinalityOf(field),
    ...(from.length > 0 && { onDelete: field.relationOnDelete ?? usualOnDelete }),
    ...(field.isList && back?.isList && { through }),
  };
}
