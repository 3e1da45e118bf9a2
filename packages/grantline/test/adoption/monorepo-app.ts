// A pnpm and turbo workspace with no tRPC. Prisma and better-auth each have a package.
import { inInvoices } from "./pages-router-app.ts";

const { dependencies, devDependencies } = JSON.parse(inInvoices("package.json"));
const pinned = (...names) =>
  Object.fromEntries(names.map((it) => [it, dependencies[it] ?? devDependencies[it]]));
const manifest = (name, more) => ({ name, private: true, type: "module", ...more });

const SCHEMA = `generator client {
  provider = "prisma-client"
  output   = "../generated"
}

datasource db {
  provider = "postgresql"
}

model User {
  id            String       @id
  name          String
  email         String       @unique
  emailVerified Boolean      @default(false)
  image         String?
  createdAt     DateTime     @default(now())
  updatedAt     DateTime     @updatedAt
  sessions      Session[]
  accounts      Account[]
  members       Member[]
  invitations   Invitation[]

  @@map("user")
}

model Session {
  id                   String   @id
  token                String   @unique
  expiresAt            DateTime
  createdAt            DateTime @default(now())
  updatedAt            DateTime @updatedAt
  ipAddress            String?
  userAgent            String?
  activeOrganizationId String?
  userId               String
  user                 User     @relation(fields: [userId], references: [id])

  @@map("session")
}

model Account {
  id                    String    @id
  accountId             String
  providerId            String
  password              String?
  accessToken           String?
  refreshToken          String?
  idToken               String?
  accessTokenExpiresAt  DateTime?
  refreshTokenExpiresAt DateTime?
  scope                 String?
  createdAt             DateTime  @default(now())
  updatedAt             DateTime  @updatedAt
  userId                String
  user                  User      @relation(fields: [userId], references: [id])

  @@map("account")
}

model Verification {
  id         String   @id
  identifier String
  value      String
  expiresAt  DateTime
  createdAt  DateTime @default(now())
  updatedAt  DateTime @updatedAt

  @@map("verification")
}

model Organization {
  id          String       @id
  name        String
  slug        String       @unique
  logo        String?
  metadata    String?
  createdAt   DateTime
  members     Member[]
  invitations Invitation[]
  plots       Plot[]

  @@map("organization")
}

model Member {
  id             String       @id
  role           String       @default("member")
  createdAt      DateTime
  organizationId String
  organization   Organization @relation(fields: [organizationId], references: [id])
  userId         String
  user           User         @relation(fields: [userId], references: [id])

  @@map("member")
}

model Invitation {
  id             String       @id
  email          String
  role           String?
  status         String       @default("pending")
  expiresAt      DateTime
  createdAt      DateTime     @default(now())
  organizationId String
  organization   Organization @relation(fields: [organizationId], references: [id])
  inviterId      String
  user           User         @relation(fields: [inviterId], references: [id])

  @@map("invitation")
}

model Plot {
  id             String       @id @default(uuid()) @db.Uuid
  crop           String
  gateCode       String?      @map("gate_code")
  organizationId String       @map("organization_id")
  organization   Organization @relation(fields: [organizationId], references: [id])

  @@map("plots")
}
`;

const TIMES = `"createdAt" timestamp(3), "updatedAt" timestamp(3)`;

export const TABLES = `
CREATE TABLE "user" (id text PRIMARY KEY, name text, email text, "emailVerified" boolean, image text, ${TIMES});
CREATE TABLE session (id text PRIMARY KEY, token text, "expiresAt" timestamp(3), "ipAddress" text, "userAgent" text,
  "activeOrganizationId" text, "userId" text, ${TIMES});
CREATE TABLE account (id text PRIMARY KEY, "accountId" text, "providerId" text, password text, "accessToken" text,
  "refreshToken" text, "idToken" text, "accessTokenExpiresAt" timestamp(3), "refreshTokenExpiresAt" timestamp(3),
  scope text, "userId" text, ${TIMES});
CREATE TABLE verification (id text PRIMARY KEY, identifier text, value text, "expiresAt" timestamp(3), ${TIMES});
CREATE TABLE organization (id text PRIMARY KEY, name text, slug text, logo text, metadata text, "createdAt" timestamp(3));
CREATE TABLE member (id text PRIMARY KEY, role text, "createdAt" timestamp(3), "organizationId" text, "userId" text);
CREATE TABLE invitation (id text PRIMARY KEY, email text, role text, status text, "expiresAt" timestamp(3),
  "createdAt" timestamp(3), "organizationId" text, "inviterId" text);
CREATE TABLE plots (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), crop text, gate_code text, organization_id text)`;

