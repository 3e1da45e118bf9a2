// What a Casbin user types, in the spelling that the table stores. What could mean two things is refused.
import { audienceIn } from "../../../core/catalog/audiences.ts";
import {
  ANY,
  assertStorable,
  domainOf,
  granteeKey,
  granteeOf,
  splitDomain,
  storedName,
  unescapeName,
} from "../../../core/catalog/keys.ts";
import { knownActions } from "../../../core/catalog/lookup.ts";
import type { Schema } from "../../../core/catalog/types.ts";
import { badRequest } from "../../../core/errors.ts";
import { rowDecoder } from "../../../core/rules/decode.ts";
import { encodeRule, storedTenant } from "../../../core/rules/encode.ts";
import { quoted } from "../../../core/utilities/suggest.ts";
import type { Line } from "../lines.ts";

const PREFIXED = /^(user|role|service):(.*)$/s;
/** Past any condition that the parser takes. */
const MAX_VALUE_LENGTH = 100_000;

const RULE_SHAPE =
  'A rule is (subject, tenant, object, action), then perhaps "deny", or a condition and an effect: ("role:editor", "acme", "posts", "edit"). The tenant "*" stands for all.';
const MEMBERSHIP_SHAPE =
  'A membership is (member, role, tenant): ("user:alice", "role:editor", "acme"). The tenant "*" stands for all.';

/** Whether a subject lacks its `user:` or `role:`. */
export function isBare(name: unknown): name is string {
  return typeof name === "string" && name !== "" && !PREFIXED.test(name) && !audienceIn(name);
}

export class Spelling {
  readonly #decode: ReturnType<typeof rowDecoder>;

  constructor(
    private readonly schema: Schema,
    /** Whether there is such a user or role, by its stored name. */
    private readonly exists: (key: string) => boolean,
  ) {
    this.#decode = rowDecoder(schema);
  }

  /** A bare name that is nobody's matches no row, but must not be given one. */
  subject(name: string, { isNew = false } = {}): string {
    if (!isBare(name)) return prefixedKey(name);
    if (name === ANY)
      throw badRequest('For everyone, write "*:members", "*:signedIn" or "*:anyone".');
    const [user, role] = [granteeKey({ user: name }), granteeKey({ role: name })];
    const [isUser, isRole] = [this.exists(user), this.exists(role)];
    if (isUser !== isRole || (!isUser && !isNew)) return isRole ? role : user;
    const problem = isUser ? "Both a user and a role are" : "No active user and no role is";
    throw badRequest(
      `${problem} called ${quoted(name)}. Write ${quoted(user)} or ${quoted(role)}.`,
    );
  }

  /** For a place that takes one kind alone. A service account counts as a user. */
  only(kind: "user" | "role", name: string): string {
    const key = isBare(name) ? `${kind}:${storedName(kind, name)}` : prefixedKey(name);
    if (!audienceIn(key) && key.startsWith("role:") === (kind === "role")) return key;
    throw badRequest(`${quoted(name)} is not a ${kind}.`);
  }

  tenant(name: string): string {
    if (name === ANY) return ANY;
    return storedTenant(this.schema, unescaped(assertStorable("tenant", name, MAX_VALUE_LENGTH)));
  }

