import type { Command } from "commander";
import type { AdminRequest } from "../../admin/admin-request.ts";
import { checkFor } from "../../admin/explain/access-question.ts";
import { permissionsAt, requestValuesAt, userAt } from "../../admin/explain/asked-caller.ts";
import type { Chain } from "../../admin/explain/chain.ts";
import { explain, type ExplainedRule, type Explanation } from "../../admin/explain/explain.ts";
import { counted, EXIT, print, printJson } from "../output.ts";
import type { WithSession } from "../session.ts";
import { entryLine } from "../show-draft.ts";

interface Flags {
  tenant?: string;
  field?: string;
  json?: boolean;
}

export function addExplain(program: Command, withSession: WithSession): void {
  program
    .command("explain")
    .description("say why a user may or may not do something; exit 1 if not")
    .argument("<user>", "the user's id")
    .argument("<action>")
    .argument("<resource>")
    .argument("[record]", "the record's id (default: some record)")
    .option("--field <name>", "ask about one field")
    .option("--tenant <name>", "the tenant of the request (default: the user's)")
    .option("--json", "print JSON")
    .action(
      (id: string, action: string, resource: string, record: string | undefined, flags: Flags) =>
        withSession(async (session) => {
          const user = await userAt(session, id);
          const tenant = flags.tenant ?? session.runtime.defaultTenant(user) ?? undefined;
          const admin = await session.withRolesOf(user.id, await session.requestIn(tenant));
          const check = await checkFor(admin, { action, resource, record, field: flags.field });
          const permissions = permissionsAt(admin, user, await requestValuesAt(admin));
          const explanation = await explain({ admin, user, permissions }, check);
          if (flags.json) printJson(explanation);
          else print(...explanationLines(admin, explanation));
          if (!explanation.allowed) process.exitCode = EXIT.finding;
        }),
    );
}

export function explanationLines(admin: AdminRequest, explanation: Explanation): string[] {
  const { allowed, reason, isMember, isAboutSome, decidedBy, rules, moreRules } = explanation;
  const verdict = `${allowed ? "allow" : "deny"}${isAboutSome ? ` on ${allowed ? "some records" : "every record"}` : ""}`;
  return [
    reason === null ? verdict : `${verdict}: ${reason}`,
    ...(isMember ? [] : ["They are not a member of this tenant."]),
    ...(rules.length === 0 ? ["None of their rules is about this."] : []),
    ...rules.flatMap((rule) => ruleLines(admin, rule, rule.entry.id === decidedBy)),
    ...(moreRules > 0 ? [`… and ${counted(moreRules, "more rule")}`] : []),
  ];
}

function ruleLines(
  admin: AdminRequest,
  { entry, path, applies, parts }: ExplainedRule,
  decides: boolean,
): string[] {
  const part = decides
    ? "decides"
    : applies === null
      ? "may apply"
      : applies
        ? "applies"
        : "does not apply";
  const roles = path.map(({ role, endedAt, table }) =>
    endedAt ? `${role} (ended ${endedAt})` : table ? `${role} (from ${table})` : role,
  );
  return [
    `${part}: ${entryLine(admin, entry)}`,
    ...(roles.length > 0 ? [`  through: ${roles.join(" → ")}`] : []),
    ...parts.flatMap(({ text, holds, found, chain }) => {
      const values = found.length > 0 && !holds ? ` (${found.join(", ")})` : "";
      return [
        `  ${holds === null ? "open" : holds ? "holds" : "fails"}: ${text}${values}`,
        ...(chain ? chainLines(chain).map((line) => `    ${line}`) : []),
      ];
    }),
  ];
}

function chainLines({ links, remarks }: Chain): string[] {
  return [
    ...links.flatMap(({ text, resource, id, leftOut }, at) => [
      ...(leftOut > 0 ? [`… ${counted(leftOut, "record")} left out`] : []),
      `${at > 0 ? "→ " : ""}${text}${id === null ? "" : ` [${resource}/${id}]`}`,
    ]),
    ...remarks,
  ];
}
