import { granteeOf, type Member } from "../core/catalog/keys.ts";
import { granteesIn } from "../core/rules/columns.ts";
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

/** The names in a file that do not say whether they are a user or a role. */
export function bareNamesIn(lines: readonly PolicyLine[]): string[] {
  const names = lines.flatMap(granteesIn);
  return [...new Set(names)].filter((name) => name && !hasPrefix(name));
}

/** Tells users from roles in a file that, like most of Casbin's, has one namespace for both. */
export class BareNames {
  readonly readAs = {
    roles: new Set<string>(),
    "new roles": new Set<string>(),
    users: new Set<string>(),
  };
  readonly #withMembers = new Set<string>();
  readonly #withRules = new Set<string>();
  /** The names that a deny in the file binds, directly or through roles. */
  readonly #denied = new Set<string>();

  constructor(
    lines: readonly PolicyLine[],
    private readonly known: KnownNames,
  ) {
    const members = new Map<string, string[]>();
    for (const { ptype, values } of lines) {
      const [first = "", second = ""] = values;
      if (ptype === "g") {
        const role = withoutRolePrefix(second);
        this.#withMembers.add(role);
        if (!members.has(role)) members.set(role, []);
        members.get(role)!.push(withoutRolePrefix(first));
        continue;
      }
      if (!hasPrefix(first)) this.#withRules.add(first);
      if (values.at(-1)?.toLowerCase() === "deny") this.#denied.add(withoutRolePrefix(first));
    }
    for (const name of this.#denied)
      for (const member of members.get(name) ?? []) this.#denied.add(member);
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
      name,
    );
    return kind === "role" ? { role: name } : { user: name };
  }

  /** Whether a name is one of the policy's roles and a user's id, and so a deny on it binds both. */
  isBoth(name: string): boolean {
    return this.known.roles.has(name) && this.known.users.has(name);
  }

  #kindOf(name: string, place: "subject" | "member"): "role" | "user" {
    const [isRole, isUser] = [this.known.roles.has(name), this.known.users.has(name)];
    const hasMembers = this.#withMembers.has(name);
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
