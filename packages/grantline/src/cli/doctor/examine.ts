import { withDeadline } from "../../core/utilities/deadline.ts";
import { checkConfig, checkGenerator, checkSchema } from "./app-files.ts";
import { checkDatabase, checkPooler, checkTimeZone } from "./connection.ts";
import { fault, wordsOf, type Outcome } from "./findings.ts";
import { withInstallation, type Installation, type InstallationFlags } from "./installation.ts";
import { checkIndexes, checkMigrations, checkTriggers } from "./tables.ts";
import { checkSecondOpinion, checkVersions } from "./versions.ts";

/** As while a migration holds a table's lock. */
const CHECK_MS = 60_000;

/** A cause comes before what it breaks, so the mends can be followed from the top. */
const CHECKS: Record<string, (installation: Installation) => Outcome | Promise<Outcome>> = {
  versions: checkVersions,
  schema: checkSchema,
  generator: checkGenerator,
  config: checkConfig,
  database: checkDatabase,
  migrations: checkMigrations,
  triggers: checkTriggers,
  pooler: checkPooler,
  "time zone": checkTimeZone,
  indexes: checkIndexes,
  "second opinion": checkSecondOpinion,
};

export interface CheckReport extends Outcome {
  name: string;
  status: "ok" | "warning" | "fault" | "skipped";
}

/** Runs every check on the app in the working folder. */
export function examineApp(flags: InstallationFlags): Promise<CheckReport[]> {
  return withInstallation(flags, async (installation) => {
    const reports: CheckReport[] = [];
    for (const [name, check] of Object.entries(CHECKS)) {
      const running = Promise.resolve(installation).then(check);
      reports.push(reportOf(name, await withDeadline(running, CHECK_MS).catch(failed)));
    }
    return reports;
  });
}

function failed(error: unknown): Outcome {
  return {
    findings: [
      fault(`It could not be checked: ${wordsOf(error)}`, "Correct that, and run this again."),
    ],
  };
}

function reportOf(name: string, { summary, findings, skipped }: Outcome): CheckReport {
  const worst = (["fault", "warning"] as const).find((it) =>
    findings.some(({ level }) => level === it),
  );
  const status = worst ?? (skipped ? "skipped" : "ok");
  // A summary says that all is well.
  return { name, status, ...(status === "ok" && { summary }), skipped, findings };
}
