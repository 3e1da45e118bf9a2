import { CATALOG_NAME } from "../catalog/define/define-catalog.ts";
import { ANY, escapeName, isRoleKey, overlapOf, recordKey, unescapeName } from "../catalog/keys.ts";
import { knownActions } from "../catalog/lookup.ts";
import { typedId } from "../catalog/record-id.ts";
import type { Schema } from "../catalog/types.ts";
import type { DecodedRow, DecodedRows } from "./decode.ts";
import { foreignCoverage, isAligned, isForeignDeny } from "./foreign-layouts.ts";
import type { CheckedLink, CheckedRule, Row } from "./types.ts";

/**
 * The deny rules that stand in for unreadable rows. Such a row never grants. If it could be a
 * deny, each column that cannot be read is taken at its widest, and the condition as true.
 */
export function standInsFor(schema: Schema, decoded: DecodedRows): CheckedRule[] {
  return decoded.unreadable.flatMap(({ row }) =>
    isLink(row) ? deniesBehindLink(row, decoded, schema) : widenedDenies(schema, row),
  );
}

/** The one tenant that an unreadable row can affect, or `*`. */
export function tenantOfUnreadable(schema: Schema, row: Row): string {
  const values = cleaned(row);
  if (isLink(row)) return tenantFor(schema, values[2]?.replace(/~[^~]*$/, ""));
  const isOurs = isAligned(schema, values) && !isForeignDeny(schema, values);
  return tenantFor(schema, isOurs ? values[1] : undefined);
}

function tenantFor(schema: Schema, text: string | undefined): string {
  return (text && schema.hasTenants && keyFor(text)) || ANY;
}

/** The tenant of any row, readable or not. */
export function tenantOfEntry(schema: Schema, entry: DecodedRow): string {
  return "problem" in entry ? tenantOfUnreadable(schema, entry.row) : entry.tenant;
}

function isLink(row: Row): boolean {
  return /^\s*g/i.test(row.ptype);
}

function cleaned(row: Row): string[] {
  return row.values.map((value) => value.trim().replace(/^"(.*)"$/s, "$1"));
}

/** The key that a name meant, unless it is empty or looks like a pattern or a list. */
function keyFor(text: string): string | undefined {
  if (text === "" || /[*,()]/.test(text)) return undefined;
  return unescapeName(text) === undefined ? escapeName(text) : text;
}

function subjectsFor(text: string): string[] {
  const [, kind, name = ""] = /^(?:(user|role|service):)?(.*)$/is.exec(text) ?? [];
  const kinds = kind ? [kind.toLowerCase()] : ["user", "role"];
  const key = keyFor(name.trim());
  return key === undefined ? [ANY] : kinds.map((it) => `${it}:${key}`);
}

/** A catalog name in another letter case, `*` for a pattern, or nothing for a name that is gone. */
function nameFor(text: string, known: Iterable<string>): string | undefined {
  if (!CATALOG_NAME.test(text)) return ANY;
  const matches = [...known].filter((name) => name.toLowerCase() === text.toLowerCase());
  return matches.length > 1 ? ANY : matches[0];
}

/** What a row denies in each layout that it could have. */
function widenedDenies(schema: Schema, row: Row): CheckedRule[] {
  const values = cleaned(row);
  if (values[5]?.toLowerCase() === "allow") return [];
  // With no effect column, as in Casbin's three-column style, only the word makes it a deny.
  const ours = isAligned(schema, values) ? alignedDenies(schema, row, values) : [];
  if (!isForeignDeny(schema, values)) return ours;
  const { subjects, resources } = foreignCoverage(schema, values);
  const theirs = [...new Set(subjects.flatMap(subjectsFor))].flatMap((subject) =>
    resources.map((resource) =>
      standIn(row, { subject, tenant: ANY, resource, action: ANY, record: undefined }),
    ),
  );
  return [...ours, ...theirs];
}

