"use client";

import "grantline-console/styles.css";
import { Console } from "grantline-console";
import type { ReactNode } from "react";
import { trpc } from "~/client/trpc.ts";

export function PolicyConsole(): ReactNode {
  const { client } = trpc.useUtils();
  return <Console client={client.admin} tenantNoun="workspace" />;
}
