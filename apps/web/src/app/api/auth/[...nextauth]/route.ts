import { authOptions } from "@app/auth";
import NextAuth from "next-auth";
import type { NextRequest } from "next/server";
import { withBodyLimit } from "~/server/body-limit.ts";

type Context = { params: Promise<{ nextauth: string[] }> };

const handler = withBodyLimit(
  (request: NextRequest, context: Context) =>
    NextAuth(request, context, authOptions()) as Promise<Response>,
);

// eslint-disable-next-line grantline/require-guard -- public: this is where people sign in
export { handler as GET, handler as POST };
