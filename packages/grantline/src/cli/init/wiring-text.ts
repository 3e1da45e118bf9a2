import path from "node:path";
import type { AppLayout, Exported } from "./app-layout.ts";
import { hasNumericUsers, indented, subjectFields } from "./catalog-text.ts";
import { delegateOf, fieldOf, type Derived } from "./derive-resources.ts";
import type { PrismaModel } from "./prisma-schema.ts";

/** The specifier by which a module in `folder` imports a file. */
export function specifierOf(folder: string, file: string): string {
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(folder, file).replaceAll(path.sep, "/").replace(/\.ts$/, "");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

function importAs(alias: string, { file, name }: Exported, folder: string): string {
  const binding =
    name === "default" ? alias : `{ ${name === alias ? name : `${name} as ${alias}`} }`;
  return `import ${binding} from "${specifierOf(folder, file)}";`;
}

/** Ids arrive as text, and Prisma throws on one that the column cannot hold. */
function idFilter(model: PrismaModel): string {
  const { type, nativeType } = fieldOf(model, "id")!;
  if (type === "Int") return "{ id: { in: ids.map(Number).filter((id) => id === (id | 0)) } }";
  const isUuid = String.raw`(id) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)`;
  return `{ id: { in: ids${nativeType?.[0] === "Uuid" ? `.filter(${isUuid})` : ""} } }`;
}

function selecting(names: string[]): string {
  return `{ ${names.map((name) => `${name}: true`).join(", ")} }`;
}

/** An app can have several of these folders, each with a catalog of its own. */
function globalKey(folder: string, module: string): string {
  return JSON.stringify(`${path.basename(folder)}/${module}`);
}

export function dbText(folder: string, client: string): string {
  const key = globalKey(folder, "db");
  return `import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "${specifierOf(folder, client)}";

// Next.js loads this module for pages, for route handlers and on each hot reload. They share one pool.
const shared = globalThis as { ${key}?: PrismaClient };

export const db = (shared[${key}] ??= new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
}));
`;
}

export function grantlineText(folder: string, db: Exported, derived: Derived): string {
  const key = globalKey(folder, "grantline");
  const models = derived.resources.map(({ name, model }) => `${name}: "${delegateOf(model)}",`);
  return `import { createGrantline } from "grantline/server";
${importAs("db", db, folder)}
import { catalog } from "./catalog";
import { model } from "./model";

function create() {
  return createGrantline({
    catalog,
    model,
    db,
    models: {
${indented(models, 3)}    },
    users: {
${indented(usersLines(derived), 3)}    },
${indented(hasTenantLines(derived), 2)}  });
}

// Next.js loads this module once for pages and once for route handlers, and they share one instance.
// In development each load makes its own, so that an edited catalog takes effect.
const shared = globalThis as { ${key}?: ReturnType<typeof create> };

export const grantline =
  process.env.NODE_ENV === "production" ? (shared[${key}] ??= create()) : create();
`;
}

function hasTenantLines({ tenantModel }: Derived): string[] {
  if (!tenantModel) return [];
  return [
    "hasTenant: async (tenant, tx) => {",
    "  const ids = [tenant];",
    `  return (await tx.${delegateOf(tenantModel)}.count({ where: ${idFilter(tenantModel)} })) > 0;`,
    "},",
  ];
}

function usersLines(derived: Derived): string[] {
  const { user, resources, tenantField } = derived;
  const comment = "// It runs on every request. Leave out those who may not sign in.";
  if (!user) return [comment, "find: async (ids) => ids.map((id) => ({ id })),"];
  const resource = resources.find(({ model }) => model === user);
  const fields = subjectFields(derived).map(({ name }) => name);
  const asSubjects = hasNumericUsers(derived)
    ? "users.map((user) => ({ ...user, id: String(user.id), numericId: user.id }))"
    : "users";
  return [
    ...(resource ? [`resource: "${resource.name}",`] : []),
    comment,
    "find: async (ids, tx) => {",
    `  const users = await tx.${delegateOf(user)}.findMany({`,
    `    where: ${idFilter(user)},`,
    `    select: ${selecting(["id", ...fields])},`,
    "  });",
    `  return ${asSubjects};`,
    "},",
    ...(tenantField && fields.includes(tenantField)
      ? [`defaultTenant: (user) => String(user.${tenantField} ?? "") || null,`]
      : []),
  ];
}

export function peopleText(folder: string, db: Exported, { user, tenantField }: Derived): string {
  const labels = ["name", "displayName", "fullName", "username", "email"].filter((name) => {
    const field = user && fieldOf(user, name);
    return field?.type === "String" && !field.isList;
  });
  const heading = "/** The users, as the admin page finds and names them. */";
  if (!user || labels.length === 0) {
    return `import type { People } from "grantline/trpc";

${heading}
export const people: People = {
  search: async (text) => (text ? [{ id: text, name: text }] : []),
  byIds: async (ids) => ids.map((id) => ({ id, name: id })),
};
`;
  }
  const table = `db.${delegateOf(user)}`;
  const idType = fieldOf(user, "id")!.type === "Int" ? "number" : "string";
  return `import type { People } from "grantline/trpc";
${importAs("db", db, folder)}

const select = ${selecting(["id", ...labels])} as const;

function asPerson(user: { id: ${idType}; ${labels.map((it) => `${it}: string | null`).join("; ")} }) {
  const id = String(user.id);
  return { id, name: ${labels.map((it) => `user.${it}`).join(" ?? ")} ?? id${labels.length > 1 ? `, detail: user.${labels.at(-1)} ?? undefined` : ""} };
}

${heading}
export const people: People = {
  async search(text${tenantField ? ", access" : ""}) {
${indented(searchLines(user, labels, tenantField), 2)}    return (await ${table}.findMany({ where, select, take: 20 })).map(asPerson);
  },
  async byIds(ids) {
    const where = ${idFilter(user)};
    return (await ${table}.findMany({ where, select })).map(asPerson);
  },
};
`;
}

function searchLines(
  user: PrismaModel,
  labels: string[],
  tenantField: string | undefined,
): string[] {
  const match = `const match = { contains: text, mode: "insensitive" as const };`;
  const anyLabel = `{ OR: [${labels.map((it) => `{ ${it}: match }`).join(", ")}] }`;
  if (!tenantField) return [match, `const where = ${anyLabel};`];
  const home = fieldOf(user, tenantField);
  const tenant = home?.type === "Int" ? "Number(access.tenant)" : "String(access.tenant)";
  return [
    match,
    `const found = ${anyLabel};`,
    home
      ? "// One tenant's admin finds only its people."
      : `// One tenant's admin must not browse the others' people, and so types a whole ${labels.at(-1)}.`,
    `const confined = ${home ? `{ ...found, ${tenantField}: ${tenant} }` : `{ ${labels.at(-1)}: text }`};`,
    "const where = access.managesAllTenants() ? found : confined;",
  ];
}

export function sessionText(
  folder: string,
  session: AppLayout["session"],
  { tenantField }: Derived,
): string {
  const comment = tenantField
    ? `/**
 * Who is signed in. Add \`tenant\` to name the tenant of the request. Grantline admits whoever has one of its
 * own roles there, and reads no membership table of yours. If you have one, check it here.
 */`
    : "/** Who is signed in. Roles are not in the session: Grantline reads them on each request. */";
  const imports = [
    `import type { Identity } from "grantline/server";`,
    ...(session?.version === 4 ? [`import { getServerSession } from "next-auth";`] : []),
    ...(session ? [importAs(session.name, session, folder)] : []),
  ];
  const body = session
    ? [
        `const session = await ${session.version === 4 ? `getServerSession(${session.name})` : "auth()"};`,
        "const user = session?.user as { id?: string | number | null } | undefined;",
        "if (!user) return null;",
        `if (user.id == null) throw new Error("Set session.user.id in next-auth's session callback.");`,
        "return { userId: String(user.id) };",
      ]
    : [
        "// Read your session here, and return { userId }. Until then, everything is denied.",
        "return null;",
      ];
  return `${imports.join("\n")}

${comment}
export async function identify(): Promise<Identity | null> {
${indented(body, 1)}}
`;
}
