"use client";

import "grantline-console/styles.css";
import { Console } from "grantline-console";
import { useState } from "react";
import { clientFor } from "../../../authz/endpoint";

export function PolicyConsole({ tenant }: { tenant: string | null }) {
  const [client] = useState(() => clientFor(tenant));
  return <Console client={client.admin} />;
}
