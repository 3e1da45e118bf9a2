import type { Command } from "commander";
import { roleTriggersSql } from "../../data/sql/table-roles/triggers.ts";
import { USER_CHANNEL } from "../../server/store/listener.ts";
import { print, warn } from "../output.ts";
import type { WithSession } from "../session.ts";

export function addRoleTriggers(program: Command, withSession: WithSession): void {
  program
    .command("role-triggers")
    .description(
      "print SQL for triggers that tell open pages when a table that gives roles changes",
    )
    .action(() =>
      withSession(({ runtime }) => {
        const { roleSources } = runtime.store.engine.schema;
        if (roleSources.length === 0)
          warn("The catalog has no `roles`, so this SQL only removes earlier triggers.");
        return Promise.resolve(print(roleTriggersSql(roleSources, USER_CHANNEL)));
      }),
    );
}
