import type { Command } from "commander";
import { actionsOf, resourceNamed } from "../../core/catalog/lookup.ts";
import type { Schema } from "../../core/catalog/types.ts";
import { badRequest } from "../../core/errors.ts";
import { renamed, type Renames } from "../../core/rules/rename.ts";
import { contentKey } from "../../core/rules/types.ts";
import { quoted, suggest } from "../../core/utilities/suggest.ts";
import type { Draft } from "../../server/drafts/draft.ts";
import { EXIT, warn } from "../output.ts";
import type { WithSession } from "../session.ts";
import { commitEdit, previewEdit } from "./transfer.ts";

type Flags = Partial<Record<"resource" | "action" | "field" | "userAttribute", string[]>> & {
  keepOld?: boolean;
  dryRun?: boolean;
};

export function addRename(program: Command, withSession: WithSession): void {
  program
    .command("rename")
    .description("move the rules to names that have changed in the catalog")
    .option("--resource <old=new...>")
    .option("--action <resource.old=new...>", "under the resource's new name")
    .option("--field <resource.old=new...>", "a field or a relation, likewise")
    .option("--user-attribute <old=new...>")
    .option("--keep-old", "keep the old rules too, for servers that still have the old catalog")
    .option("--dry-run", "show the diff, and change nothing")
    .action((flags: Flags) =>
      withSession(async (session) => {
        const renames = renamesIn(session.runtime.store.engine.schema, flags);
        const admin = await session.requestIn(undefined);
        const edit = (draft: Draft): void => migrate(draft, renames, flags.keepOld ?? false);
        await (flags.dryRun
          ? previewEdit(admin, edit)
          : commitEdit(admin, edit, "Renamed in the catalog"));
        if (flags.dryRun || flags.keepOld) return;
        // A mistyped old name leaves its rules behind.
        const { unreadable } = (await session.requestIn(undefined)).view.policy;
        for (const { row, problem } of unreadable)
          warn(`Row ${row.id} still cannot be read. ${problem}`);
        if (unreadable.length > 0) process.exitCode = EXIT.finding;
      }),
    );
}

function renamesIn(schema: Schema, flags: Flags): Renames {
  const read = (
    given: string[] = [],
    form: string,
    namesIn: (resource: string) => string[],
  ): Map<string, string> =>
    new Map(
      given.map((text) => {
        const [, key, resource, old, next] =
          /^((?:([\w-]+)\.)?([\w-]+))=([\w-]+)$/.exec(text) ?? [];
        if (!key || form.includes(".") !== !!resource)
          throw badRequest(`Write ${quoted(text)} as ${form}.`);
        const known = namesIn(resource!);
        if (known.includes(old!))
          throw badRequest(`${quoted(old)} is still in the catalog. Rename it there first.`);
        if (!known.includes(next!))
          throw badRequest(`${quoted(next)} is not in the catalog. ${suggest(next, known)}`);
        return [key, next!];
      }),
    );
  const renames = {
    resources: read(flags.resource, "old=new", () => [...schema.resources.keys()]),
    actions: read(flags.action, "resource.old=new", (name) =>
      actionsOf(resourceNamed(schema, name)),
    ),
    fields: read(flags.field, "resource.old=new", (name) => {
      const { fields, relations } = resourceNamed(schema, name);
      return [...fields, ...relations.keys()];
    }),
    userAttributes: read(flags.userAttribute, "old=new", () => [...schema.subject.keys()]),
  };
  if (Object.values(renames).some(({ size }) => size > 0)) return renames;
  throw badRequest("Name what was renamed, as in --resource posts=articles.");
}

function migrate(draft: Draft, renames: Renames, keepsOld: boolean): void {
  const { rules, unreadable, engine } = draft.policy;
  for (const { row } of [...rules, ...unreadable]) {
    const rows = renamed(engine.schema, row, renames);
    const changed = rows.filter((it) => contentKey(it) !== contentKey(row));
    try {
      for (const content of changed) draft.add(content);
    } catch (cause) {
      throw badRequest(
        `Row ${row.id} would still not fit the catalog. ${(cause as Error).message} Name each rename in one command, or remove the row.`,
      );
    }
    if (!keepsOld && changed.length === rows.length) draft.remove(row);
  }
}
