import { closeOnShutdown } from "grantline/next";
import { expect, onTestFinished, test, vi } from "vitest";
import { createInstance, db } from "../../fixture/app.ts";

const audit = { flushMs: 3_600_000 };

async function refuseOn(instance, userId) {
  const access = await instance.accessFor({ userId, tenant: "acme" });
  expect(() => access.require("list", "docs")).toThrow("permission");
}

async function loggedUsers() {
  return (await db.$queryRaw`SELECT * FROM grantline_decision`).map((row) => row.user_id).sort();
}

test("the audit entries of every instance are written before Next.js hears the signal", async () => {
  vi.stubEnv("NODE_ENV", "production");
  const others = ["SIGINT", "SIGTERM"].map((signal) => [signal, process.rawListeners(signal)]);
  for (const [signal] of others) process.removeAllListeners(signal);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    for (const [signal, listeners] of others) {
      process.removeAllListeners(signal);
      for (const listener of listeners) process.on(signal, listener);
    }
  });
  const [pages, routes] = [createInstance({ audit }), createInstance({ audit })];
  const waitingAtExit = new Promise((resolve) =>
    process.on("SIGTERM", () => resolve([pages, routes].map((it) => it.audit.status().buffered))),
  );
  closeOnShutdown(routes);
  closeOnShutdown(routes);
  expect([process.listenerCount("SIGTERM"), process.listenerCount("SIGINT")]).toEqual([1, 0]);
  await refuseOn(pages, "ann");
  await refuseOn(routes, "bob");

  process.emit("SIGTERM", "SIGTERM");
  expect(await waitingAtExit).toEqual([0, 0]);
  expect(await loggedUsers()).toEqual(["ann", "bob"]);

  // A request that was still running does not wait for the timer.
  await refuseOn(pages, "cy");
  await expect.poll(loggedUsers).toEqual(["ann", "bob", "cy"]);
});
