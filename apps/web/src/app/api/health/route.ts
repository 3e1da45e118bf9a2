import { grantline } from "@app/db";
import { connection } from "next/server";

// eslint-disable-next-line grantline/require-guard -- public: load balancers have no session
export async function GET(): Promise<Response> {
  await connection();
  const revision = await grantline.revision().catch(() => undefined);
  if (revision === undefined) return Response.json({ status: "unavailable" }, { status: 503 });
  return Response.json({ status: "ok", revision });
}
