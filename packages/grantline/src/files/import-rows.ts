import {
  ANY,
  assertStorable,
  granteeKey,
  MAX_NAME_LENGTH,
  tenantName,
  userKey,
} from "../core/catalog/keys.ts";
import type { Policy } from "../core/compile/policy/policy.ts";
import { listInWords } from "../core/conditions/words/condition-words.ts";
import { badRequest } from "../core/errors.ts";
import { rowDecoder } from "../core/rules/decode.ts";
import {
  encodeMembership,
  encodeRule,
  MAX_REASON_LENGTH,
  storedTenant,
} from "../core/rules/encode.ts";
import type { RowContent } from "../core/rules/types.ts";
import { quoted } from "../core/utilities/suggest.ts";
import { forEachYielding, inSlices } from "../core/utilities/yielding.ts";
import { BareNames, hasPrefix, withLowerPrefix, type KnownNames } from "./bare-names.ts";
import { Faults } from "./faults.ts";
import type { PolicyLine } from "./read-lines.ts";
import { RowList } from "./row-list.ts";
import { coverageOf, oneSpellingCheck } from "./three-column.ts";
import { toPolicyCsv, withoutTextMark } from "./write-rows.ts";

export interface ImportOptions {
  policy: Policy;
  /** The one tenant, in its stored form, that the file may name. With `*` it may name any. */
  tenant: string;
  /** Which of these names are roles, and which the ids of users. It is not called with none. */
  lookUp: (names: string[]) => Promise<KnownNames>;
  warn: (message: string) => void;
}

/** A file's lines. They are gone through twice, since keeping them would take far more memory. */
export type Lines = (pass: "first" | "second") => Iterable<PolicyLine | undefined>;

/** The rows that a file stands for, each checked against the catalog. One bad line refuses all. */
export async function importRows(lines: Lines, options: ImportOptions): Promise<RowList> {
  const { policy, tenant, warn } = options;
  const { schema } = policy.engine;
  const decode = rowDecoder(schema);
  const { names, hasTenantColumn, hasRecordObjects } = await survey(lines, options);
  // An export holds the unreadable rows too. Those that are in the table may stay there.
  const unreadable = new Map(
    policy.unreadable.map(({ row }) => [toPolicyCsv([bareRow(row)]), row]),
  );
  const namesTenants = schema.hasTenants && tenant === ANY && hasTenantColumn;
  const rows = new RowList();
  const faults = new Faults();
  const assertOneSpelling = oneSpellingCheck();

  /** A user who is in the role of their own name gets its allows and its denies together. */
  const holdsNamesake = (name: string): boolean =>
    policy.roles.linksOf(userKey(name)).some(({ role }) => role === granteeKey({ role: name }));

  function convert({ line, ptype, values }: PolicyLine): RowContent[] {
    const [first = "", second = "", third, fourth] = values;
    if (ptype === "g" && values.length >= 2 && values.length <= 3) {
      const role = names.granteeOf(second, "role");
      if (!("role" in role)) throw new Error(`${quoted(second)} is not a role.`);
      if (third === undefined && namesTenants)
        throw new Error('it names no tenant, though other rows do. Add one, or "*".');
      const where = third === undefined ? tenantName(tenant) : third === ANY ? null : third;
      return [
        encodeMembership(schema, {
          member: names.granteeOf(first, "member"),
          ...role,
          tenant: where ?? undefined,
        }),
      ];
    }
    if (ptype !== "p" || third === undefined || values.length > 4)
      throw new Error(shapeFault(ptype, values));
    const effect = fourth?.toLowerCase() ?? "allow";
    if (effect !== "allow" && effect !== "deny")
      throw new Error(`the effect ${quoted(fourth)} is neither allow nor deny.`);
    if (effect === "allow" && (fourth ?? effect) !== effect)
      throw new Error(`to Casbin, the effect ${quoted(fourth)} allows nothing. Write allow.`);
    const rule = {
      effect,
      to: names.granteeOf(first, "subject"),
      tenant: tenantName(tenant) ?? undefined,
    } as const;
    const covered = coverageOf(schema, second, third, {
      isDeny: effect === "deny",
      hasRecordObjects,
      warn: (message) => warn(`line ${line}: ${message}`),
    });
    assertOneSpelling(second);
    const rules = [rule];
    if (effect === "deny" && names.isBoth(first) && !holdsNamesake(first)) {
      warn(`line ${line}: ${quoted(first)} is a role and a user's id, so this denies both.`);
      rules.push({ ...rule, to: { user: first } });
    }
    return rules.flatMap((it) =>
      covered.map((coverage) => encodeRule(schema, { ...it, ...coverage })),
    );
  }

  await forEachYielding(lines("second"), (given) => {
    if (!given) return;
    faults.at(given.line, () => {
      const line = { ...given, values: given.values.map(withoutTextMark) };
      const kept = unreadable.size > 0 && unreadable.get(toPolicyCsv([bareRow(line)]));
      if (kept) return void rows.push(kept);
      for (const row of isStoredForm(line) ? [storedRow(line)] : convert(line)) {
        const entry = decode({
          id: 0,
          ptype: row.ptype,
          values: row.values,
          reason: null,
          source: null,
        });
        if ("problem" in entry) throw new Error(entry.problem);
        storedTenant(schema, tenantName(entry.tenant) ?? undefined);
        if (tenant !== ANY && entry.tenant !== tenant) {
          const its = entry.tenant === ANY ? "every tenant" : quoted(tenantName(entry.tenant));
          throw new Error(
            `it is for ${its}, and this import is for ${quoted(tenantName(tenant))} only.`,
          );
        }
        rows.push(line.notes ? withNotes(row, line.notes) : row);
      }
    });
  });
  faults.throwIfAny();
  for (const [kind, read] of Object.entries(names.readAs)) {
    if (read.size > 0) warn(`Read as ${kind}: ${listInWords([...read].map(quoted), "and")}.`);
  }
  return rows;
}

