import path from "node:path";
import { Question } from "../question.ts";
import { urlOf, type AppLayout } from "./layout.ts";
import { exportInWords, type Chosen, type Exported, type Module } from "./modules.ts";

/** `authOptions` of next-auth 4, or `auth` of next-auth 5 or of better-auth. */
export interface Session extends Exported {
  library: "next-auth 4" | "next-auth 5" | "better-auth";
}

const EXPORTS_AUTH = /^export\s+(?:const\s+auth\b|(?:const\s+)?\{(?:[^}]*,)?\s*auth\s*[,}])/m;
const USES_BETTER_AUTH = /\bauth\.(api\.getSession|handler)\b|\bto(NextJs|Node)Handler\(auth\b/;

export function findSession(
  root: string,
  modules: readonly Module[],
  flag: string | undefined,
): Chosen<Session> | undefined {
  const own = modules.flatMap(sessionIn);
  const found = own.length > 0 ? own : sessionsFromElsewhere(modules);
  const named = found.find(
    (it) =>
      [it.file, exportInWords(root, it)].some((name) => name === flag) ||
      (flag !== undefined && it.file === path.resolve(root, flag)),
  );
  if (named || (flag === undefined && found.length < 2)) return named ?? found[0];
  if (found.length === 0)
    throw new Error("--session names a module, but none sets up next-auth or better-auth.");
  throw new Question(
    "Which module has the users' session?",
    found.map((it) => ({ flags: ["--session", exportInWords(root, it)], label: it.why })),
  );
}

function sessionIn({ file, text }: Module): Chosen<Session>[] {
  const [, better] =
    /^export\s+(?:const\s+(\w+)[^=;]*=|default)\s*betterAuth\(/m
      .exec(text)
      ?.map((it) => it ?? "default") ?? [];
  if (better)
    return [{ file, name: better, library: "better-auth", why: "it sets up better-auth" }];
  if (!text.includes("next-auth")) return [];
  const [, options] =
    /^export\s+const\s+(authOptions|\w+(?=\s*:\s*(?:Next)?AuthOptions\b))/m.exec(text) ?? [];
  if (options)
    return [{ file, name: options, library: "next-auth 4", why: "it has next-auth 4's options" }];
  const isVersion5 = EXPORTS_AUTH.test(text) && /\bNextAuth\(/.test(text);
  return isVersion5
    ? [{ file, name: "auth", library: "next-auth 5", why: "it sets up next-auth 5" }]
    : [];
}

/** In a workspace, another package sets the library up, and only the app's use of it tells which it is. */
function sessionsFromElsewhere(modules: readonly Module[]): Chosen<Session>[] {
  const packagesGiving = (name: string): string[] => {
    const taking = new RegExp(
      String.raw`^(?:import|export)\s+\{[^}]*\b${name}\b[^}]*\}\s+from\s+["'](@[\w.-]+/[\w./-]+|[a-z][\w.-]*)["']`,
      "m",
    );
    return [...new Set(modules.flatMap(({ text }) => taking.exec(text)?.[1] ?? []))];
  };
  const from = (files: string[], name: string, library: Session["library"]): Chosen<Session>[] =>
    files.map((file) => ({ file, name, library, why: `the app uses it as ${library}'s` }));

  if (modules.some(({ text }) => USES_BETTER_AUTH.test(text))) {
    const local = modules.filter(({ text }) => EXPORTS_AUTH.test(text)).map(({ file }) => file);
    return from(local.length > 0 ? local : packagesGiving("auth"), "auth", "better-auth");
  }
  const withHandlers = packagesGiving("handlers");
  return [
    ...from(packagesGiving("authOptions"), "authOptions", "next-auth 4"),
    ...from(
      packagesGiving("auth").filter((it) => withHandlers.includes(it)),
      "auth",
      "next-auth 5",
    ),
  ];
}

/** Where a guarded page sends someone who is not signed in. */
export function signInPathOf(
  layout: AppLayout,
  modules: readonly Module[],
  session: Session | undefined,
): string {
  const isRouted = ({ file }: Module): boolean =>
    file.startsWith(path.join(layout.source, "pages", path.sep)) ||
    (file.startsWith(path.join(layout.source, "app", path.sep)) && /[\\/]page\.tsx$/.test(file));
  const page = modules
    .filter(isRouted)
    .map(({ file }) => urlOf(layout, file))
    .find((url) => /^(?!\/api\/)[\w/-]*\/(sign-?in|log-?in)$/.test(url));
  return page ?? (session?.library.startsWith("next-auth") ? "/api/auth/signin" : "/");
}
