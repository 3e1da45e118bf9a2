import type { AdminRequest } from "../admin/admin-request.ts";
import type { Entry } from "../admin/entries.ts";
import { describeChanges } from "../admin/history/history.ts";
import {
  reportImpact,
  type ImpactReport,
  type ReportedEffect,
} from "../admin/review/report-impact.ts";
import { listInWords } from "../core/conditions/words/condition-words.ts";
import type { Draft } from "../server/drafts/draft.ts";
import { counted, print, printJson } from "./output.ts";

const MAX_PRINTED_LINES = 1_000;
const LIMITS = { groups: 1_000, people: Infinity, counts: 1_000 };

export function entryLine({ schema }: AdminRequest, { sentence, tenant }: Entry): string {
  return schema.hasTenants ? `${sentence} [${tenant ?? "every tenant"}]` : sentence;
}

/** Prints a diff, and who gains and loses what. */
export async function showDraft(admin: AdminRequest, draft: Draft, asJson: boolean): Promise<void> {
  const { added, removed } = draft;
  const all = removed.concat(added);
  const shown = asJson ? all : all.slice(0, MAX_PRINTED_LINES);
  const changes = await describeChanges(
    admin,
    shown.map((row, at) => ({ added: at >= removed.length, row })),
  );
  const impact = await reportImpact(admin, draft, LIMITS);
  if (asJson) return printJson({ changes, impact });
  if (all.length === 0) return print("The policy says all this already.");

  for (const change of changes) print(`${change.added ? "+" : "-"} ${entryLine(admin, change)}`);
  if (all.length > changes.length)
    print(`… and ${counted(all.length - changes.length, "more change")}`);
  print("", ...impactLines(admin, impact));
}

function impactLines(
  { schema }: AdminRequest,
  { groups, moreGroups, affected, unexamined, openings = [] }: ImpactReport,
): string[] {
  return [
    ...openings.map(
      ({ isGain, text, tenant }) =>
        `${isGain ? "OPENS" : "closes"}: ${text}${schema.hasTenants ? ` [${tenant ?? "every tenant"}]` : ""}`,
    ),
    ...groups.flatMap(({ people, tenant, effects }) => [
      listInWords(
        people.map(({ id }) => id),
        "and",
      ) + (schema.hasTenants ? ` [${tenant ?? "every tenant"}]` : ""),
      ...effects.map(
        (effect) => `  ${effect.isGain ? "gain" : "lose"}: ${effect.text}${extentOf(effect)}`,
      ),
    ]),
    ...(moreGroups > 0 ? [`… and ${counted(moreGroups, "more group")}`] : []),
    ...(unexamined > 0
      ? [
          `${counted(unexamined, "person", "people")} more may be affected, and were too many to examine.`,
        ]
      : []),
    ...(affected + unexamined + openings.length === 0 ? ["Nobody gains or loses anything."] : []),
  ];
}

function extentOf({ isLater, records, isExact }: ReportedEffect): string {
  if (isLater) return " (at a later time)";
  return records === null ? "" : ` (${isExact ? "" : "at least "}${counted(records, "record")})`;
}
