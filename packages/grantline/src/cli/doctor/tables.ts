// The checks of what the migrations put in the database, and of the app's indexes.
import { existsSync, readdirSync } from "node:fs";
import { AdminRequest } from "../../admin/admin-request.ts";
import { missingIndexes, reportFindings } from "../../admin/health.ts";
import { ANY } from "../../core/catalog/keys.ts";
import { roleTriggerGaps } from "../../data/sql/table-roles/triggers.ts";
import type { Queryable } from "../../data/sql/connection/database.ts";
import { USER_CHANNEL } from "../../server/store/listener.ts";
import { assertAdapterSchema, searchPathAdvice } from "../../server/store/search-path.ts";
import { FIRST_MIGRATION, OWN_MIGRATION } from "../init/database-steps.ts";
import { template } from "../init/templates.ts";
import { migrationStates, type MigrationState } from "../migrations/migrations.ts";
import { isInstalled } from "../migrations/reinstall.ts";
import { splitSql } from "../migrations/split-sql.ts";
import { counted } from "../output.ts";
import {
  fault,
  NEEDS,
  note,
  skipped,
  warning,
  wordsOf,
  type Finding,
  type Outcome,
} from "./findings.ts";
import type { Installation } from "./installation.ts";

const MIGRATE = "Run: npx grantline migrate";

export async function checkMigrations({ schema, byUrl, db }: Installation): Promise<Outcome> {
  if (!schema.value) return skipped(NEEDS.schema);
  const folder = schema.value.migrations;
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const first = names.find((it) => FIRST_MIGRATION.test(it));
  if (!first)
    return {
      findings: [fault("The app has no migration of Grantline's.", "Run: npx grantline init")],
    };
  const findings = names.includes(`${first}_2`)
    ? []
    : [fault("The app lacks Grantline's second migration.", MIGRATE)];
  if (!db) return { findings, skipped: NEEDS.database };

  const { db: history = db, namespace = null } = byUrl.value ?? {};
  const states = [...(await migrationStates(history, folder, namespace))];
  const named = (wanted: MigrationState): string[] =>
    states.filter(([, state]) => state === wanted).map(([name]) => name);
  const levelOf = (name: string): typeof fault => (OWN_MIGRATION.test(name) ? fault : warning);
  const ours = named("pending").filter((it) => OWN_MIGRATION.test(it));
  const theirs = named("pending").filter((it) => !OWN_MIGRATION.test(it));
  if (ours.length > 0) findings.push(fault(`Not applied: ${ours.join(", ")}.`, MIGRATE));
  if (theirs.length > 0) {
    findings.push(
      warning(
        `The database has no record of ${counted(theirs.length, "migration")} of the app's, from ${theirs[0]} on.`,
        "Run: npx prisma migrate deploy",
      ),
    );
  }
  for (const name of named("unfinished")) {
    const mend = `Undo what it did, run \`npx prisma migrate resolve --rolled-back ${name}\`, and apply it again.`;
    findings.push(levelOf(name)(`${name} did not finish.`, mend));
  }
  for (const name of named("edited")) {
    const mend = "Restore its file from version control, and put the change in a new migration.";
    findings.push(levelOf(name)(`${name} was edited after it was applied.`, mend));
  }
  return { summary: `${named("applied").length} applied`, findings };
}

async function exists(db: Queryable, name: string): Promise<boolean> {
  const rows = await db.$queryRawUnsafe("SELECT to_regclass($1::text) IS NOT NULL AS found", name);
  return (rows as { found: boolean }[])[0]!.found;
}

async function ownTriggerFault(
  installation: Installation,
  db: Queryable,
): Promise<Finding | undefined> {
  const elsewhere = "The connection does not lead to Grantline's tables.";
  if (!(await exists(db, "grantline_head"))) {
    const advice = await searchPathAdvice(db);
    return advice
      ? fault(elsewhere, advice)
      : fault("Grantline's tables are not in the database, so every guard answers 503.", MIGRATE);
  }
  const advice = await assertAdapterSchema(db).catch(wordsOf);
  if (advice) return fault(elsewhere, advice);
  if (!(await isInstalled(db)))
    return fault("Some of Grantline's triggers on casbin_rule are missing or disabled.", MIGRATE);
  const { error } = await installation.policy();
  if (!error) return undefined;
  return fault(
    `The app cannot read its policy: ${wordsOf(error)}`,
    "Correct that. The app's database role must be able to read casbin_rule and the grantline_ tables.",
  );
}

export async function checkTriggers(installation: Installation): Promise<Outcome> {
  const { db, runtime } = installation;
  if (!db) return skipped(NEEDS.database);
  const own = await ownTriggerFault(installation, db);
  const findings = own ? [own] : [];
  if (!runtime.value)
    return { findings, skipped: `for the tables that give roles, ${NEEDS.config}` };

  const { roleSources } = runtime.value.store.engine.schema;
  const { missing, outdated } = await roleTriggerGaps(db, roleSources, USER_CHANNEL);
  const mend = "Put the output of `npx grantline role-triggers` in a new migration, and apply it.";
  if (outdated.length > 0)
    findings.push(
      warning(`The triggers on ${outdated.join(", ")} are for earlier \`roles\`.`, mend),
    );
  if (missing.length > 0) {
    // With nobody listening, they would change nothing.
    const level = runtime.value.watchers.listenUrl ? warning : note;
    const text = `Roles come from ${missing.join(", ")}, where Grantline's triggers are missing or disabled. Open pages hear late of a change that your own client makes there.`;
    findings.push(level(text, mend));
  }
  return { summary: "each change of the policy is recorded", findings };
}

export async function checkIndexes(installation: Installation): Promise<Outcome> {
  const { db, runtime } = installation;
  if (!db) return skipped(NEEDS.database);
  if (!(await exists(db, "grantline_head"))) return skipped(NEEDS.policy);
  const findings = (await isInstalled(db)) ? await ownIndexFindings(db) : [];
  if (!runtime.value) return { findings, skipped: NEEDS.config };
  const view = (await installation.policy()).value;
  if (!view) return { findings, skipped: NEEDS.policy };

  const admin = AdminRequest.trusted(runtime.value, view, ANY);
  const missing = await reportFindings(admin, await missingIndexes(admin, view.policy.rules));
  for (const { model, index, text } of missing) {
    const mend = `Add ${index} to the model ${model}, and migrate.`;
    findings.push(warning(`${model} lacks an index. ${text}`, mend));
  }
  return { summary: "the rules and the roles have all that they need", findings };
}

async function ownIndexFindings(db: Queryable): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const statement of splitSql(template("migration.sql") + template("migration-2.sql"))) {
    const [, name] = /^CREATE INDEX IF NOT EXISTS ("\w+")/.exec(statement) ?? [];
    if (name && !(await exists(db, name))) {
      const mend = `Put this in a new migration, and apply it: ${statement}`;
      findings.push(warning(`Grantline's index ${name} is missing.`, mend));
    }
  }
  return findings;
}
