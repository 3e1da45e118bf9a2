import { grantline } from "@app/db";
import { connection } from "next/server";

// eslint-disable-next-line grantline/require-guard -- public: load balancers have no session
export async function GET(): Promise<Response> {
  await connection();
  const { ready, revision, listening, audit } = await grantline.health();
  return Response.json(
    { status: ready ? "ok" : "unavailable", ready, revision, listening, audit },
    { status: ready ? 200 : 503, headers: { "cache-control": "no-store" } },
  );
}
