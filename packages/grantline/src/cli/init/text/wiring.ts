import path from "node:path";
import type { Model } from "../../../core/catalog/data-model.ts";
import type { Exported } from "../app/modules.ts";
import { activeTestsOf, type ActiveTest } from "../derive/active-rows.ts";
import type { Derived } from "../derive/derive.ts";
import { delegateOf } from "../derive/names.ts";
import type { ZodCatalog } from "../zod-catalog.ts";
import { hasNumericUsers, keyFieldOf, subjectFields } from "./catalog.ts";
import { importAs, indented, literal, specifierOf } from "./source-text.ts";

/** Ids arrive as text, and Prisma throws on one that the column cannot hold. */
export function idFilter(model: Model): string {
  const { type, nativeType } = keyFieldOf(model);
  const isUuid = String.raw`(id) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)`;
  const fitting = {
    Int: ".map(Number).filter((id) => id === (id | 0))",
    BigInt: String.raw`.filter((id) => /^\d{1,18}$/.test(id)).map(BigInt)`,
    String: nativeType === "Uuid" ? `.filter(${isUuid})` : "",
  }[type];
  return `{ ${model.key[0]}: { in: ids${fitting} } }`;
}

export function selecting(names: string[], ...more: string[]): string {
  return `{ ${[...[...new Set(names)].map((name) => `${name}: true`), ...more].join(", ")} }`;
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

export function grantlineText(
  folder: string,
  db: Exported,
  derived: Derived,
  zodCatalog?: ZodCatalog,
): string {
  const key = globalKey(folder, "grantline");
  const models = derived.resources.map(({ name, model }) => `  ${name}: "${delegateOf(model)}",`);
  return `import { createGrantline } from "grantline/server";
${importAs("db", db, folder)}
import { catalog } from "./catalog";
import { model } from "./model";

function create() {
  return createGrantline({
    catalog,
    model,
    db,
${indented(zodCatalog ? ["models: {", ...models, "},"] : [], 2)}    users: {
${indented(usersLines(derived, zodCatalog), 3)}    },
${indented(hasTenantLines(derived.tenant?.model), 2)}  });
}

// Next.js loads this module once for pages and once for route handlers, and they share one instance.
// In development each load makes its own, so that an edited catalog takes effect.
const shared = globalThis as { ${key}?: ReturnType<typeof create> };

export const grantline =
  process.env.NODE_ENV === "production" ? (shared[${key}] ??= create()) : create();
`;
}

function hasTenantLines(tenant: Model | undefined): string[] {
  if (!tenant) return [];
  return [
    "hasTenant: async (tenant, tx) => {",
    "  const ids = [tenant];",
    `  return (await tx.${delegateOf(tenant)}.count({ where: ${idFilter(tenant)} })) > 0;`,
    "},",
  ];
}

/** What a user must pass to count as signed in. One who has yet to accept or join something still does. */
export function signInTestsOf(user: Model): ActiveTest[] {
  return activeTestsOf(user).filter(({ field }) => !/accepted|joined|confirmed/i.test(field));
}

function activeTestText(test: ActiveTest): string {
  const value = `user.${test.field}`;
  if (test.is === "among") return `${literal(test.values)}.includes(String(${value}))`;
  if (test.is === "past") return `!(${value} && ${value} > new Date())`;
  return test.is === "set" ? value : `!${value}`;
}

/** Where a request works if the session names no tenant: the user's own, or that of their first membership. */
export function homeOf({
  user,
  membership,
}: Derived): { column: string; relation?: string } | undefined {
  if (!user || !membership) return undefined;
  const { source, relation = "" } = membership;
  if (source.from === user.name) return { column: source.tenant! };
  return user.relations[relation]?.list ? { column: source.tenant!, relation } : undefined;
}

function usersLines(derived: Derived, zodCatalog: ZodCatalog | undefined): string[] {
  const { user, resources } = derived;
  const comment = "// It runs on every request. Leave out those who may not sign in.";
  if (!user) return [comment, "find: async (ids) => ids.map((id) => ({ id })),"];
  const resource = resources.find(({ model }) => model === user);
  const attributes =
    zodCatalog?.subjectFields.filter((it) => it in user.fields) ?? subjectFields(derived);
  const ownTenant = attributes.find((it) => it === zodCatalog?.tenantField);
  const home: ReturnType<typeof homeOf> = ownTenant ? { column: ownTenant } : homeOf(derived);
  const [key, tests] = [user.key[0]!, signInTestsOf(user)];
  const fields = [key, ...attributes, ...tests.map(({ field }) => field)];
  const select = !home?.relation
    ? selecting([...fields, ...(home ? [home.column] : [])])
    : selecting(
        fields,
        `${home.relation}: { select: ${selecting([home.column])}, orderBy: { ${home.column}: "asc" }, take: 1 }`,
      );
  const active =
    tests.length > 0 ? `.filter((user) => ${tests.map(activeTestText).join(" && ")})` : "";
  const numeric = hasNumericUsers(derived) ? `, numericId: user.${key}` : "";
  const asSubjects =
    key === "id" && keyFieldOf(user).type === "String"
      ? ""
      : `.map((user) => ({ ...user, id: String(user.${key})${numeric} }))`;
  const homeValue = home && `user.${home.relation ? `${home.relation}[0]?.` : ""}${home.column}`;
  return [
    ...(resource ? [`resource: "${resource.name}",`] : []),
    comment,
    "find: async (ids, tx) => {",
    `  const users = await tx.${delegateOf(user)}.findMany({`,
    `    where: ${idFilter(user)},`,
    `    select: ${select},`,
    "  });",
    `  return users${active}${asSubjects};`,
    "},",
    ...(home ? [`defaultTenant: (user) => String(${homeValue} ?? "") || null,`] : []),
  ];
}