  /** A whole line, checked against the catalog. */
  line(ptype: string, given: readonly string[], options?: { isNew: boolean }): Line {
    assertValues(ptype, given);
    const [subject = "", ...rest] = ptype === "p" ? this.#wholeRule(given) : this.#wholeLink(given);
    const values = [
      this.subject(subject, options),
      ...this.#spelled(ptype, ["", ...rest]).slice(1),
    ];
    const problem = this.#problemIn(ptype, values);
    if (problem === undefined) return { ptype, values };
    // The fault may be in another value, or the condition be meant as a stored one.
    const isWritten = ptype === "p" && !/\br\.(sub|obj|ctx)\./.test(values[4]!);
    if (isWritten && this.#problemIn(ptype, values.with(4, "true")) === undefined)
      return { ptype, values: values.with(4, this.#storedCondition(values)) };
    throw badRequest(problem);
  }

  /** A filter's values from the first column on. An empty one matches anything. */
  filter(ptype: string, index: number, given: readonly string[]): Line {
    assertValues(ptype, given);
    const width = ptype === "p" ? 6 : 3;
    if (!Number.isInteger(index) || index < 0 || index + given.length > width)
      throw badRequest(`A filter's values must lie within the ${width} of a "${ptype}" line.`);
    return { ptype, values: this.#spelled(ptype, [...Array<string>(index).fill(""), ...given]) };
  }

  /** The values after a rule's subject, as `deletePermission` takes them. */
  permission(given: readonly string[]): readonly string[] {
    const isObject = (text: unknown): boolean =>
      this.schema.resources.has(String(text).split("/")[0]!);
    if (!isObject(given[0]) || isObject(given[1])) return given;
    if (!this.schema.hasTenants) return [ANY, ...given];
    throw badRequest(
      'A permission starts with its tenant, or "" for any: ("acme", "posts", "edit").',
    );
  }

  #spelled(ptype: string, values: readonly string[]): string[] {
    const domain = (text: string): string => {
      const { tenant, time } = splitDomain(text);
      return domainOf(this.tenant(tenant), time);
    };
    const subject = (text: string): string => this.subject(text);
    const columns: ((text: string) => string)[] =
      ptype === "p"
        ? [subject, (text) => this.tenant(text), objectKey]
        : [subject, (text) => this.only("role", text), domain];
    return values.map((text, at) => text && (columns[at]?.(text) ?? text));
  }

  #wholeRule(given: readonly string[]): readonly string[] {
    if (given.length === 6) return given;
    const last = given.at(-1)!;
    const hasEffect =
      ["allow", "deny"].includes(last) && !knownActions(this.schema, undefined).has(last);
    const target = hasEffect ? given.slice(0, -1) : [...given];
    // Taking a missing tenant for all of them would give far more than was meant.
    if (target.length === 3 && !this.schema.hasTenants) target.splice(1, 0, ANY);
    if (target.length !== 4) throw badRequest(RULE_SHAPE);
    return [...target, "true", hasEffect ? last : "allow"];
  }

  #wholeLink(given: readonly string[]): readonly string[] {
    if (given.length === 2 && !this.schema.hasTenants) return [...given, ANY];
    if (given.length !== 3) throw badRequest(MEMBERSHIP_SHAPE);
    return given;
  }

  #problemIn(ptype: string, values: string[]): string | undefined {
    const decoded = this.#decode({ id: 0, ptype, values, reason: null, source: null });
    return "problem" in decoded ? decoded.problem : undefined;
  }

  /** From a condition as `definePolicy` and the console write it. */
  #storedCondition([subject, , object, action, when, effect]: string[]): string {
    const rule = { to: granteeOf(subject!)!, resource: object!.split("/")[0]!, action: action! };
    return encodeRule(this.schema, { ...rule, when: when!, effect: effect as "allow" }).values[4]!;
  }
}

function assertValues(ptype: string, values: readonly string[]): void {
  if (ptype !== "p" && ptype !== "g")
    throw badRequest(`The row type ${quoted(ptype)} is neither "p" nor "g".`);
  if (!Array.isArray(values)) throw badRequest("A line is a list of values.");
  for (const value of values) if (value !== "") assertStorable("value", value, MAX_VALUE_LENGTH);
}

/** Text that is a stored name already, as `getPolicy` gives it, is not encoded again. */
function unescaped(text: string): string {
  return unescapeName(text) ?? text;
}

function prefixedKey(name: string): string {
  assertStorable("subject", name, MAX_VALUE_LENGTH);
  const [, kind, rest] = PREFIXED.exec(name) ?? [];
  return kind ? `${kind}:${storedName(kind, unescaped(rest!))}` : name;
}

function objectKey(object: string): string {
  const [, resource, id] = /^([^/]*)\/(.*)$/s.exec(object) ?? [];
  return id === undefined ? object : `${resource}/${storedName("record id", unescaped(id))}`;
}
