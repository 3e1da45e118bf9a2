import type { $ZodObject, $ZodType, $ZodTypes } from "zod/v4/core";
import type { ColumnKind } from "./column-kinds.ts";

export type AttributeType =
  "string" | "number" | "integer" | "bigint" | "decimal" | "boolean" | "date" | "relation";

/** A value that conditions can read. */
export interface Attribute {
  type: AttributeType;
  nullable: boolean;
  /** The members of an enum. */
  values?: readonly string[];
  /** A list of such values. In a zod catalog, only the user has lists. */
  list?: boolean;
  /** For a value inside a Json column: how many of the path's last steps are inside it. */
  json?: number;
  /** Noted by a server once it has seen the database. */
  column?: ColumnKind;
  /** Noted with `padded`: how many characters each value has. */
  width?: number;
}

export function isExact(attribute: Attribute | undefined): boolean {
  return attribute?.type === "bigint" || attribute?.type === "decimal";
}

/** The steps of a path up to its column, and those inside that if it is Json. */
export function splitAtColumn(path: string, { json = 0 }: Attribute): [string[], string[]] {
  const steps = path.split(".");
  return [steps.slice(0, steps.length - json), steps.slice(steps.length - json)];
}

export const MAX_RELATION_DEPTH = 4;

// Casbin throws on a member name that this matches.
const UNREACHABLE_IN_CASBIN = /^__proto__|prototype|constructor$/;

/** Whether a condition can spell a field's name. */
export function isReadableName(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !UNREACHABLE_IN_CASBIN.test(name);
}

export function shapeOf(object: $ZodObject): Readonly<Record<string, $ZodType>> {
  return object._zod.def.shape;
}

/** The nested object behind a field, if the field is a to-one relation. */
export function nestedObject(schema: $ZodType): $ZodObject | undefined {
  const { inner } = unwrap(schema);
  return inner._zod.def.type === "object" ? (inner as $ZodObject) : undefined;
}

/** Reads an object's attributes by path. Fields of other types are simply not attributes. */
export function attributesOf(object: $ZodObject, prefix: string[] = []): Map<string, Attribute> {
  if (prefix.length > MAX_RELATION_DEPTH) {
    throw new Error(`"${prefix.join(".")}" nests more than ${MAX_RELATION_DEPTH} relations.`);
  }
  const attributes = new Map<string, Attribute>();
  for (const [name, schema] of Object.entries(shapeOf(object))) {
    const attribute = attributeOf(schema);
    if (!attribute || !isReadableName(name)) continue;
    const path = [...prefix, name];
    attributes.set(path.join("."), attribute);
    const nested = nestedObject(schema);
    if (nested) attributesOf(nested, path).forEach((value, key) => attributes.set(key, value));
  }
  return attributes;
}

/** The paths of the relations that lead to a path: `a` and `a.b` for `a.b.c`. */
export function relationsOnTheWay(path: string): string[] {
  const steps = path.split(".");
  return steps.slice(1).map((_, index) => steps.slice(0, index + 1).join("."));
}

/** The usual names of the field that holds a relation's id. */
export function keyFieldsFor(relation: string): string[] {
  return [`${relation}Id`, `${relation}_id`];
}

function unwrap(schema: $ZodType): { inner: $ZodTypes; nullable: boolean } {
  let inner = schema as $ZodTypes;
  let nullable = false;
  for (;;) {
    const { def } = inner._zod;
    if (def.type === "nullable") nullable = true;
    else if (def.type !== "optional" && def.type !== "default" && def.type !== "readonly") break;
    inner = def.innerType as $ZodTypes;
  }
  return { inner, nullable };
}

function attributeOf(schema: $ZodType): Attribute | undefined {
  const { inner, nullable } = unwrap(schema);
  const { def } = inner._zod;
  switch (def.type) {
    case "string":
    case "boolean":
    case "date":
      return { type: def.type, nullable };
    case "number": {
      // `z.int()` has the format itself, and `z.number().int()` has it in a check.
      const parts = [def, ...(def.checks ?? []).map((check) => check._zod.def)];
      const isWhole = parts.some((part) => "format" in part && String(part.format).includes("int"));
      return { type: isWhole ? "integer" : "number", nullable };
    }
    case "object":
      return { type: "relation", nullable };
    case "enum": {
      const values = Object.values(def.entries);
      const allText = values.every((value) => typeof value === "string");
      return allText ? { type: "string", nullable, values } : undefined;
    }
    case "array": {
      const item = attributeOf(def.element);
      const plain = item && !item.nullable && !item.list && item.type !== "relation";
      return plain && !nullable ? { ...item, list: true } : undefined;
    }
    default:
      return undefined;
  }
}
