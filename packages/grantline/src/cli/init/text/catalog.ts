import { isReadableName } from "../../../core/catalog/attributes.ts";
import type { Model, ModelField } from "../../../core/catalog/data-model.ts";
import { roleSourcesOf, type Derived } from "../derive/derive.ts";
import { definitionOf } from "../derive/resources.ts";
import { looksSecret } from "../derive/secrets.ts";
import { indented, literal, propertiesOf } from "./source-text.ts";

const PLAIN_TYPES = ["String", "Int", "Float", "Boolean", "DateTime"];

export function keyFieldOf({ fields, key }: Model): ModelField {
  return fields[key[0]!]!;
}

/** `user.id` is text, so conditions compare an Int column with `user.numericId`. */
export function hasNumericUsers({ user }: Derived): boolean {
  return !!user && keyFieldOf(user).type === "Int";
}

/** The user's columns that conditions can read, besides the id. */
export function subjectFields(derived: Derived): string[] {
  const { user } = derived;
  if (!user || hasNumericUsers(derived)) return [];
  const { secret = [] } = derived.resources.find(({ model }) => model === user) ?? {};
  const excluded = [...user.key, "id", "key", ...secret];
  return Object.entries(user.fields)
    .filter(([, { type, values, list }]) => !list && (values || PLAIN_TYPES.includes(type)))
    .map(([name]) => name)
    .filter((name) => isReadableName(name) && !excluded.includes(name) && !looksSecret(user, name));
}

function subjectText(derived: Derived): string {
  if (!derived.user) return "z.object({ id: z.string() })";
  if (hasNumericUsers(derived)) return "z.object({ id: z.string(), numericId: z.int() })";
  return literal({ model: derived.user.name, attributes: subjectFields(derived) });
}

/** `schema` is the specifier of the generated schema. */
export function catalogText(derived: Derived, schema: string): string {
  const { resources, tenant } = derived;
  const subject = subjectText(derived);
  const block = (opening: string, properties: string[]): string[] => [
    opening,
    ...properties.map((it) => `  ${it},`),
    "},",
  ];
  const resourceLines = resources.flatMap((resource) =>
    block(
      `${resource.name}: {`,
      propertiesOf(definitionOf(resource, !!tenant)).map((it) =>
        it.replace(/^(collection|actions): .*/, "$1"),
      ),
    ),
  );
  const roleLines = roleSourcesOf(derived).flatMap((it) => block("{", propertiesOf(it)));
  const roles = roleLines.length > 0 ? `  roles: [\n${indented(roleLines, 2)}  ],\n` : "";

  return `import { defineCatalog } from "grantline";
${subject.startsWith("z.") ? `import { z } from "zod/v4";\n` : ""}import { schema } from ${literal(schema)};

const collection = ["list"] as const;
const actions = ["create", "show", "edit", "delete", "share"] as const;

/**
 * What can be allowed. An action that you add here shows in the types, the guards and the admin page.
 * Whoever sees a record sees each field that is not \`secret\`, a new column too.
 */
export const catalog = defineCatalog({
  schema,
  subject: ${subject},
${roles}  resources: {
${indented(resourceLines, 2)}  },
});

// Gives the React hooks their types.
declare module "grantline" {
  interface Register {
    catalog: typeof catalog;
  }
}
`;
}
