import * as navigation from "#next-navigation";
import type { GrantlineError } from "../../core/errors.ts";

let hasWarned = false;

/** Throws the signal on which the App Router shows the page for a refusal, if it has one. */
export function interrupt({ code, message }: GrantlineError, signInPath: string): void {
  if (code === "UNAUTHORIZED") navigation.redirect(signInPath);
  if (code === "NOT_FOUND") navigation.notFound();
  if (code !== "FORBIDDEN") return;
  try {
    // By name, a bundler would refuse the import where Next.js lacks it.
    (Reflect.get(navigation, "forbidden") as (() => never) | undefined)?.();
  } catch (signal) {
    // The digest is all that Next.js passes to the browser. ForbiddenBoundary reads the reason back.
    if (signal instanceof Error && "digest" in signal) {
      signal.digest = `${String(signal.digest)};${message}`;
      throw signal;
    }
  }
  if (!hasWarned)
    console.warn(
      "[grantline] A refused page shows as 404. A 403 page needs Next.js 15.1 or later, with experimental.authInterrupts.",
    );
  hasWarned = true;
  navigation.notFound();
}
