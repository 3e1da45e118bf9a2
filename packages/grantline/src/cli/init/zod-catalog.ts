import { existsSync, readFileSync } from "node:fs";
import type { Derived, DeriveOptions } from "./derive/derive.ts";

/** What the text of a catalog in zod tells, so that a module which is written beside it fits. */
export interface ZodCatalog {
  /** Absent if the text has a tenant that is not plain text, which must then be asked for again. */
  tenantField: DeriveOptions["tenantField"];
  subjectFields: string[];
  /** The fields of each resource. */
  resources: Map<string, string[]>;
}

export function readZodCatalog(file: string): ZodCatalog | undefined {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (!/\brecord: z\./.test(text)) return undefined;
  const fieldsIn = (object = ""): string[] =>
    [...object.matchAll(/(\w+): z\./g)].map((it) => it[1]!);
  const resources = text.matchAll(/(\w+)(?::| =) \{\s*record: z\.object\(\{([^]*?)\}\)/g);
  return {
    tenantField: /\btenant\b/.test(text) ? /\btenant: ["'](\w+)["']/.exec(text)?.[1] : false,
    subjectFields: fieldsIn(/\bsubject: z\.object\(\{([^]*?)\}\)/.exec(text)?.[1]),
    resources: new Map([...resources].map(([, name, fields]) => [name!, fieldsIn(fields)])),
  };
}

/** Without the resources that the catalog lacks, and the fields that a rule could not read there. */
export function confinedTo({ resources }: ZodCatalog, derived: Derived): Derived {
  return {
    ...derived,
    leftOut: [],
    resources: derived.resources
      .filter(({ name }) => resources.has(name))
      .map((it) => ({
        ...it,
        secret: [],
        owners: it.owners.filter((owner) => resources.get(it.name)!.includes(owner)),
      })),
  };
}
