import { badRequest } from "../errors.ts";
import { exactNumber } from "../snapshot/exact-number.ts";
import { quoted } from "../utilities/suggest.ts";
import { audienceIn, audienceKey, AUDIENCES, type Audience } from "./audiences.ts";
import { canonicalUuid } from "./column-kinds.ts";
import type { Resource, Schema } from "./types.ts";

/** In a stored column: every tenant, resource, action or (for a deny) user. */
export const ANY = "*";

export const MAX_NAME_LENGTH = 200;

/** Who a rule or a membership is for. */
export type Grantee = { role: string } | { user: string };

/** Who can have a role: those, or a service account, which is no user. */
export type Member = Grantee | { service: string };

/** Who can have a rule: those, or an audience. */
export type RuleGrantee = Member | { audience: Audience };

/** The subject of a caller who is not signed in. No row can name it. */
export const VISITOR = "visitor";

// Unicode keeps this character out of text, so no user's id starts with it.
const SERVICE_MARK = "\uFFFF";

/** A service account's name, as an id among those of users. */
export function serviceId(name: string): string {
  return SERVICE_MARK + name;
}

export function serviceIn(id: string): string | undefined {
  return id.startsWith(SERVICE_MARK) ? id.slice(1) : undefined;
}

// The set is fixed, not a Unicode category, so that keys do not change with the Node version.
const UNSAFE = /[^\w.@:\u{a1}-\u{10ffff}-]|\s/gu;
const PLAIN = /^[\w.@:-]+$/;

export function percentEncode(character: string): string {
  const code = character.charCodeAt(0);
  if (code > 127) return encodeURIComponent(character);
  return `%${code.toString(16).toUpperCase().padStart(2, "0")}`;
}

/** Escapes a name, so that neither the matcher nor Casbin's CSV reader finds any meaning in it. */
export function escapeName(name: string): string {
  return PLAIN.test(name) ? name : name.replace(UNSAFE, percentEncode);
}

/** The name behind a key, or nothing if `escapeName` would never write this key. */
export function unescapeName(key: string): string | undefined {
  if (PLAIN.test(key)) return key;
  try {
    const name = decodeURIComponent(key);
    return name !== "" && escapeName(name) === key ? name : undefined;
  } catch {
    return undefined;
  }
}

/** Refuses text that PostgreSQL would reject or silently change. */
export function assertStorable(what: string, text: unknown, maxLength: number): string {
  if (typeof text !== "string" || text === "") throw badRequest(`The ${what} must be some text.`);
  if (text.length > maxLength) throw badRequest(`The ${what} is over ${maxLength} characters.`);
  if (!isStorable(text)) throw badRequest(`The ${what} ${quoted(text)} is not valid text.`);
  return text;
}

export function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes("\0");
}

/** Checks a name that is about to be stored, and escapes it. */
export function storedName(what: string, name: unknown): string {
  return escapeName(assertStorable(what, name, MAX_NAME_LENGTH));
}

export function userKey(id: string): string {
  const service = serviceIn(id);
  return service === undefined ? `user:${escapeName(id)}` : `service:${escapeName(service)}`;
}

export function granteeKey(grantee: RuleGrantee): string {
  // These two come first, since a listing gives each an older field too.
  if ("audience" in grantee) {
    if (AUDIENCES.includes(grantee.audience)) return audienceKey(grantee.audience);
    throw badRequest(`An audience is one of ${AUDIENCES.join(", ")}.`);
  }
  if ("service" in grantee) return `service:${storedName("service account", grantee.service)}`;
  if ("role" in grantee === "user" in grantee) throw badRequest("Name one role or one user.");
  return "role" in grantee
    ? `role:${storedName("role", grantee.role)}`
    : `user:${storedName("user id", grantee.user)}`;
}

export function granteeOf(key: string): RuleGrantee | undefined {
  const audience = audienceIn(key);
  if (audience) return { audience };
  const name = unescapeName(key.slice(key.indexOf(":") + 1));
  if (name === undefined) return undefined;
  if (isRoleKey(key)) return { role: name };
  if (isServiceKey(key)) return { service: name };
  return isUserKey(key) ? { user: name } : undefined;
}

/** The id in a stored name such as `user:42`. For a service account, it is what `serviceId` gives. */
export function userIdIn(key: string | null | undefined): string | undefined {
  const grantee = granteeOf(key ?? "");
  if (grantee && "service" in grantee) return serviceId(grantee.service);
  return grantee && "user" in grantee ? grantee.user : undefined;
}

export function isServiceKey(key: string): boolean {
  return key.startsWith("service:");
}

export function isUserKey(key: string): boolean {
  return key.startsWith("user:");
}

export function isRoleKey(key: string): boolean {
  return key.startsWith("role:");
}

export function tenantKey(tenant: string | null | undefined): string {
  return tenant === undefined || tenant === null ? ANY : escapeName(tenant);
}

/** The tenant behind a key that is known to be sound, or null for every tenant. */
export function tenantName(key: string): string | null {
  return key === ANY ? null : unescapeName(key)!;
}

/** Where two entries both hold: in the narrower tenant, or nowhere. */
export function overlapOf(a: string, b: string): string | undefined {
  return a === ANY ? b : b === ANY || b === a ? a : undefined;
}

export function recordKey(resource: string, id: string | number): string {
  return `${resource}/${escapeName(String(id))}`;
}

/** A key's field or a tenant as conditions hold it, or nothing if no such column could hold it. */
export function typedKey(text: string, type: string | undefined): string | number | undefined {
  if (type === "bigint") {
    const fits = /^(0|-?[1-9]\d{0,18})$/.test(text) && isInt64(BigInt(text));
    return fits ? exactNumber(text) : undefined;
  }
  if (type !== "integer") return text;
  return Number.isSafeInteger(Number(text)) && String(Number(text)) === text
    ? Number(text)
    : undefined;
}

function isInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

/** A tenant as this resource's rows give it, or nothing if none of them can be this tenant's. */
export function typedTenant(
  resource: Resource,
  text: string,
): string | number | bigint | undefined {
  const { type, column } = resource.attributes.get(resource.tenant ?? "") ?? {};
  const key = column === "uuid" && canonicalUuid(text) !== text ? undefined : typedKey(text, type);
  return type === "bigint" && key !== undefined ? BigInt(key) : key;
}

/** Whether this is a tenant's uuid in another spelling than its records have. */
export function isMisspelledTenant({ resources }: Schema, text: string): boolean {
  if ((canonicalUuid(text) ?? text) === text) return false;
  return [...resources.values()].some(
    (it) => it.attributes.get(it.tenant ?? "")?.column === "uuid",
  );
}

/** A membership's domain is its tenant, and after a `~` the time when it ends. */
export function domainOf(tenant: string, until: number): string {
  return until === Infinity ? tenant : `${tenant}~${until}`;
}

export function splitDomain(domain: string): { tenant: string; time: number } {
  const [, tenant = domain, time] = /^(.*)~(\d{1,15})$/s.exec(domain) ?? [];
  return { tenant, time: time === undefined ? Infinity : Number(time) };
}
