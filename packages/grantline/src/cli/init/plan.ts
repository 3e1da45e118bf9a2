import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { standardModel } from "../../core/model/standard-model.ts";
import { findClient, modulesHidingClient } from "./app/client.ts";
import { readLayout } from "./app/layout.ts";
import { exportInWords, modulesIn } from "./app/modules.ts";
import { findSession } from "./app/session.ts";
import { generatedSchemaStep, migrationSteps, schemaSteps } from "./database-steps.ts";
import { derive, type DeriveOptions } from "./derive/derive.ts";
import { reportOf, schemaChoices, schemaNotes } from "./findings.ts";
import { findPrisma, packageOf } from "./prisma-config.ts";
import { readPrismaSchema, type PrismaSchema } from "./prisma-schema.ts";
import { Question } from "./question.ts";
import { creating, type Step } from "./steps.ts";
import { templateSteps } from "./template-steps.ts";
import { catalogText } from "./text/catalog.ts";
import { peopleText } from "./text/people.ts";
import { policyNote, policyText, TENANT_ADMIN } from "./text/policy.ts";
import { specifierOf } from "./text/source-text.ts";
import { dbText, grantlineText, homeOf, sessionText } from "./text/wiring.ts";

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

/** The modules that depend on the schema, and on each other. */
const DERIVED = ["catalog.ts", "policy.ts", "grantline.ts", "session.ts", "people.ts"];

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
  const layout = readLayout(root, options.layout);
  const folder = path.join(layout.source, options.folder);
  const inFolder = (name: string): string => path.join(folder, name);
  const own = DERIVED.every((name) => existsSync(inFolder(name)))
    ? keptModules(folder, schema)
    : newModules(root, folder, schema, options);

  const shown = (file: string): string => path.relative(root, file) || ".";
  const route = path.relative(path.join(layout.source, "app"), layout.pages.folder).split(path.sep);
  const url = ["", ...route.filter((it) => /^[^(]/.test(it)), "admin/access"].join("/");
  const schemaPackage = packageOf(places.schema);
  const model = `/** The Casbin model. Its matcher is yours to change. The other sections are the stored format. */\nexport const model = \`${standardModel}\`;\n`;
  return {
    choices: [
      ["Schema", `${shown(places.schema)}, since ${places.why}`],
      ...own.choices,
      ["Layout", `${shown(layout.pages.folder)}, since ${layout.pages.why}`],
    ],
    steps: [
      ...own.steps,
      ...migrationSteps(schema, new Date()),
      creating(inFolder("model.ts"), model),
      ...templateSteps(layout, folder),
    ],
    notes: own.notes,
    next: [
      ...(layout.missingPackages.length > 0
        ? [`Install ${layout.missingPackages.join(", ")}.`]
        : []),
      ...(schemaPackage && schemaPackage !== root
        ? [`Install grantline in ${shown(schemaPackage)} too, for \`prisma generate\` to find it.`]
        : []),
      `Run: npx grantline migrate${options.schema ? ` --schema ${options.schema}` : ""}`,
      ...own.next,
      `Put <Access> from ${shown(inFolder("access.tsx"))} into your layout, and guard(…) from guards.ts on your procedures.`,
      `Open ${url}.`,
    ],
  };
}

/** A later run asks nothing, and brings only what a new version of Grantline adds to the database. */
function keptModules(folder: string, schema: PrismaSchema): Plan {
  const kept = DERIVED.map((name): Step => {
    return { kind: "keep", file: path.join(folder, name), text: "", added: "" };
  });
  return { choices: [], steps: [...schemaSteps(schema), ...kept], notes: [], next: [] };
}

function newModules(
  root: string,
  folder: string,
  schema: PrismaSchema,
  options: InitOptions,
): Plan {
  const inFolder = (name: string): string => path.join(folder, name);
  const shown = (file: string): string => path.relative(root, file);
  const catalog = inFolder("catalog.ts");
  if (existsSync(catalog) && /\brecord: z\./.test(readFileSync(catalog, "utf8"))) {
    throw new Error(
      `${shown(catalog)} is in zod, and the modules that this writes would not fit it. Bring back yours, or write a new set with --folder.`,
    );
  }
  const derived = derive(schema.appModels, options);
  const modules = modulesIn(root);
  const client = findClient(root, modules, options.db);
  const session = findSession(root, modules, options.session);
  const db = client ?? { file: inFolder("db.ts"), name: "db" };
  const generated = schema.generated ?? inFolder("generated");
  const edits = schemaSteps(schema, generated);

  const texts = {
    "catalog.ts": catalogText(derived, specifierOf(folder, path.join(generated, "schema"))),
    "policy.ts": policyText(derived),
    ...(!client && { "db.ts": dbText(folder, schema.client) }),
    "grantline.ts": grantlineText(folder, db, derived),
    "session.ts": sessionText(folder, session, derived),
    "people.ts": peopleText(folder, db, derived),
  };
  const from = specifierOf(root, folder);
  const config = [
    "// What the `grantline` command works on.",
    `export { grantline } from "${from}/grantline";`,
    `export { starterPolicy } from "${from}/policy";`,
    ...(derived.tenant ? [`export const tenantAdminRole = "${TENANT_ADMIN}";`] : []),
  ];
  const hiding = modulesHidingClient(modules).map(({ file }) => shown(file));
  const noClient =
    hiding.length > 0
      ? `${hiding.join(", ")} makes one and does not export it`
      : "no module exports one";
  return {
    choices: [
      ...schemaChoices(derived, options),
      [
        "Client",
        client
          ? `${exportInWords(root, client)}, since ${client.why}`
          : `a new one in db.ts, since ${noClient}. To use yours, name it with --db`,
      ],
      [
        "Session",
        session
          ? `${exportInWords(root, session)}, since ${session.why}`
          : "none, since no module sets up next-auth",
      ],
    ],
    steps: [
      ...edits,
      generatedSchemaStep(schema, edits, generated),
      ...Object.entries(texts).map(([name, text]) => creating(inFolder(name), text)),
      creating(path.join(root, "grantline.config.ts"), `${config.join("\n")}\n`),
    ],
    notes: [
      ...derived.leftOut
        .filter(({ isOwn }) => !isOwn)
        .map(({ model, reason }) => `${model} is not in the catalog: ${reason}.`),
      ...schemaNotes(derived),
      ...(existsSync(inFolder("policy.ts")) ? [] : [policyNote(derived)]),
    ],
    next: [
      `Run: npx grantline bootstrap <your user id>${derived.tenant ? " (an admin of every tenant, or a manager of one with --tenant <id>)" : ""}`,
      !session &&
        `Read your session in ${shown(inFolder("session.ts"))}. Until then, everything is denied.`,
      !!derived.tenant &&
        !homeOf(derived) &&
        `Give each request's tenant in ${shown(inFolder("session.ts"))}.`,
    ].filter((it) => typeof it === "string"),
  };
}