/** The action may have been written before the object. */
function alignedDenies(schema: Schema, row: Row, values: string[]): CheckedRule[] {
  const [subject = "", tenant = "", third = "", fourth = ""] = values;
  const isObject = (text: string): boolean => schema.resources.has(text.split("/")[0]!);
  const inOrder = deniesOf(schema, row, values);
  if (isObject(third) || !isObject(fourth)) return inOrder;
  return [...inOrder, ...deniesOf(schema, row, [subject, tenant, fourth, third])];
}

function deniesOf(schema: Schema, row: Row, values: string[]): CheckedRule[] {
  const [subject = "", tenantText, object = "", actionText = ""] = values;
  const tenant = tenantFor(schema, tenantText);
  const denyAll = (resource: string, action: string, record?: string | number): CheckedRule[] =>
    subjectsFor(subject).map((key) =>
      standIn(row, { subject: key, tenant, resource, action, record }),
    );

  const [resourceText = "", key] = object.split("/");
  const resourceName = nameFor(resourceText, schema.resources.keys());
  if (resourceName === undefined) return [];
  const resource = schema.resources.get(resourceName);
  const known = knownActions(schema, resource);
  const action = nameFor(actionText, known);
  if (action === undefined) return [];
  const id = key !== undefined && object === `${resourceText}/${key}` && unescapeName(key);
  const onRecord = id && resource?.actions.some((it) => action === ANY || it === action);
  const record = onRecord ? typedId(resource!, id) : undefined;
  return denyAll(resourceName, action, record);
}

/** Each way in which an unreadable membership could have been meant. */
function readingsOf(schema: Schema, row: Row): Link[] {
  const [from = "", to = ""] = cleaned(row);
  const tenant = tenantOfUnreadable(schema, row);
  return subjectsFor(from).flatMap((member) =>
    subjectsFor(to).map((role) => ({ member, role, tenant })),
  );
}

type Link = Pick<CheckedLink, "member" | "role" | "tenant">;

/** An unreadable membership gives its member the role's deny rules, and none of its grants. */
function deniesBehindLink(row: Row, decoded: DecodedRows, schema: Schema): CheckedRule[] {
  const unreadable = decoded.unreadable.map((it) => it.row);
  const links = [
    ...decoded.links,
    ...unreadable.filter(isLink).flatMap((it) => readingsOf(schema, it)),
  ];
  const denies = [
    ...decoded.rules.filter((rule) => rule.deny),
    ...unreadable.filter((it) => !isLink(it)).flatMap((it) => widenedDenies(schema, it)),
  ];
  const isHeld = (key: string, role: string): boolean =>
    key === role || (role === ANY && isRoleKey(key));

  const reached = new Map(readingsOf(schema, row).map((link) => [JSON.stringify(link), link]));
  for (const { member, role, tenant } of reached.values()) {
    for (const next of links) {
      const where = isHeld(next.member, role) && overlapOf(tenant, next.tenant);
      const further = where && { member, role: next.role, tenant: where };
      if (further) reached.set(JSON.stringify(further), further);
    }
  }
  return [...reached.values()].flatMap(({ member: subject, role, tenant: within }) =>
    denies.flatMap((rule): CheckedRule[] => {
      const tenant = isHeld(rule.subject, role) && overlapOf(within, rule.tenant);
      if (!tenant) return [];
      const values = [subject, tenant, ...rule.row.values.slice(2)];
      return [{ ...rule, subject, tenant, row: { ...rule.row, id: row.id, values } }];
    }),
  );
}

type Coverage = Pick<CheckedRule, "subject" | "tenant" | "resource" | "action" | "record">;

function standIn({ id }: Row, coverage: Coverage): CheckedRule {
  const { subject, tenant, resource, action, record } = coverage;
  const object = record === undefined ? resource : recordKey(resource, record);
  const values = [subject, tenant, object, action, "true", "deny"];
  const reason = "This is blocked by a rule that cannot be read. Ask an administrator.";
  return {
    ...coverage,
    deny: true,
    condition: true,
    row: { id, ptype: "p", values, reason, source: null },
  };
}
