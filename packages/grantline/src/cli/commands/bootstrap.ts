import type { Command } from "commander";
import type { Change } from "../../core/rules/types.ts";
import { quoted } from "../../core/utilities/suggest.ts";
import { runtimeOf } from "../../server/create-grantline.ts";
import { withAppConfig } from "../app-config.ts";
import { counted, print } from "../output.ts";

const ROLE = "admin";

export function addBootstrap(program: Command): void {
  program
    .command("bootstrap")
    .description("make a user an admin, and give a new database the starter policy")
    .argument("<user>", "their id, which the admin page tells them")
    .option("--tenant <id>", "the one tenant that they administer (default: all)")
    .action((user: string, { tenant }: { tenant?: string }) =>
      withAppConfig(async ({ grantline, starterPolicy = [], tenantAdminRole }) => {
        const runtime = runtimeOf(grantline);
        const { policy } = await runtime.store.current("all");
        const found = await runtime.usersIn(runtime.store.db)([user]);
        if (!found.some(({ id }) => id === user))
          throw new Error(`There is no user with the id ${quoted(user)}.`);
        if (tenant !== undefined && !(await runtime.hasTenant(tenant, runtime.store.db)))
          throw new Error(`There is no tenant with the id ${quoted(tenant)}.`);

        // Once there are rules, one that somebody removed must stay removed.
        const starter = policy.rules.length === 0 ? starterPolicy : [];
        const role = (tenant !== undefined && tenantAdminRole) || ROLE;
        const appointment: Change[] = [
          ...rulesOf(role, starterPolicy),
          { type: "addMember", membership: { member: { user }, role, tenant } },
        ];
        await grantline.change([...starter, ...appointment], {
          author: "cli",
          note: "Appointed an admin",
        });
        if (starter.length > 0) print("Added the starter policy.");
        else if (starterPolicy.length > 0)
          print("There are rules already, so the starter policy was left out.");
        const where = tenant === undefined ? "" : ` in ${tenant}`;
        print(
          role === ROLE
            ? `${user} has the role ${role}, which may do everything${where}.`
            : `${user} has the role ${role}${where}, with the starter policy's rules for it.`,
        );
        if (runtime.store.engine.schema.roleSources.length > 0)
          print(
            "It stays when their rows in your tables go. Remove it under Members, in the admin page.",
          );
        if (policy.unreadable.length > 0) {
          print(
            `casbin_rule has ${counted(policy.unreadable.length, "row")} in another format, which it keeps and which grant nothing. To list them, run: grantline lint`,
          );
        }
      }),
    );
}

/** They are added each time, since this is also the way back in after a lock-out. */
function rulesOf(role: string, starterPolicy: readonly Change[]): Change[] {
  if (role === ROLE)
    return [
      { type: "addRule", rule: { effect: "allow", to: { role }, action: "*", resource: "*" } },
    ];
  const rules = starterPolicy.filter(
    (it) => it.type === "addRule" && "role" in it.rule.to && it.rule.to.role === role,
  );
  if (rules.length > 0) return rules;
  throw new Error(`tenantAdminRole is ${quoted(role)}, and the starter policy has no rule for it.`);
}
