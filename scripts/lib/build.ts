import type { Lifetime } from "./lifetime.ts";

/** Builds the web app, or takes the last build from turbo's cache if no source has changed. */
export async function buildApp(lifetime: Lifetime): Promise<void> {
  const code = await lifetime.run("turbo", ["run", "build", "--output-logs=new-only"]);
  if (code !== 0) throw new Error("The build failed. The cause is above.");
}
