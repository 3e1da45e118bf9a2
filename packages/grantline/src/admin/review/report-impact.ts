import { createHash } from "node:crypto";
import type { Delta } from "../../core/analysis/delta.ts";
import {
  impactOf,
  type Impact,
  type ImpactGroup,
  type SharedEffect,
} from "../../core/analysis/impact/impact.ts";
import { openingsOf } from "../../core/analysis/impact/openings.ts";
import { serviceIn, tenantName, userKey } from "../../core/catalog/keys.ts";
import { accessInWords } from "../../core/rules/sentence.ts";
import { groupBy } from "../../core/utilities/group-by.ts";
import type { Draft } from "../../server/drafts/draft.ts";
import type { AdminRequest, Person } from "../admin-request.ts";
import { recordCounter } from "./count-records.ts";
import { withTableHolders } from "./table-holders.ts";

/** Something that a group of people gains or loses. */
export interface ReportedEffect {
  isGain: boolean;
  resource: string;
  action: string;
  /** Empty when it is about the record as a whole. */
  fields: string[];
  /** "delete posts", "see the field view count of posts". */
  text: string;
  /** Nothing differs yet: an end date has moved. */
  isLater: boolean;
  /** Whether it differs on every record, those yet to be made too. */
  isTotal: boolean;
  /** Of the records that the reviewer sees. Null where there are none to count, or that would reveal something hidden. */
  records: number | null;
  /** False if the count is a lower bound. */
  isExact: boolean;
}

export interface ReportedGroup {
  /** Null for every tenant. */
  tenant: string | null;
  size: number;
  people: Person[];
  effects: ReportedEffect[];
}

/** A gain or a loss for callers who are no members. */
export interface ReportedOpening {
  isGain: boolean;
  /** Null for every tenant. */
  tenant: string | null;
  /** "Anyone, without signing in, can see some posts". */
  text: string;
}

export interface ImpactReport {
  /** Present if the change bears on visitors, or on users from outside the tenant. Gains come first. */
  openings?: ReportedOpening[];
  /** The number of people and service accounts whose access changes. */
  affected: number;
  /** People whom the change may reach, and who were too many to examine. */
  unexamined: number;
  groups: ReportedGroup[];
  moreGroups: number;
  /** Changes when anyone's gains or losses do. */
  digest: string;
}

export interface ReportLimits {
  groups: number;
  people: number;
  /** Each count is one query. */
  counts: number;
}

const FOR_A_PAGE: ReportLimits = { groups: 30, people: 100, counts: 120 };

/** The impact as the caller may know it, and the earlier policy with the table roles that bear on it. */
export async function impactAt(
  admin: AdminRequest,
  draft: Draft,
): Promise<Impact & Pick<Delta, "before"> & { openings: ReportedOpening[] }> {
  const { runtime, now } = admin;
  const stored = draft.delta();
  const findUsers = runtime.usersIn(runtime.store.db);
  const delta = await withTableHolders(admin, stored);
  const veilsOutsiders = !admin.mayEverywhere("view");
  const impact = await impactOf(delta, { findUsers, now, veilsOutsiders, report: draft.report });
  return { ...impact, before: delta.before, openings: openingsInWords(admin, stored) };
}

function openingsInWords({ now, schema }: AdminRequest, delta: Delta): ReportedOpening[] {
  const who = {
    anyone: "Anyone, without signing in,",
    signedIn: schema.hasTenants ? "Everyone signed in, member or not," : "Everyone signed in",
  };
  const alike = groupBy(openingsOf(delta, now), (it) =>
    [it.audience, it.tenant, it.isGain, it.resource.name, it.action, !it.field, it.isTotal].join(),
  );
  const all = [...alike.values()].map((group) => {
    const { audience, tenant, isGain, resource, action, isTotal } = group[0]!;
    const isOnRecords = resource.actions.includes(action) && action !== "create";
    const records = `${isOnRecords ? (isTotal ? "all " : "some ") : ""}${resource.labels.label}`;
    const fields = group.flatMap(({ field }) => field ?? []);
    const what = accessInWords(resource, action, fields, records);
    const text = `${who[audience]} can ${isGain ? "" : "no longer "}${what}`;
    return { isGain, tenant: tenantName(tenant), text };
  });
  return all.sort((a, b) => Number(b.isGain) - Number(a.isGain));
}

/** Who gains and who loses what, with names and with counts of the records. */
export async function reportImpact(
  admin: AdminRequest,
  draft: Draft,
  limits = FOR_A_PAGE,
): Promise<ImpactReport> {
  const { groups, unexamined, before, openings } = await impactAt(admin, draft);
  const shown = groups.slice(0, limits.groups);
  const nameOf = await admin.namesOf(shown.flatMap(({ people }) => people.slice(0, limits.people)));
  const count = recordCounter(admin, before, limits.counts);

  const reported: ReportedGroup[] = [];
  for (const { tenant, people, effects } of shown) {
    const merged: ReportedEffect[] = [];
    for (const alike of groupBy(effects, sameButForField).values()) {
      const effect = alike[0]!;
      const { isGain, isLater, action, resource } = effect;
      const fields = alike.flatMap(({ field }) => field ?? []);
      merged.push({
        isGain,
        isLater,
        action,
        fields,
        resource: resource.name,
        text: accessInWords(resource, action, fields),
        isTotal: effect.conditions.size === 1 && effect.conditions.has("true"),
        records: await count(effect, tenant),
        isExact: effect.hasAllConditions,
      });
    }
    const named = people
      .slice(0, limits.people)
      .map((id) => ({ id: serviceIn(id) === undefined ? id : userKey(id), name: nameOf(id) }));
    reported.push({
      tenant: tenantName(tenant),
      size: people.length,
      people: named,
      effects: merged,
    });
  }
  const affected = new Set(groups.flatMap(({ people }) => people)).size;
  return {
    ...(openings.length > 0 && { openings }),
    affected,
    unexamined,
    groups: reported,
    moreGroups: groups.length - shown.length,
    digest: digestOf({ groups, openings }),
  };
}

export function digestOf({
  groups,
  openings,
}: {
  groups: readonly ImpactGroup[];
  openings: readonly ReportedOpening[];
}): string {
  const hash = createHash("sha256");
  for (const opening of openings) hash.update(JSON.stringify(opening));
  for (const { tenant, people, effects } of groups) {
    hash.update(
      JSON.stringify([
        tenant,
        people,
        effects.map((it) => [it.isGain, it.isLater, it.resource.name, it.action, it.field]),
      ]),
    );
  }
  return hash.digest("base64url");
}

function sameButForField({
  isGain,
  isLater,
  resource,
  action,
  field,
  conditions,
}: SharedEffect): string {
  return JSON.stringify([
    isGain,
    isLater,
    resource.name,
    action,
    field === undefined,
    ...conditions.keys(),
  ]);
}
