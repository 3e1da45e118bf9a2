import { quoted } from "../../utilities/suggest.ts";
import { isReadableName, type Attribute } from "../attributes.ts";
import type { Model } from "../data-model.ts";
import { refuse } from "./record-shape.ts";
import type { ResourceDefinition } from "../types.ts";

/** What a catalog can declare a path into a Json column to hold. */
export interface JsonTypes {
  string: string;
  number: number;
  boolean: boolean;
}

/** The attributes that a resource declares inside its Json columns. */
export function jsonAttributes(
  name: string,
  { json = {} }: ResourceDefinition,
  { fields }: Model,
): [string, Attribute][] {
  return Object.entries(json).map(([path, type]) => {
    const [column = "", ...inside] = path.split(".");
    const field = fields[column];
    if (field?.type !== "Json" || field.list || inside.length === 0)
      refuse(name, `${quoted(path)} must be a Json field, a dot, and a path inside it.`);
    if (![column, ...inside].every(isReadableName))
      refuse(name, `conditions cannot spell ${quoted(path)}. Use letters, digits and "_".`);
    if (!["string", "number", "boolean"].includes(type))
      refuse(name, `${quoted(path)} must be "string", "number" or "boolean".`);
    if (Object.keys(json).some((other) => other.startsWith(`${path}.`)))
      refuse(name, `${quoted(path)} is a ${type}, so it has no path inside it.`);
    return [path, { type, nullable: true, json: inside.length }];
  });
}

type FirstStep<Path> = Path extends `${infer Step}.${string}` ? Step : Path;

/** The declared paths that start with a step, without that step. */
type Under<Paths, Step> = {
  [P in keyof Paths as P extends `${Step & string}.${infer Rest}` ? Rest : never]: Paths[P];
};

/** `{ "a.b": "number" }` as `{ a: { b: number | null } }`. */
export type JsonShape<Paths> = {
  [Step in FirstStep<keyof Paths & string>]: Step extends keyof Paths
    ? JsonTypes[Paths[Step] & keyof JsonTypes] | null
    : JsonShape<Under<Paths, Step>>;
};
