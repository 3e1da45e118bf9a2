import { quoted, suggest } from "../../utilities/suggest.ts";
import {
  isReadableName,
  MAX_RELATION_DEPTH,
  relationsOnTheWay,
  type Attribute,
  type AttributeType,
} from "../attributes.ts";
import type { DataModel, Model, ModelField } from "../data-model.ts";
import { jsonAttributes } from "./json-paths.ts";
import { refuse, type RecordShape } from "./record-shape.ts";
import type { AnyDefinition, Link, ResourceDefinition } from "../types.ts";

const ATTRIBUTE_TYPES: Record<string, AttributeType | undefined> = {
  String: "string",
  Boolean: "boolean",
  Int: "integer",
  BigInt: "bigint",
  Decimal: "decimal",
  Float: "number",
  DateTime: "date",
};

/** Lists of other types can hold values that a filter cannot tell, such as NaN. */
const LIST_TYPES: readonly AttributeType[] = ["string", "integer", "bigint", "boolean"];

function modelNamed(schema: DataModel | undefined, where: string, name: string): Model {
  if (!schema) refuse(where, "a `model` needs the generated `schema` in the catalog.");
  if (schema.format !== 1)
    refuse("schema", "another version of Grantline generated it. Run: prisma generate");
  if (Object.hasOwn(schema.models, name)) return schema.models[name]!;
  refuse(where, `there is no model ${quoted(name)}. ${suggest(name, Object.keys(schema.models))}`);
}

function attributeOf({ type, values, optional, list }: ModelField): Attribute | undefined {
  const own = values ? "string" : ATTRIBUTE_TYPES[type];
  return (
    own && { type: own, nullable: !!optional, ...(values && { values }), ...(list && { list }) }
  );
}

function ownAttributes({ fields }: Model): [string, Attribute][] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const attribute = isReadableName(name) && attributeOf(field);
    return attribute ? [[name, attribute]] : [];
  });
}

function tyingFields(
  { models }: DataModel,
  { relations, key }: Model,
  name: string,
): readonly string[] {
  const { from, through, model, back } = relations[name]!;
  return from.length > 0 ? from : through ? key : models[model]!.relations[back]!.to;
}

/** The user's attributes. Their `id` is text, whatever their model calls it. */
export function subjectFromSchema(
  { schema, resources }: AnyDefinition,
  { model: name, attributes = [] }: { model: string; attributes?: readonly string[] },
): Map<string, Attribute> {
  const readable = new Map(ownAttributes(modelNamed(schema, "subject", name)));
  const secret = Object.values(resources).find(({ model }) => model === name)?.secret ?? [];
  const chosen = attributes.map((field) => {
    // A snapshot has the user's attributes filled in.
    if (secret.includes(field))
      refuse("subject", `${quoted(field)} is secret, and would reach the browser.`);
    if (readable.has(field)) return [field, readable.get(field)!] as const;
    refuse(
      "subject",
      `conditions cannot read ${quoted(field)}. ${suggest(field, readable.keys())}`,
    );
  });
  return new Map([...chosen, ["id", { type: "string", nullable: false }]]);
}

export function shapeFromSchema(
  name: string,
  definition: ResourceDefinition,
  { schema, resources }: AnyDefinition,
): RecordShape {
  for (const option of ["record", "relations", "foreignKeys"] as const)
    if (definition[option]) refuse(name, `the schema has its \`${option}\`. Leave that out.`);
  const model = modelNamed(schema, name, definition.model!);
  const resourcesOn = (wanted: string): string[] =>
    Object.keys(resources).filter((it) => resources[it]!.model === wanted);
  if (resourcesOn(model.name).length > 1)
    refuse(name, `${resourcesOn(model.name).join(" and ")} name the same model.`);
  if (model.key.length === 0) refuse(name, `${model.name} has no key.`);

  for (const { model: other, back } of Object.values(model.relations)) {
    const hidden = [definition.hideable ?? [], definition.secret ?? []].flat();
    const field = schema!.models[other]!.relations[back]?.to.find((it) => hidden.includes(it));
    if (field !== undefined && resourcesOn(other).length > 0)
      refuse(
        name,
        `${quoted(field)} cannot be hidden: the foreign key of ${other} holds its value.`,
      );
  }

  const links = new Map(
    Object.entries(model.relations).map(([field, relation]): [string, Link] => {
      const { from, to, back, list = false, optional = false } = relation;
      return [field, { target: resourcesOn(relation.model)[0], from, to, back, list, optional }];
    }),
  );
  const known = [...links].filter(([, { target }]) => target !== undefined);
  const readable = (of: Model): [string, Attribute][] => {
    const resource = of === model ? name : resourcesOn(of.name)[0]!;
    return [
      ...ownAttributes(of).filter(([, { list, type }]) => !list || LIST_TYPES.includes(type)),
      ...jsonAttributes(resource, resources[resource]!, of),
    ];
  };
  const attributes = new Map(readable(model));
  const lists = new Map<string, string>();
  const parent = relationsOnTheWay(definition.tenant ?? "").slice(-1);
  for (const path of [...parent, ...(definition.follows ?? [])]) {
    const steps = path.split(".");
    if (steps.length > MAX_RELATION_DEPTH)
      refuse(name, `${quoted(path)} follows more than ${MAX_RELATION_DEPTH} relations.`);
    let at = model;
    steps.forEach((step, index) => {
      const choices = Object.keys(at.relations);
      if (!choices.includes(step) || !isReadableName(step))
        refuse(name, `${quoted(step)} is no relation of ${at.name}. ${suggest(step, choices)}`);
      const relation = at.relations[step]!;
      const keys = new Map(ownAttributes(at));
      if (!tyingFields(schema!, at, step).every((field) => keys.has(field)))
        refuse(name, `it cannot follow ${quoted(path)}: conditions cannot read its key.`);
      at = schema!.models[relation.model]!;
      const [target] = resourcesOn(at.name);
      if (target === undefined)
        refuse(name, `it follows ${quoted(path)}, so ${at.name} must be a resource too.`);
      const prefix = steps.slice(0, index + 1).join(".");
      if (relation.list && prefix !== path)
        refuse(
          name,
          `${quoted(step)} has many rows, so a path ends there. Put the rest in the \`follows\` of ${target}.`,
        );
      if (relation.list) return void lists.set(path, target);
      attributes.set(prefix, { type: "relation", nullable: !!relation.optional });
      for (const [field, it] of readable(at)) attributes.set(`${prefix}.${field}`, it);
    });
  }

  // Of a compound foreign key, a field that is null when the relation is.
  const telling = ({ from }: Link): string | undefined =>
    from.findLast((field) => model.fields[field]!.optional) ?? from.at(-1);
  return {
    model,
    key: model.key,
    fields: Object.keys(model.fields),
    relations: new Map(known.map(([field, { target }]) => [field, target!])),
    foreignKeys: new Map(
      known.flatMap(([field, link]) => (link.from.length > 0 ? [[field, telling(link)!]] : [])),
    ),
    links,
    attributes,
    lists,
    asksDatabase: definition.follows !== undefined || parent.length > 0,
  };
}
