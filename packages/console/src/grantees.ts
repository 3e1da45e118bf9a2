import type { Entry, Outputs } from "./client.ts";

export type Audience = Outputs["matrix"]["audiences"][number];

/** From the narrowest to the widest. */
export const AUDIENCES: Record<Audience, string> = {
  members: "Every member",
  signedIn: "Everyone signed in",
  anyone: "Anyone",
};

/** Whom a rule or a membership is for. An audience has no id. */
export interface Grantee {
  kind: "role" | "user" | "service" | Audience;
  id?: string;
}

/** A listing gives an audience a `role` too, and a service account a `user`, so the order matters. */
export function granteeOf(listed: NonNullable<Entry["rule"]>["to"]): Grantee {
  if ("audience" in listed) return { kind: listed.audience };
  if ("service" in listed) return { kind: "service", id: listed.service };
  return "role" in listed ? { kind: "role", id: listed.role } : { kind: "user", id: listed.user };
}

export function isAudience(kind: Grantee["kind"]): kind is Audience {
  return kind in AUDIENCES;
}

/** Who is in an audience, in one line. `place` is the app's word for a tenant, if it has tenants. */
export function audienceInWords(audience: Audience, place: string | undefined): string {
  if (audience === "members") return `Everyone who belongs to the ${place}, whatever their role.`;
  if (audience === "anyone")
    return "An allow lets in people from outside, even without signing in.";
  return place
    ? "An allow lets in people from outside, if they have an account."
    : "An allow lets in everyone who has an account, even with no role.";
}
