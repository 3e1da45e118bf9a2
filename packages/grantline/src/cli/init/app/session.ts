import { Question } from "../question.ts";
import { exportInWords, type Chosen, type Exported, type Module } from "./modules.ts";

/** `authOptions` of next-auth 4, or `auth` of next-auth 5. */
export interface Session extends Exported {
  version: 4 | 5;
}

export function findSession(
  root: string,
  modules: readonly Module[],
  flag: string | undefined,
): Chosen<Session> | undefined {
  const found = modules.flatMap(sessionIn);
  const named = found.find((it) =>
    [it.file, exportInWords(root, it)].some((name) => name === flag),
  );
  if (named || (flag === undefined && found.length < 2)) return named ?? found[0];
  if (found.length === 0) throw new Error("--session names a module, but none sets up next-auth.");
  throw new Question(
    "Which module has the users' session?",
    found.map((it) => ({ flags: ["--session", exportInWords(root, it)], label: it.why })),
  );
}

function sessionIn({ file, text }: Module): Chosen<Session>[] {
  if (!text.includes("next-auth")) return [];
  const [, options] =
    /^export\s+const\s+(authOptions|\w+(?=\s*:\s*(?:Next)?AuthOptions\b))/m.exec(text) ?? [];
  if (options) return [{ file, name: options, version: 4, why: "it has next-auth 4's options" }];
  const exportsAuth = /^export\s+(?:const\s+)?\{(?:[^}]*,)?\s*auth\s*[,}]/m.test(text);
  const isVersion5 = exportsAuth && /\bNextAuth\(/.test(text);
  return isVersion5 ? [{ file, name: "auth", version: 5, why: "it sets up next-auth 5" }] : [];
}
