import { findingsOf, type Finding } from "../core/analysis/findings.ts";
import { rolesIn } from "../core/analysis/membership.ts";
import { neededIndexes, type NeededIndex } from "../core/analysis/needed-indexes.ts";
import { ANY, granteeKey, isRoleKey, tenantName } from "../core/catalog/keys.ts";
import { declaredRoles } from "../core/catalog/define/role-sources.ts";
import type { Policy } from "../core/compile/policy/policy.ts";
import { granteesIn } from "../core/rules/columns.ts";
import { roleName } from "../core/rules/describe.ts";
import { accessInWords } from "../core/rules/sentence.ts";
import { countUnknownValues, type CountedValue } from "../data/sql/table-roles/count-values.ts";
import { countHolders } from "../data/sql/table-roles/holders.ts";
import { withoutIndex } from "../data/sql/schema/missing-indexes.ts";
import { unknownRoleValues } from "../server/table-roles/listing.ts";
import type { AdminRequest } from "./admin-request.ts";
import { describerFor, type Entry } from "./entries.ts";
import { pageOf, type Page } from "./paging.ts";
import { reportOpinions, type ReportedOpinions } from "./second-opinions.ts";
import { holderQueryAt, tableInWords } from "./table-roles.ts";

/** What is wrong in the policy, or in the app's tables that it reads. */
export type HealthFinding =
  Finding | ({ kind: "unknown-value" } & CountedValue) | ({ kind: "missing-index" } & NeededIndex);

export interface ReportedFinding {
  kind: HealthFinding["kind"];
  /** What is wrong, in words. */
  text: string;
  entry?: Entry;
  role?: string;
  /** The Prisma model, for a finding about the app's tables. */
  model?: string;
  /** The line that the model lacks, such as `@@index([parentId])`. */
  index?: string;
}

/** Turning a page must not examine the policy again. Entries expire, so it is kept only briefly. */
const recent = new WeakMap<Policy, { key: string; at: number; findings: Promise<Finding[]> }>();
const KEPT_MS = 30_000;
const MAX_SHOWN_VALUE = 100;

export async function healthOf(
  admin: AdminRequest,
  policy: Policy,
  page: number,
): Promise<Page<ReportedFinding> & { secondOpinion: ReportedOpinions }> {
  const shown = pageOf(await examine(admin, policy, "this tenant"), page);
  const items = await reportFindings(admin, shown.items);
  return { ...shown, items, secondOpinion: await reportOpinions(admin) };
}

/** The worst comes first. */
export async function examine(
  admin: AdminRequest,
  policy: Policy,
  reach: "this tenant" | "all tenants",
): Promise<HealthFinding[]> {
  const { tenant, now } = admin;
  const includes = reach === "all tenants" ? () => true : admin.shows;
  const given = await rolesGivenByTables(admin, policy, reach);
  const key = JSON.stringify([reach, tenant, given]);
  let known = recent.get(policy);
  if (known?.key !== key || Math.abs(now - known.at) > KEPT_MS) {
    const findings = findingsOf(policy, includes, now, given);
    recent.set(policy, (known = { key, at: now, findings }));
  }
  const ofPolicy = await known.findings;
  const missing = await missingIndexes(admin, policy.rules.filter(includes));
  const blocks = ({ kind }: Finding): boolean => kind === "unreadable" || kind === "circular";
  return [
    ...ofPolicy.filter(blocks),
    ...missing,
    ...(await unknownValues(admin, policy)).map((it) => ({
      kind: "unknown-value" as const,
      ...it,
    })),
    ...ofPolicy.filter((it) => !blocks(it)),
  ];
}

/** Those that these rules and the catalog's `roles` need. */
export async function missingIndexes(
  admin: AdminRequest,
  rules: Policy["rules"],
): Promise<HealthFinding[]> {
  const needed = neededIndexes(admin.schema, rules);
  const missing = needed.length === 0 ? [] : await admin.read((db) => withoutIndex(db, needed));
  return missing.map((it) => ({ kind: "missing-index", ...it }));
}

/** In their stored form. One that the catalog names counts before its first row exists. */
async function rolesGivenByTables(
  admin: AdminRequest,
  policy: Policy,
  reach: "this tenant" | "all tenants",
): Promise<string[]> {
  if (admin.schema.roleSources.length === 0) return [];
  const query = holderQueryAt(admin, policy);
  if (reach === "all tenants") {
    const named = [...policy.rules, ...policy.roles.links].flatMap(({ row }) => granteesIn(row));
    query.roles = [...new Set(named)].filter(isRoleKey).map(roleName);
    query.tenant = undefined;
  }
  const held = await admin.read((db) => countHolders(db, query));
  return [...declaredRoles(admin.schema), ...held.keys()]
    .map((role) => granteeKey({ role }))
    .sort();
}

/** A platform-wide column holds every tenant's values, so it takes a viewer of all. */
async function unknownValues(admin: AdminRequest, policy: Policy): Promise<CountedValue[]> {
  const { runtime, schema, tenant } = admin;
  const own = await unknownRoleValues(runtime, policy, tenant);
  const shared = schema.roleSources.filter((source) => !source.tenant);
  if (tenant === ANY || shared.length === 0 || !admin.mayEverywhere("view")) return own;
  const known = rolesIn(policy, tenantName(tenant));
  return [...own, ...(await admin.read((db) => countUnknownValues(db, shared, known, null)))];
}

export async function reportFindings(
  admin: AdminRequest,
  findings: readonly HealthFinding[],
): Promise<ReportedFinding[]> {
  const describe = await describerFor(
    admin,
    findings.flatMap((it) =>
      "entry" in it ? it.entry : "by" in it && "row" in it.by ? it.by : [],
    ),
  );
  return findings.map((finding): ReportedFinding => {
    const { kind } = finding;
    if (kind === "no-members")
      return {
        kind,
        role: roleName(finding.role),
        text: "Nobody has this role, or one that inherits it.",
      };
    if (kind === "unknown-value") {
      const { from, field, value, users } = finding;
      const people = users === 1 ? "1 person has" : `${users.toLocaleString("en")} people have`;
      const place = `${tableInWords(admin.schema, from)} (${from}.${field})`;
      const text = `${people} “${value.slice(0, MAX_SHOWN_VALUE)}” in the app’s ${place}, which is no role.`;
      return { kind, model: from, text };
    }
    if (kind === "missing-index") {
      const { model, fields, by } = finding;
      const text =
        "row" in by
          ? `This rule needs it: ${describe(by).sentence}.`
          : `The roles from the app’s ${tableInWords(admin.schema, by.from)} need it.`;
      return { kind, model: model.name, index: `@@index([${fields.join(", ")}])`, text };
    }
    const entry = describe(finding.entry);
    switch (finding.kind) {
      case "unreadable":
        return { kind, entry, text: entry.problem! };
      case "circular": {
        const access = accessInWords(finding.action.resource, finding.action.action);
        return {
          kind,
          entry,
          text: `Whether someone can ${access} would depend on its own opposite.`,
        };
      }
      case "expired":
        return { kind, entry, text: "Its end has passed." };
      case "impossible":
        return { kind, entry, text: "Nothing can meet its condition." };
      case "duplicate":
        return { kind, entry, text: "An earlier row says the same." };
      case "shadowed":
        return { kind, entry, text: `This rule covers it: ${describe(finding.by).sentence}.` };
    }
  });
}
