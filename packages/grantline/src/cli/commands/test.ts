import type { Command } from "commander";
import { z } from "zod/v4";
import { AdminRequest } from "../../admin/admin-request.ts";
import { checkFor } from "../../admin/explain/access-question.ts";
import { permissionsAt, requestValuesAt, userAt } from "../../admin/explain/asked-caller.ts";
import { explain, type Explanation } from "../../admin/explain/explain.ts";
import { tenantsIn } from "../../core/analysis/safeguards/lock-out.ts";
import { granteeKey, typedKey } from "../../core/catalog/keys.ts";
import { declaredRoles } from "../../core/catalog/define/role-sources.ts";
import { badRequest } from "../../core/errors.ts";
import { encodeMembership, storedTenant } from "../../core/rules/encode.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { decodeText } from "../../files/decode-text.ts";
import { FIRST_DRAFT_ID } from "../../server/drafts/draft.ts";
import type { View } from "../../server/store/policy-store.ts";
import { casesOfFile } from "../case-file.ts";
import { counted, EXIT, print, readInput, warn } from "../output.ts";
import type { Session, WithSession } from "../session.ts";
import { explanationLines } from "./explain.ts";

// Strict, because a misspelled `field` or `tenant` would test something else.
const expectation = z.strictObject({
  name: z.string().optional(),
  user: z.union([
    z.string(),
    z.looseObject({ id: z.string(), roles: z.array(z.string()).default([]) }),
  ]),
  tenant: z.string().optional(),
  context: z.record(z.string(), z.unknown()).optional(),
  scopes: z.array(z.string()).optional(),
  action: z.string(),
  resource: z.string(),
  record: z.union([z.string(), z.number(), z.record(z.string(), z.unknown())]).optional(),
  field: z.string().optional(),
  expect: z.enum(["allow", "deny"]),
});

type Expectation = z.output<typeof expectation>;

export function addTest(program: Command, withSession: WithSession): void {
  program
    .command("test")
    .description("check a file of expected decisions; exit 1 if one fails")
    .argument("<file>", "one JSON object a line, or a JSON array")
    .option("--policy <file>", "test this Casbin CSV (default: the stored policy)")
    .action((file: string, { policy }: { policy?: string }) =>
      withSession(async (session) => {
        const cases = casesIn(decodeText(await readInput(file), warn));
        const view = policy
          ? await session.viewOfFile(policy)
          : await session.runtime.store.current("all");
        let failed = 0;
        for (const [place, given] of cases) {
          const [admin, explanation] = await run(session, view, given).catch((cause: Error) => {
            throw new Error(`${place}: ${cause.message}`, { cause });
          });
          if (explanation.allowed === (given.expect === "allow")) continue;
          failed++;
          const name = given.name ?? `${given.action} ${given.resource}`;
          print(
            `${place}: ${name}: expected ${given.expect}`,
            ...explanationLines(admin, explanation).map((it) => `  ${it}`),
          );
        }
        print(
          `${cases.length - failed} passed, ${failed} failed, of ${counted(cases.length, "decision")}.`,
        );
        if (failed > 0) process.exitCode = EXIT.finding;
      }),
    );
}

function casesIn(text: string): [place: string, Expectation][] {
  const found = casesOfFile(text, { item: "case" });
  if (found.length === 0) throw badRequest("The file holds no expected decision.");
  return found.map(([place, value]) => {
    const { data, error } = expectation.safeParse(value);
    if (data) return [place, data];
    throw badRequest(
      `${place}: ${error.issues.map(({ path, message }) => `${path.join(".")} ${message}`.trim()).join(". ")}`,
    );
  });
}

async function run(
  session: Session,
  view: View,
  given: Expectation,
): Promise<[AdminRequest, Explanation]> {
  const { runtime } = session;
  const { schema } = runtime.store.engine;
  const { record, action, resource, field } = given;
  const user = typeof given.user === "string" ? await userAt(session, given.user) : given.user;
  const tenant =
    given.tenant ??
    (typeof given.user === "string" ? runtime.defaultTenant(user) : null) ??
    undefined;
  if (schema.hasTenants && tenant === undefined) throw badRequest('name a "tenant".');
  // A mistyped tenant or role would pass every test that expects a denial.
  if (!tenantsIn(view.policy).has(storedTenant(schema, tenant))) await session.tenantOf(tenant);
  const links = (typeof given.user === "string" ? [] : given.user.roles).map((role, index) => {
    if (!view.policy.names(granteeKey({ role })) && !declaredRoles(schema).includes(role))
      throw badRequest(`There is no role ${quoted(role)}.`);
    return {
      ...encodeMembership(schema, { member: { user: user.id }, role, tenant }),
      id: FIRST_DRAFT_ID + index,
    };
  });
  const stated = AdminRequest.trusted(
    runtime,
    { ...view, policy: view.policy.after([], links) },
    storedTenant(schema, tenant),
  );
  // A user who is written out has the roles that the file gives them, and no others from tables.
  const admin =
    typeof given.user === "string" ? await session.withRolesOf(user.id, stated) : stated;

  const isInline = typeof record === "object";
  const check = await checkFor(admin, {
    action,
    resource,
    field,
    record: isInline ? undefined : record?.toString(),
  });
  if (check.resource.actions.includes(action) === (record === undefined)) {
    throw badRequest(
      `${quoted(action)} ${record === undefined ? "needs a" : "takes no"} "record".`,
    );
  }
  const inTenant = check.resource.tenant && {
    [check.resource.tenant]: typedKey(
      tenant!,
      check.resource.attributes.get(check.resource.tenant)?.type,
    ),
  };
  const permissions = permissionsAt(
    admin,
    user,
    await requestValuesAt(admin, { context: given.context, scopes: given.scopes }),
  );
  const explanation = await explain(
    { admin, user, permissions },
    isInline ? { ...check, record: { ...inTenant, ...record } } : check,
  );
  if (explanation.code === "bad-record") throw badRequest(explanation.reason!);
  return [admin, explanation];
}
