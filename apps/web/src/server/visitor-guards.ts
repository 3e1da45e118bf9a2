import "server-only";
import { SIGN_IN_PATH } from "@app/auth";
import { grantline } from "@app/db";
import { createNextGuards } from "grantline/next";
import { after, connection } from "next/server";

/** It ignores the session, so that a member sees on these pages just what the public does. */
export const { guardPage } = createNextGuards(grantline, {
  async identify() {
    await connection();
    after(grantline.audit.written);
    return { visitor: true };
  },
  signInPath: SIGN_IN_PATH,
});