export const WORKSPACE = {
  "package.json": manifest("gardens", {
    packageManager: JSON.parse(inInvoices("../../package.json")).packageManager,
    devDependencies: { turbo: "2" },
  }),
  "pnpm-workspace.yaml": `packages: ["apps/*", "packages/*"]`,
  ".gitignore": "node_modules\n.next\n.turbo",
  "turbo.json": {
    globalPassThroughEnv: ["PRISMA_*", "NEXT_TELEMETRY_DISABLED", "CHECKPOINT_DISABLE"],
    tasks: { build: { dependsOn: ["^build"], cache: false } },
  },

  "packages/db/package.json": manifest("@gardens/db", {
    exports: "./index.ts",
    scripts: { build: "prisma generate" },
    dependencies: pinned("@prisma/adapter-pg", "@prisma/client", "prisma", "@types/node"),
  }),
  "packages/db/prisma.config.ts": inInvoices("prisma.config.ts"),
  "packages/db/prisma/schema.prisma": SCHEMA,
  "packages/db/index.ts": inInvoices("src/server/db.ts").replace(
    "@/generated/prisma",
    "./generated",
  ),

  "packages/auth/package.json": manifest("@gardens/auth", {
    exports: "./index.ts",
    dependencies: { "@gardens/db": "workspace:*", "better-auth": "1.7.30" },
  }),
  "packages/auth/index.ts": `import { prisma } from "@gardens/db";
import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { organization } from "better-auth/plugins";

export const auth = betterAuth({
  database: prismaAdapter(prisma, { provider: "postgresql" }),
  emailAndPassword: { enabled: true },
  rateLimit: { enabled: false },
  plugins: [organization()],
});`,

  "apps/web/package.json": manifest("web", {
    scripts: { build: "next build" },
    dependencies: {
      "@gardens/auth": "workspace:*",
      "@gardens/db": "workspace:*",
      ...pinned("next", "react", "react-dom", "typescript", "@types/react", "@types/node"),
    },
  }),
  "apps/web/tsconfig.json": inInvoices("tsconfig.json").replace("./src/*", "./*"),
  "apps/web/next.config.mjs":
    "export default { cacheComponents: true, experimental: { authInterrupts: true } };",
  "apps/web/app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html lang="en"><body>{children}</body></html>;
}`,
  "apps/web/app/page.tsx": `import { prisma } from "@gardens/db";

export default function Page() {
  return <p>{prisma ? "Gardens" : ""}</p>;
}`,
  "apps/web/app/(out)/sign-in/page.tsx":
    "export default function Page() { return <h1>Sign in</h1>; }",
  "apps/web/app/api/auth/[...all]/route.ts": `import { auth } from "@gardens/auth";

export const GET = (request: Request) => auth.handler(request);
export const POST = GET;`,
};

export const GUARDED_PAGES = {
  "app/plots/layout.tsx": `import { ForbiddenBoundary } from "./forbidden-boundary";
import { Access } from "@/authz/access";

export default function Layout({ children }: { children: React.ReactNode }) {
  return <Access><ForbiddenBoundary>{children}</ForbiddenBoundary></Access>;
}`,
  "app/plots/forbidden-boundary.tsx": `"use client";

import { ForbiddenBoundary as Boundary } from "grantline/next/client";

export function ForbiddenBoundary({ children }: { children: React.ReactNode }) {
  return <Boundary fallback={(reason) => <h1>{reason}</h1>}>{children}</Boundary>;
}`,
  "app/plots/page.tsx": `import { guardPage } from "@/authz/next-guards";
import { Clear } from "./clear";

export default async function Page() {
  const { access } = await guardPage("list", "plots");
  const plots = await access.db.plot.findMany({ orderBy: { crop: "asc" } });
  return <ul>{plots.map((it) => <li key={it.id}>{it.crop} <Clear plot={it} /></li>)}</ul>;
}`,
  "app/plots/clear.tsx": `"use client";

import { useCan } from "grantline/react";
import { clear } from "./actions";

export function Clear({ plot }: { plot: { id: string; crop: string; organizationId: string } }) {
  const mayClear = useCan("delete", "plots", plot);
  return <button disabled={!mayClear} onClick={() => clear(plot.id)}>Clear</button>;
}`,
  "app/plots/actions.ts": `"use server";

import { serverAction } from "grantline/next";
import { refresh } from "next/cache";
import { guard } from "@/authz/next-guards";

export const clear = serverAction(async (id: string) => {
  const { access } = await guard("delete", "plots", { id });
  await access.db.plot.delete({ where: { id } });
  refresh();
});`,
};
