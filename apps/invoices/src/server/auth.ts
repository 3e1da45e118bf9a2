import type { NextAuthOptions } from "next-auth";
import { prisma } from "@/server/db";

export const authOptions: NextAuthOptions = {
  providers: [
    {
      // This app exists for a test, so an address alone signs in.
      id: "email",
      type: "credentials",
      name: "an address",
      credentials: { email: { label: "Address" } },
      authorize: (given) => prisma.user.findUnique({ where: { email: given?.email ?? "" } }),
    },
  ],
  callbacks: {
    session: ({ session, token }) => ({ ...session, user: { ...session.user, id: token.sub } }),
  },
};
