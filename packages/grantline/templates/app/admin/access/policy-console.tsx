"use client";

import "grantline-console/styles.css";
import { Console } from "grantline-console";
import { client } from "../../../authz/client";

export function PolicyConsole() {
  return <Console client={client.admin} />;
}
