import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { findClient, modulesHidingClient } from "./app/client.ts";
import type { AppLayout } from "./app/layout.ts";
import { exportInWords, type Module } from "./app/modules.ts";
import { findSession, type Session } from "./app/session.ts";
import { generatedSchemaStep, schemaSteps } from "./database-steps.ts";
import { derive, type Derived } from "./derive/derive.ts";
import { schemaChoices, schemaNotes } from "./findings.ts";
import type { InitOptions, Plan } from "./plan.ts";
import type { PrismaSchema } from "./prisma-schema.ts";
import { creating, type Step } from "./steps.ts";
import { catalogText } from "./text/catalog.ts";
import { peopleText } from "./text/people.ts";
import { policyNote, policyText, TENANT_ADMIN } from "./text/policy.ts";
import { namesTenant, sessionText } from "./text/session.ts";
import { specifierOf } from "./text/source-text.ts";
import { dbText, grantlineText, homeOf } from "./text/wiring.ts";
import { confinedTo, type ZodCatalog } from "./zod-catalog.ts";

/** What `init` has read of an app. */
export interface App {
  root: string;
  /** Where the new modules go. */
  folder: string;
  schema: PrismaSchema;
  layout: AppLayout;
  modules: readonly Module[];
  zodCatalog: ZodCatalog | undefined;
}

/** The modules that depend on the schema, and on each other. */
const DERIVED = ["catalog.ts", "policy.ts", "grantline.ts", "session.ts", "people.ts"];

/** A later run asks nothing, and brings only what a new version of Grantline adds to the database. */
export function planModules(
  app: App,
  options: InitOptions,
): Plan & { session?: Session | undefined } {
  const files = DERIVED.map((name) => path.join(app.folder, name));
  if (!files.every(existsSync)) return newModules(app, options);
  const kept = files.map((file): Step => ({ kind: "keep", file, text: "", added: "" }));
  const has = (name: string, text: string): boolean =>
    readFileSync(path.join(app.folder, name), "utf8").includes(text);
  const db = creating(path.join(app.folder, "db.ts"), dbText(app.folder, app.schema.client));
  const steps = [
    ...schemaSteps(app.schema),
    ...kept,
    ...(has("grantline.ts", `from "./db"`) ? [db] : []),
    configStep(app, has("policy.ts", `role("${TENANT_ADMIN}").allow("*", "policy")`)),
  ];
  const {
    tenantModel,
    tenantField,
    membersModel,
    userModel,
    models,
    db: client,
    session,
  } = options;
  const choices = [tenantModel, tenantField, membersModel, userModel, models, client, session];
  const ignored = `The modules in ${path.relative(app.root, app.folder)} are kept, so your flags change nothing in them. To choose again, remove that folder, or write a second one with --folder.`;
  const notes = choices.some((it) => it !== undefined) ? [ignored] : [];
  return { choices: [], steps, notes, next: [] };
}

function configStep({ root, folder }: App, hasTenantAdmin: boolean): Step {
  const from = specifierOf(root, folder);
  const lines = [
    "// What the `grantline` command works on.",
    `export { grantline } from "${from}/grantline";`,
    `export { starterPolicy } from "${from}/policy";`,
    ...(hasTenantAdmin ? [`export const tenantAdminRole = "${TENANT_ADMIN}";`] : []),
  ];
  return creating(path.join(root, "grantline.config.ts"), `${lines.join("\n")}\n`);
}

function derivedFor({ schema, zodCatalog }: App, options: InitOptions): Derived {
  if (!zodCatalog) return derive(schema.appModels, options);
  const tenantField = options.tenantField ?? zodCatalog.tenantField;
  const derived = derive(schema.appModels, { ...options, tenantField, membersModel: false });
  return confinedTo(zodCatalog, derived);
}

function newModules(app: App, options: InitOptions): ReturnType<typeof planModules> {
  const { root, folder, schema, layout, modules, zodCatalog } = app;
  const inFolder = (name: string): string => path.join(folder, name);
  const shown = (file: string): string => path.relative(root, file);
  const derived = derivedFor(app, options);
  const client = findClient(root, modules, options.db);
  const session = findSession(root, modules, options.session);
  const db = client ?? { file: inFolder("db.ts"), name: "db" };
  const generated = schema.generated ?? inFolder("generated");
  const edits = schemaSteps(schema, zodCatalog ? undefined : generated);

  const texts = {
    "catalog.ts": catalogText(derived, specifierOf(folder, path.join(generated, "schema"))),
    "policy.ts": policyText(derived),
    ...(!client && { "db.ts": dbText(folder, schema.client) }),
    "grantline.ts": grantlineText(folder, db, derived, zodCatalog),
    "session.ts": sessionText(folder, session, layout.routers, derived),
    "people.ts": peopleText(folder, db, derived),
  };
  const hiding = modulesHidingClient(modules).map(({ file }) => shown(file));
  const noClient =
    hiding.length > 0
      ? `${hiding.join(", ")} makes one and does not export it`
      : "no module exports one";
  return {
    session,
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
          : "none, since no module sets up next-auth or better-auth",
      ],
    ],
    steps: [
      ...edits,
      ...(zodCatalog ? [] : [generatedSchemaStep(schema, edits, generated)]),
      ...Object.entries(texts).map(([name, text]) => creating(inFolder(name), text)),
      configStep(app, !!derived.tenant && !zodCatalog),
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
        !namesTenant(session, derived) &&
        `Give each request's tenant in ${shown(inFolder("session.ts"))}.`,
    ].filter((it) => typeof it === "string"),
  };
}
