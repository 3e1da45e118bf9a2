import type { RouterKind } from "../app/layout.ts";
import { literal } from "./source-text.ts";

const WIRING = `import { grantline } from "./grantline";\nimport { identify } from "./session";`;

/** The middlewares for tRPC. In the Pages Router, only the context has the request. */
export function trpcGuardsText(routers: RouterKind[], givesDb: boolean): string {
  const hasPages = routers.includes("pages");
  const isMixed = routers.length > 1;
  const imports = [
    ...(hasPages
      ? [
          `import ${isMixed ? "{ pagesRequestIn }" : "type { PagesRequest }"} from "grantline/next/pages";`,
        ]
      : []),
    `import { createGuards } from "grantline/trpc";`,
  ];
  const identify = isMixed
    ? "(ctx: object) => identify(pagesRequestIn(ctx))"
    : hasPages
      ? "(ctx: { req: PagesRequest }) => identify(ctx.req)"
      : "(_context: object) => identify()";
  const comment = [
    'Middlewares for your own tRPC procedures: `.use(guard("list", "posts"))`.',
    ...(givesDb ? ["Behind one, `ctx.db` is the Prisma client that enforces the policy."] : []),
    ...(hasPages ? ["In an API route, put `req` into tRPC's context."] : []),
  ];
  return `${imports.join("\n")}
${WIRING}

/**
${comment.map((it) => ` * ${it}`).join("\n")}
 */
export const guards = createGuards(grantline, ${identify}${givesDb ? ", { db: true }" : ""});

export const { guard, allowSignedIn, allowPublic } = guards;
`;
}

export function nextGuardsText(signInPath: string): string {
  return `import { createNextGuards } from "grantline/next";
import { currentIdentity } from "./access";
import { grantline } from "./grantline";

/** \`guardPage\` is for Server Components, and \`guard\` for Server Actions and route handlers. */
export const { guard, guardPage, refusePage } = createNextGuards(grantline, {
  identify: currentIdentity,
  signInPath: ${literal(signInPath)},
});
`;
}

export function pagesGuardsText(signInPath: string): string {
  return `import { closeOnShutdown, createPagesGuards } from "grantline/next/pages";
${WIRING}

closeOnShutdown(grantline);

/** \`guardedProps\` makes a \`getServerSideProps\`, and \`guardedRoute\` an API route. */
export const { guardedProps, guardedRoute } = createPagesGuards(grantline, {
  identify,
  signInPath: ${literal(signInPath)},
});
`;
}
