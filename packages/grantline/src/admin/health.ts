import { findingsOf, type Finding } from "../core/analysis/findings.ts";
import type { Policy } from "../core/compile/policy.ts";
import { roleName } from "../core/rules/describe.ts";
import type { AdminRequest } from "./admin-request.ts";
import { describerFor, type Entry } from "./entries.ts";
import { pageOf, type Page } from "./paging.ts";

export interface ReportedFinding {
  kind: Finding["kind"];
  /** What is wrong, in words. */
  text: string;
  entry?: Entry;
  role?: string;
}

/** Turning a page must not examine the policy again. Entries expire, so it is kept only briefly. */
const recent = new WeakMap<Policy, { tenant: string; at: number; findings: Promise<Finding[]> }>();
const KEPT_MS = 30_000;

export async function healthOf(
  admin: AdminRequest,
  policy: Policy,
  page: number,
): Promise<Page<ReportedFinding>> {
  const { tenant, now } = admin;
  let known = recent.get(policy);
  if (known?.tenant !== tenant || Math.abs(now - known.at) > KEPT_MS) {
    recent.set(
      policy,
      (known = { tenant, at: now, findings: findingsOf(policy, admin.shows, now) }),
    );
  }
  const shown = pageOf(await known.findings, page);
  return { ...shown, items: await reportFindings(admin, shown.items) };
}

export async function reportFindings(
  admin: AdminRequest,
  findings: readonly Finding[],
): Promise<ReportedFinding[]> {
  const describe = await describerFor(
    admin,
    findings.flatMap((it) => ("entry" in it ? [it.entry] : [])),
  );
  return findings.map((finding): ReportedFinding => {
    const { kind } = finding;
    if (kind === "no-members")
      return {
        kind,
        role: roleName(finding.role),
        text: "Nobody has this role, or one that inherits it.",
      };
    const entry = describe(finding.entry);
    switch (finding.kind) {
      case "unreadable":
        return { kind, entry, text: entry.problem! };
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
