import type { Command } from "commander";
import { print } from "../output.ts";
import type { WithSession } from "../session.ts";

export function addRows(program: Command, withSession: WithSession): void {
  program
    .command("list-policy")
    .description("print every rule and membership, with its row id, as JSON")
    .action(() =>
      withSession(async ({ grantline }) =>
        print(JSON.stringify(await grantline.listPolicy(), null, 2)),
      ),
    );

  program
    .command("remove-row")
    .description("remove a rule or a membership, such as a deny that binds the admins")
    .argument("<id>", "from list-policy")
    .action((id: string) =>
      withSession(async ({ grantline }) => {
        const change = { type: "removeRow", id: /^\d+$/.test(id) ? Number(id) : NaN } as const;
        const { revision } = await grantline.change([change], { author: "cli" });
        print(`Removed, in revision ${revision}.`);
      }),
    );
}
