import { granteeOf, isStorable, MAX_NAME_LENGTH, type Member } from "../core/catalog/keys.ts";
import { granteesIn } from "../core/rules/columns.ts";
import { textSharer } from "../core/utilities/shared-text.ts";
import type { Steps } from "../core/utilities/steps.ts";
import { quoted } from "../core/utilities/suggest.ts";
import type { PolicyLine } from "./read-lines.ts";

export type KnownNames = Record<"roles" | "users", ReadonlySet<string>>;

const PREFIX = /^(user|role|service):/i;

export function hasPrefix(name: string): boolean {
  return PREFIX.test(name);
}

export function withLowerPrefix(name: string): string {
  return name.replace(PREFIX, (prefix) => prefix.toLowerCase());
}

function withoutRolePrefix(name: string): string {
  return name.replace(/^role:/i, "");
}

/** Tells users from roles in a file that, like most of Casbin's, has one namespace for both. */
export class BareNames {
  readonly readAs = {
    roles: new Set<string>(),
    "new roles": new Set<string>(),
    users: new Set<string>(),
  };
  readonly #withRules = new Set<string>();
  /** The names that a deny in the file binds, directly or through roles. */
  readonly #denied = new Set<string>();
  readonly #members = new Map<string, string[]>();
  readonly #bare = new Set<string>();
  readonly #share = textSharer();
  private known: KnownNames = { roles: new Set(), users: new Set() };

  /** Every line of the file comes here first. */
  note(line: PolicyLine): void {
    const { ptype, values } = line;
    for (const name of granteesIn(line)) {
      if (name && !hasPrefix(name) && isStorable(name) && name.length <= MAX_NAME_LENGTH)
        this.#bare.add(this.#share(name));
    }
    const [first = "", second = ""] = values;
    const nameIn = (text: string): string => this.#share(withoutRolePrefix(text));
    if (ptype === "g") {
      const [member, role] = [nameIn(first), nameIn(second)];
      if (!this.#members.get(role)?.push(member)) this.#members.set(role, [member]);
      return;
    }
    if (!hasPrefix(first)) this.#withRules.add(this.#share(first));
    if (values.at(-1)?.toLowerCase() === "deny") this.#denied.add(nameIn(first));
  }

  /** The names that do not say whether they are a user or a role. */
  get bare(): string[] {
    return [...this.#bare];
  }

  /** Comes after the last `note`, with what the bare names are known as. */
  *resolving(known: KnownNames): Steps {
    this.known = known;
    for (const name of this.#denied) {
      for (const member of this.#members.get(name) ?? []) this.#denied.add(member);
      yield;
    }
  }

  granteeOf(name: string, place: "subject" | "member" | "role"): Member {
    if (hasPrefix(name)) {
      const key = withLowerPrefix(name);
      const [kind, ...rest] = key.split(":");
      return (granteeOf(key) ?? { [kind!]: rest.join(":") }) as Member;
    }
    if (name.includes("*"))
      throw new Error(`${quoted(name)} has no exact meaning. Name one role or one user.`);
    const kind = place === "role" ? "role" : this.#kindOf(name, place);
    this.readAs[kind === "user" ? "users" : this.known.roles.has(name) ? "roles" : "new roles"].add(
      this.#share(name),
    );
    return kind === "role" ? { role: name } : { user: name };
  }

  /** Whether a name is one of the policy's roles and a user's id, and so a deny on it binds both. */
  isBoth(name: string): boolean {
    return this.known.roles.has(name) && this.known.users.has(name);
  }

  #kindOf(name: string, place: "subject" | "member"): "role" | "user" {
    const [isRole, isUser] = [this.known.roles.has(name), this.known.users.has(name)];
    const hasMembers = this.#members.has(name);
    // To Casbin the two are one, so a deny that was read as the role's would miss the user.
    const isDeniedToBoth = isRole && place === "subject";
    const missesUser = (isRole || hasMembers) && this.#denied.has(name) && !isDeniedToBoth;
    if (isUser && (missesUser || (isRole && place === "member" && !hasMembers))) {
      throw new Error(
        `${quoted(name)} is a role and a user's id. Write role:${name} or user:${name}.`,
      );
    }
    if (isRole || hasMembers) return "role";
    if (isUser) return "user";
    if (place === "subject" || this.#withRules.has(name)) return "role";
    throw new Error(`there is no active user or role ${quoted(name)}. Write a user's id.`);
  }
}
