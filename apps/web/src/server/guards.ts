import "server-only";
import { authOptions, SIGN_IN_PATH } from "@app/auth";
import { grantline } from "@app/db";
import { createNextGuards } from "grantline/next";
import { getServerSession } from "next-auth";
import { after, connection } from "next/server";
import { cache } from "react";

export const sessionUserId = cache(async (): Promise<string | undefined> => {
  // The settings exist only at run time, so nothing past this point may be prerendered.
  await connection();
  // Next.js waits for this before it exits, and a serverless host before it freezes.
  after(grantline.audit.written);
  return (await getServerSession(authOptions()))?.user?.id;
});

export const { guard, guardPage, refusePage } = createNextGuards(grantline, {
  userId: sessionUserId,
  signInPath: SIGN_IN_PATH,
});
