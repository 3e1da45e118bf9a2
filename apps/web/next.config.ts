import path from "node:path";
import type { NextConfig } from "next";
import { HOME_WORKSPACE } from "./src/lib/workspace.ts";

const config: NextConfig = {
  agentRules: false,
  poweredByHeader: false,
  turbopack: { root: path.resolve("../..") },
  // `npm run typecheck` does this, and a start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  experimental: { authInterrupts: true, optimizePackageImports: ["@radix-ui/themes"] },

  rewrites: () => [
    { source: "/", destination: `/w/${HOME_WORKSPACE}` },
    {
      source: "/:section(posts|categories|users|canvases|admin)/:rest*",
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
  ],
};

export default config;
