import { columnsOf, fieldOf, type Derived, type DerivedResource } from "./derive-resources.ts";
import type { PrismaField, PrismaSchema } from "./prisma-schema.ts";

const SCALARS: Record<string, string> = {
  String: "z.string()",
  Int: "z.int()",
  Float: "z.number()",
  Boolean: "z.boolean()",
  DateTime: "z.date()",
  BigInt: "z.bigint()",
};

/** PostgreSQL compares these otherwise than JavaScript does, so no condition may read them. */
const LOOSE: Record<string, string> = { Citext: "z.custom<string>()", Real: "z.custom<number>()" };

const UNREAD = " // Conditions cannot read this type.";

export function indented(lines: string[], depth: number): string {
  return lines.map((line) => `${"  ".repeat(depth)}${line}\n`).join("");
}

function mapLine(name: string, pairs: [string, string][]): string[] {
  const entries = pairs.map(([key, value]) => `${key}: "${value}"`);
  return entries.length > 0 ? [`  ${name}: { ${entries.join(", ")} },`] : [];
}

export function hasNumericUsers({ user }: Derived): boolean {
  return !!user && fieldOf(user, "id")!.type === "Int";
}

/** The user's columns that conditions can read, besides the id. */
export function subjectFields({ user }: Derived): PrismaField[] {
  return (user ? columnsOf(user) : []).filter(
    ({ name, kind, type }) =>
      !["id", "key", "numericId"].includes(name) &&
      (kind === "enum" || (type in SCALARS && type !== "BigInt")),
  );
}

export function catalogText(derived: Derived, enums: PrismaSchema["enums"]): string {
  const { resources, tenantField } = derived;

  function line({ name, type, nativeType, isList, isRequired }: PrismaField): string {
    const values = enums.find((it) => it.name === type)?.values.map((it) => `"${it.name}"`);
    const loose = name !== "id" && name !== tenantField && LOOSE[nativeType?.[0] ?? ""];
    const item = values ? `z.enum([${values.join(", ")}])` : loose || SCALARS[type];
    if (!item) return `${name}: z.unknown(),${UNREAD}`;
    const remark = loose || type === "BigInt" ? UNREAD : "";
    return `${name}: ${isList ? `z.array(${item})` : item}${isRequired ? "" : ".nullable()"},${remark}`;
  }

  const resourceLines = ({ name, fields, relations, foreignKeys }: DerivedResource): string[] => [
    `${name}: {`,
    "  record: z.object({",
    ...fields.map((field) => `    ${line(field)}`),
    "  }),",
    ...(tenantField ? [`  tenant: "${tenantField}",`] : []),
    `  collection: ["list"],`,
    `  actions: ["create", "show", "edit", "delete", "share"],`,
    ...mapLine("relations", relations),
    ...mapLine("foreignKeys", foreignKeys),
    "},",
  ];
  const subject = [
    "id: z.string(),",
    ...(hasNumericUsers(derived) ? ["numericId: z.int(),"] : []),
    ...subjectFields(derived).map(line),
  ];

  return `import { defineCatalog } from "grantline";
import { z } from "zod";

/** What can be allowed. An action that you add here shows in the types, the guards and the admin page. */
export const catalog = defineCatalog({
  subject: z.object({
${indented(subject, 2)}  }),
  resources: {
${indented(resources.flatMap(resourceLines), 2)}  },
});

// Gives the React hooks their types.
declare module "grantline" {
  interface Register {
    catalog: typeof catalog;
  }
}
`;
}

/** A schema cannot say what people may change, so the starter's members only read. */
export function policyText(derived: Derived): string {
  const me = hasNumericUsers(derived) ? "user.numericId" : "user.id";
  const owned = derived.resources.flatMap(({ name, owners }) =>
    owners.length > 0
      ? [
          "",
          `role("member").allow("list", "${name}");`,
          ...owners.flatMap((owner) => [
            `role("member").allow("show", "${name}", {`,
            `  when: ({ record, user }) => record.${owner}.eq(${me}),`,
            "});",
          ]),
        ]
      : [],
  );
  return `import { definePolicy } from "grantline";
import { catalog } from "./catalog";

/** \`grantline bootstrap\` gives these rules to a new database. After that, edit them in the admin page. */
export const starterPolicy = definePolicy(catalog, ({ role }) => {
${indented([`role("admin").allow("*", "*");`, ...owned], 1).replaceAll("  \n", "\n")}});
`;
}

/** What the starter policy grants, for someone who would not open the file. */
export function policyNote({ resources }: Derived): string {
  const owned = resources
    .filter(({ owners }) => owners.length > 0)
    .map(({ name, owners }) => `${name} (${owners.join(", ")})`);
  return owned.length > 0
    ? `In policy.ts, a member may see their own ${owned.join(", ")}, and change nothing.`
    : "policy.ts has only the role admin, since no model has a field such as ownerId. Add roles there, or in the admin page.";
}