/** What the meaning of one line depends on in the others. */
async function survey(lines: Lines, { lookUp }: ImportOptions) {
  const names = new BareNames();
  let [hasRows, hasTenantColumn, hasRecordObjects] = [false, false, false];
  await forEachYielding(lines("first"), (line) => {
    if (!line) return;
    const { ptype, values } = line;
    names.note(line);
    hasRows = true;
    hasTenantColumn ||= values.length === (ptype === "g" ? 3 : 6);
    hasRecordObjects ||= ptype === "p" && values.length < 6 && /.\//.test(values[1] ?? "");
  });
  // With "replace", an empty file would delete everything.
  if (!hasRows) throw badRequest("The file holds no rule and no membership.");
  const { bare } = names;
  if (bare.length > 0) await inSlices(names.resolving(await lookUp(bare)));
  return { names, hasTenantColumn, hasRecordObjects };
}

function bareRow({ ptype, values }: Pick<RowContent, "ptype" | "values">): RowContent {
  return {
    ptype: ptype.toLowerCase(),
    values: values.map((it) => it.trim()),
    reason: null,
    source: null,
  };
}

function isStoredForm({ ptype, values }: PolicyLine): boolean {
  if (ptype === "p") return values.length === 6;
  return ptype === "g" && values.length === 3 && values.slice(0, 2).every(hasPrefix);
}

function storedRow({ ptype, values }: PolicyLine): RowContent {
  const [first = "", second = "", third = "", action = "", condition = "", effect = ""] = values;
  // A spreadsheet turns `true` into TRUE.
  const test = /^(true|false)$/i.test(condition) ? condition.toLowerCase() : condition;
  const next = ptype === "g" ? withLowerPrefix(second) : second;
  return {
    ptype,
    values: [withLowerPrefix(first), next, third, action, test, effect.toLowerCase()],
    reason: null,
    source: null,
  };
}

function withNotes(row: RowContent, notes: Record<string, string>): RowContent {
  const read = (name: string, maxLength: number): string | null => {
    const text = notes[name]?.replace(/(%[\dA-F]{2})+/g, decodeURIComponent);
    return text ? assertStorable(name, text, maxLength) : null;
  };
  return {
    ...row,
    reason: read("reason", MAX_REASON_LENGTH),
    source: read("source", MAX_NAME_LENGTH),
  };
}

function shapeFault(ptype: string, values: readonly string[]): string {
  if (ptype === "g")
    return `a membership has a member, a role and maybe a tenant. This has ${values.length} values.`;
  if (ptype !== "p") return `the model has no rows of type ${quoted(ptype)}.`;
  return `a rule has six values, or a subject, an object, an action and maybe an effect. This has ${values.length}.`;
}
