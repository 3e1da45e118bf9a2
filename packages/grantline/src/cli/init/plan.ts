import path from "node:path";
import { standardModel } from "../../core/model/standard-model.ts";
import { readLayout, urlOf, type RouterKind } from "./app/layout.ts";
import { modulesIn } from "./app/modules.ts";
import { installCommand } from "./app/packages.ts";
import { signInPathOf } from "./app/session.ts";
import { migrationSteps } from "./database-steps.ts";
import { derive, type DeriveOptions } from "./derive/derive.ts";
import { reportOf } from "./findings.ts";
import { planModules } from "./module-steps.ts";
import { findPrisma, packageOf } from "./prisma-config.ts";
import { readPrismaSchema } from "./prisma-schema.ts";
import { Question } from "./question.ts";
import { creating, type Step } from "./steps.ts";
import { templateSteps } from "./template-steps.ts";
import { nextGuardsText, pagesGuardsText, trpcGuardsText } from "./text/guards.ts";
import { readZodCatalog } from "./zod-catalog.ts";

export interface InitOptions extends DeriveOptions {
  /** The name of the folder for the new modules, beside `app`. */
  folder: string;
  schema?: string;
  db?: string;
  session?: string;
  layout?: string;
}

export interface Plan {
  /** What was chosen, by topic, and why. */
  choices: [topic: string, choice: string][];
  steps: Step[];
  notes: string[];
  /** What is left for the user to do. */
  next: string[];
}

/** What the schema alone tells. It needs no app. */
export async function reportOnSchema(root: string, options: InitOptions): Promise<object> {
  const { appModels } = readPrismaSchema(await findPrisma(root, options.schema, "schema alone"));
  try {
    return reportOf(derive(appModels, options));
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    // The resources can be told without the table of members. With no tenant, this throws again.
    const report = reportOf(derive(appModels, { ...options, membersModel: false }));
    return { ...report, question: error.message };
  }
}

/** Works out all that `init` would write. Whatever it refuses, it refuses before any write. */
export async function planInit(root: string, options: InitOptions): Promise<Plan> {
  if (!/^\w[\w-]*$/.test(options.folder))
    throw new Error("--folder takes one plain name, such as authz.");
  const places = await findPrisma(root, options.schema);
  const schema = readPrismaSchema(places);
  const layout = readLayout(root, options);
  const { routers, admin } = layout;
  const folder = path.join(layout.source, options.folder);
  const inFolder = (name: string): string => path.join(folder, name);
  const modules = modulesIn(root);
  const zodCatalog = readZodCatalog(inFolder("catalog.ts"));
  const own = planModules({ root, folder, schema, layout, modules, zodCatalog }, options);

  const signInPath = signInPathOf(layout, modules, own.session);
  const texts = {
    "model.ts": `/** The Casbin model. Its matcher is yours to change. The other sections are the stored format. */\nexport const model = \`${standardModel}\`;\n`,
    // An app with a catalog in zod has procedures that count on their own `ctx.db`.
    "guards.ts": trpcGuardsText(routers, !zodCatalog),
    ...(routers.includes("app") && { "next-guards.ts": nextGuardsText(signInPath) }),
    ...(routers.includes("pages") && { "pages-guards.ts": pagesGuardsText(signInPath) }),
  };
  const shown = (file: string): string => path.relative(root, file) || ".";
  const providerStep: Record<RouterKind, string> = {
    app: `Put <Access> from ${shown(inFolder("access.tsx"))} into your layout.`,
    pages: `Put <Access pageProps={pageProps}> from ${shown(inFolder("pages-access.tsx"))} into your _app.`,
  };
  const guardFiles = Object.keys(texts).filter((it) => it.endsWith("-guards.ts"));
  const schemaPackage = packageOf(places.schema);
  const install = installCommand(root);
  return {
    choices: [
      ["Schema", `${shown(places.schema)}, since ${places.why}`],
      ...own.choices,
      ["Layout", `${shown(admin.folder)}, since ${admin.why}`],
    ],
    steps: [
      ...own.steps,
      ...migrationSteps(schema, new Date()),
      ...Object.entries(texts).map(([name, text]) => creating(inFolder(name), text)),
      ...templateSteps(layout, folder),
    ],
    notes: own.notes,
    next: [
      ...(install ? [`Run: ${install}`] : []),
      ...(schemaPackage && schemaPackage !== root
        ? [`Install grantline in ${shown(schemaPackage)} too, for \`prisma generate\` to find it.`]
        : []),
      `Run: npx grantline migrate${options.schema ? ` --schema ${options.schema}` : ""}`,
      ...own.next,
      ...routers.map((it) => providerStep[it]),
      `Guard your tRPC procedures with guards.ts, and your pages and routes with ${guardFiles.join(" or ")}.`,
      `Open ${urlOf(layout, path.join(admin.folder, "admin/access"))}.`,
    ],
  };
}
