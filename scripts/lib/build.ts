import type { Lifetime } from "./lifetime.ts";

/** Builds the web app, or takes the last build from turbo's cache if no source has changed. */
export async function buildApp(lifetime: Lifetime): Promise<void> {
  if (process.env.GRANTLINE_APP_IS_BUILT) return;
  const code = await lifetime.run("turbo", ["run", "build", "--output-logs=new-only"]);
  if (code !== 0) throw new Error("The build failed. The cause is above.");
  // The apps that the tests start share this build. Another would replace files that they are serving.
  process.env.GRANTLINE_APP_IS_BUILT = "true";
}
