import { authOptions } from "@app/auth";
import { routeHandler } from "grantline/next";
import NextAuth from "next-auth";
import type { NextRequest } from "next/server";

type Context = { params: Promise<{ nextauth: string[] }> };

const handler = routeHandler(
  (request: NextRequest, context: Context) =>
    NextAuth(request, context, authOptions()) as Promise<Response>,
  { maxBodyBytes: 1_000_000 },
);

// eslint-disable-next-line grantline/require-guard -- public: this is where people sign in
export { handler as GET, handler as POST };
