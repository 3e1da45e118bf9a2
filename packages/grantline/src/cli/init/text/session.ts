import type { RouterKind } from "../app/layout.ts";
import type { Session } from "../app/session.ts";
import type { Derived } from "../derive/derive.ts";
import { importAs, indented } from "./source-text.ts";

/** How a library reads the session in each router, and what that needs. */
type Reading = Record<RouterKind, { call: string; imports: string[] }>;

const THROWAWAY_RESPONSE = `import { ServerResponse } from "node:http";`;

function readingOf({ library, name }: Session, isMixed: boolean): Reading {
  const own = localName(name);
  if (library === "next-auth 4") {
    const imports = [`import { getServerSession } from "next-auth";`];
    return {
      app: { call: `getServerSession(${own})`, imports },
      pages: {
        call: `getServerSession(req, new ServerResponse(req), ${own})`,
        imports: [THROWAWAY_RESPONSE, ...imports],
      },
    };
  }
  if (library === "next-auth 5") {
    return {
      app: { call: `${own}()`, imports: [] },
      pages: {
        call: `${own}({ req, res: new ServerResponse(req), query: {}, resolvedUrl: "" })`,
        imports: [THROWAWAY_RESPONSE],
      },
    };
  }
  const withHeaders = (headers: string): string => `${own}.api.getSession({ headers: ${headers} })`;
  return {
    // A page of the Pages Router may not import next/headers.
    app: isMixed
      ? { call: withHeaders(`await (await import("next/headers")).headers()`), imports: [] }
      : {
          call: withHeaders("await headers()"),
          imports: [`import { headers } from "next/headers";`],
        },
    pages: {
      call: withHeaders("headersOf(req)"),
      imports: [`import { headersOf } from "grantline/next/pages";`],
    },
  };
}

function localName(exported: string): string {
  return exported === "default" ? "auth" : exported;
}

/** Whether the session names the tenant, as better-auth's does with its organization plugin. */
export function namesTenant(session: Session | undefined, { tenant }: Derived): boolean {
  return (
    session?.library === "better-auth" && /^organi[sz]ations?$/i.test(tenant?.model?.name ?? "")
  );
}

function bodyOf(session: Session, routers: RouterKind[], derived: Derived): string[] {
  const isMixed = routers.length > 1;
  const { app, pages } = readingOf(session, isMixed);
  const call = isMixed ? `(req ? ${pages.call} : ${app.call})` : { app, pages }[routers[0]!].call;
  if (session.library === "better-auth") {
    const tenant = namesTenant(session, derived);
    return [
      `const session = await ${call};`,
      "if (!session) return null;",
      ...(tenant ? ["const { activeOrganizationId: tenant } = session.session;"] : []),
      `return { userId: session.user.id${tenant ? ", tenant" : ""} };`,
    ];
  }
  return [
    ...(routers.includes("pages")
      ? [
          "// A stream reads the session again after its headers are sent, so no cookie is set here.",
        ]
      : []),
    `const session = await ${call};`,
    "const user = session?.user as { id?: string | number | null } | undefined;",
    "if (!user) return null;",
    `if (user.id == null) throw new Error("Set session.user.id in next-auth's session callback.");`,
    "return { userId: String(user.id) };",
  ];
}

export function sessionText(
  folder: string,
  session: Session | undefined,
  routers: RouterKind[],
  derived: Derived,
): string {
  const comment = !derived.tenant
    ? "Roles are not in the session: Grantline reads them on each request."
    : namesTenant(session, derived)
      ? "The tenant is their active organization. Grantline checks that they are in it."
      : "Add `tenant` to name the request's tenant, from a cookie or the session. Grantline checks that they are in it.";
  const hasPages = routers.includes("pages");
  const reading = session && readingOf(session, routers.length > 1);
  const imports = new Set([
    ...(hasPages ? [`import type { PagesRequest } from "grantline/next/pages";`] : []),
    `import type { Identity } from "grantline/server";`,
    ...routers.flatMap((router) => reading?.[router].imports ?? []),
    ...(session ? [importAs(localName(session.name), session, folder)] : []),
  ]);
  const body = session
    ? bodyOf(session, routers, derived)
    : [
        "// Read your session here, and return { userId }. Until then, everything is denied.",
        "return null;",
      ];
  const parameter = hasPages
    ? `${session ? "" : "_"}req${routers.length > 1 ? "?" : ""}: PagesRequest`
    : "";
  return `${[...imports].join("\n")}

/** Who is signed in. ${comment} */
export async function identify(${parameter}): Promise<Identity | null> {
${indented(body, 1)}}
`;
}
