import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { standardModel } from "../../core/model/standard-model.ts";
import { readLayout } from "./app-layout.ts";
import { catalogText, policyNote, policyText } from "./catalog-text.ts";
import { migrationSteps, schemaSteps } from "./database-steps.ts";
import { deriveResources, fieldOf, type DeriveOptions } from "./derive-resources.ts";
import { findPrisma } from "./prisma-config.ts";
import { readPrismaSchema } from "./prisma-schema.ts";
import { creating, type Step } from "./steps.ts";
import { template } from "./templates.ts";
import { dbText, grantlineText, peopleText, sessionText, specifierOf } from "./wiring-text.ts";

export interface InitOptions extends DeriveOptions {
  /** The name of the folder for the new modules, beside `app`. */
  folder: string;
  schema?: string;
  db?: string;
}

export interface Plan {
  steps: Step[];
  notes: string[];
  /** What is left for the user to do. */
  next: string[];
}

const TEMPLATES = [
  "authz/guards.ts",
  "authz/access.tsx",
  "authz/client.tsx",
  "app/api/grantline/[trpc]/route.ts",
  "app/admin/access/page.tsx",
  "app/admin/access/policy-console.tsx",
];

/** Works out all that `init` would write. Whatever it refuses, it refuses before any write. */
export async function planInit(root: string, options: InitOptions): Promise<Plan> {
  if (!/^\w[\w-]*$/.test(options.folder))
    throw new Error("--folder takes one plain name, such as authz.");
  const schema = readPrismaSchema(await findPrisma(root, options.schema));
  const layout = readLayout(root, options.db);
  const folder = path.join(layout.source, options.folder);
  const derived = deriveResources(schema.models, {
    ...options,
    tenantField: options.tenantField ?? tenantFieldIn(path.join(folder, "catalog.ts")),
  });
  const db = layout.db ?? { file: path.join(folder, "db.ts"), name: "db" };

  const modules = {
    "catalog.ts": catalogText(derived, schema.enums),
    "model.ts": `/** The Casbin model. Its matcher is yours to change. The other sections are the stored format. */\nexport const model = \`${standardModel}\`;\n`,
    "policy.ts": policyText(derived),
    ...(!layout.db && { "db.ts": dbText(folder, schema.client) }),
    "grantline.ts": grantlineText(folder, db, derived),
    "session.ts": sessionText(folder, layout.session, derived),
    "people.ts": peopleText(folder, db, derived),
  };
  const renamed = (text: string): string =>
    text.replace(/(?<=^|\.\.\/)authz\//g, `${options.folder}/`);
  const from = specifierOf(root, folder);
  const steps = [
    ...schemaSteps(schema),
    ...migrationSteps(schema, new Date()),
    ...Object.entries(modules).map(([name, text]) => creating(path.join(folder, name), text)),
    ...TEMPLATES.map((name) =>
      creating(path.join(layout.source, renamed(name)), renamed(template(name))),
    ),
    creating(
      path.join(root, "grantline.config.ts"),
      `// What the \`grantline\` command works on.\nexport { grantline } from "${from}/grantline";\nexport { starterPolicy } from "${from}/policy";\n`,
    ),
  ];

  const { user, tenantField } = derived;
  const session = `${from.slice(2)}/session.ts`;
  const next = [
    layout.missingPackages.length > 0 && `Install ${layout.missingPackages.join(", ")}.`,
    !layout.session && `Read your session in ${session}. Until then, everything is denied.`,
    tenantField &&
      !(user && fieldOf(user, tenantField)) &&
      `Give each request's tenant in ${session}.`,
    "Run: npx grantline migrate",
    `Run: npx grantline bootstrap <your user id>${tenantField ? " (an admin of every tenant, or of one with --tenant <id>)" : ""}`,
    `Put <Access> from ${from.slice(2)}/access.tsx into your layout, and guard(…) from guards.ts on your procedures.`,
    "Open /admin/access.",
  ];
  const notes = [
    ...derived.notes,
    ...(existsSync(path.join(folder, "policy.ts")) ? [] : [policyNote(derived)]),
    ...(layout.db
      ? []
      : [
          "No module exports a Prisma client, so db.ts makes one. To use yours, name it with --db.",
        ]),
  ];
  return { steps, notes, next: next.filter((it) => typeof it === "string") };
}

/** A second run takes the first one's answer from the catalog. */
function tenantFieldIn(catalog: string): string | false | undefined {
  if (!existsSync(catalog)) return undefined;
  const text = readFileSync(catalog, "utf8");
  // A tenant field that is not plain text must be asked for again, and not taken for none.
  return /\btenant\b/.test(text) ? /\btenant: ["'](\w+)["']/.exec(text)?.[1] : false;
}
