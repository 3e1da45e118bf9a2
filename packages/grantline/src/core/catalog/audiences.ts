/** Callers who need no row each. None of them is a role, and none makes anyone a member. */
export type Audience = "members" | "signedIn" | "anyone";

/** From the narrowest to the widest. */
export const AUDIENCES: readonly Audience[] = ["members", "signedIn", "anyone"];

// No name can hold a `*`, and release 0.1 takes such a deny as one for everyone.
export function audienceKey(audience: Audience): string {
  return `*:${audience}`;
}

export const MEMBERS = audienceKey("members");
export const SIGNED_IN = audienceKey("signedIn");
export const ANYONE = audienceKey("anyone");

export function audienceIn(key: string): Audience | undefined {
  return key[0] === "*" ? AUDIENCES.find((it) => audienceKey(it) === key) : undefined;
}

/** Whether a rule for this subject reaches callers from outside the tenant. */
export function admitsOutsiders(key: string): boolean {
  return key === ANYONE || key === SIGNED_IN;
}

export const AUDIENCE_WORDS: Record<Audience, string> = {
  members: "Every member",
  signedIn: "Everyone signed in",
  anyone: "Anyone",
};
