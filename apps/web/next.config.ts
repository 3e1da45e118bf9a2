import path from "node:path";
import type { NextConfig } from "next";
import { HOME_WORKSPACE } from "./src/lib/workspace.ts";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  turbopack: { root: path.resolve("../..") },
  // `npm run typecheck` does this, and a start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  // `next dev` prints each request's path, and a preview's holds its token.
  logging: { incomingRequests: { ignore: [/^\/preview\//] } },
  experimental: {
    agentUpgrade: false,
    authInterrupts: true,
    optimizePackageImports: ["@radix-ui/themes"],
  },

  // This only remembers where a visitor with no cookie was going. Each page has its own guard.
  redirects: () =>
    ["/w/:workspace/:section", "/w/:workspace/:section/:id"].map((source) => ({
      source,
      destination: `/sign-in?next=${source}`,
      permanent: false,
      missing: [
        { type: "cookie", key: "next-auth.session-token" },
        { type: "cookie", key: "__Secure-next-auth.session-token" },
        { type: "header", key: "next-action" },
      ],
    })),

  rewrites: () => [
    { source: "/", destination: `/w/${HOME_WORKSPACE}` },
    {
      source: "/:section(posts|categories|users|canvases|keys|admin)/:rest*",
      destination: `/w/${HOME_WORKSPACE}/:section/:rest*`,
    },
  ],

  headers: () => [
    {
      source: "/:path*",
      headers: [
        { key: "Content-Security-Policy", value: "frame-ancestors 'none'; base-uri 'self'" },
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "same-origin" },
      ],
    },
    {
      source: "/preview/:path*",
      headers: [
        { key: "Referrer-Policy", value: "no-referrer" },
        { key: "X-Robots-Tag", value: "noindex, nofollow" },
      ],
    },
  ],
};

export default config;
