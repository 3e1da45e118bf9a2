import { once } from "node:events";
import { claimPort } from "../lib/claims.ts";
import { openDatabase } from "../lib/database.ts";
import { loadEnvironment } from "../lib/environment.ts";
import { withLifetime } from "../lib/lifetime.ts";

/** Serves the REST service, on the database of a running app or else on its own. */
export async function main(): Promise<void> {
  const env = loadEnvironment({ serving: true });
  await withLifetime(async (lifetime) => {
    await claimPort(env.REST_PORT, "REST_PORT", "npm run rest");
    const { url, demo } = await openDatabase(env, lifetime, { borrow: true });
    // The app's packages read these as they load.
    Object.assign(process.env, {
      DATABASE_URL: url,
      NODE_ENV: process.env.NODE_ENV ?? "production",
    });
    const [{ createService }, { db, grantline }] = await Promise.all([
      import("@app/rest"),
      import("@app/db"),
    ]);
    const service = await createService(env.NEXTAUTH_SECRET ?? demo!.authSecret);
    lifetime.defer(async () => {
      await service.close();
      await grantline.close();
      await db.$disconnect();
    });
    await service.listen({ host: env.LISTEN_HOST ?? "127.0.0.1", port: env.REST_PORT });
    console.log(`\nThe REST service is running at http://localhost:${env.REST_PORT}`);
    if (demo)
      console.log(
        `POST /token with { "email": "editor@example.com", "password": "${demo.demoPassword}" }`,
      );
    console.log("A key from the app's API keys page works as a Bearer token too.");
    console.log("Press Ctrl-C to stop.");
    if (!lifetime.signal.aborted) await once(lifetime.signal, "abort");
  });
}
