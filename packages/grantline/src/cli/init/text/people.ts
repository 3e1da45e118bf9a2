import type { Model } from "../../../core/catalog/data-model.ts";
import type { Exported } from "../app/modules.ts";
import type { Derived } from "../derive/derive.ts";
import { delegateOf } from "../derive/names.ts";
import { keyFieldOf } from "./catalog.ts";
import { importAs, indented } from "./source-text.ts";
import { idFilter, selecting } from "./wiring.ts";

const LABELS = ["name", "displayName", "fullName", "username", "email"];
const HEADING = "/** The users, as the admin page finds and names them. */";
const ID_TYPES: Record<string, string> = { String: "string", Int: "number", BigInt: "bigint" };

export function peopleText(folder: string, db: Exported, derived: Derived): string {
  const { user, tenant } = derived;
  const labels = LABELS.filter(
    (it) => user?.fields[it]?.type === "String" && !user.fields[it].list,
  );
  if (!user || labels.length === 0) {
    return `import type { People } from "grantline/trpc";

${HEADING}
export const people: People = {
  search: async (text) => (text ? [{ id: text, name: text }] : []),
  byIds: async (ids) => ids.map((id) => ({ id, name: id })),
};
`;
  }
  const [table, key] = [`db.${delegateOf(user)}`, user.key[0]!];
  return `import type { People } from "grantline/trpc";
${importAs("db", db, folder)}

const select = ${selecting([key, ...labels])} as const;

function asPerson(user: { ${key}: ${ID_TYPES[keyFieldOf(user).type]}; ${labels
    .filter((it) => it !== key)
    .map((it) => `${it}: string | null`)
    .join("; ")} }) {
  const id = String(user.${key});
  return { id, name: ${labels.map((it) => `user.${it}`).join(" ?? ")} ?? id${labels.length > 1 ? `, detail: user.${labels.at(-1)} ?? undefined` : ""} };
}

${HEADING}
export const people: People = {
  async search(text${tenant ? ", access" : ""}) {
${indented(searchLines(user, labels, derived), 2)}    return (await ${table}.findMany({ where, select, take: 20 })).map(asPerson);
  },
  async byIds(ids) {
    const where = ${idFilter(user)};
    return (await ${table}.findMany({ where, select })).map(asPerson);
  },
};
`;
}

function searchLines(user: Model, labels: string[], { tenant, resources }: Derived): string[] {
  const match = `const match = { contains: text, mode: "insensitive" as const };`;
  const anyLabel = `{ OR: [${labels.map((it) => `{ ${it}: match }`).join(", ")}] }`;
  if (!tenant) return [match, `const where = ${anyLabel};`];
  const [home] = resources.find(({ model }) => model === user)?.tenant?.steps ?? [];
  const type = home === undefined ? undefined : user.fields[home]?.type;
  const convert = type === "Int" ? "Number" : type === "String" ? "String" : undefined;
  return [
    match,
    `const found = ${anyLabel};`,
    convert
      ? "// One tenant's admin finds only its people."
      : `// One tenant's admin must not browse the others' people, and so types a whole ${labels.at(-1)}.`,
    `const confined = ${convert ? `{ ...found, ${home}: ${convert}(access.tenant) }` : `{ ${labels.at(-1)}: text }`};`,
    "const where = access.managesAllTenants() ? found : confined;",
  ];
}
