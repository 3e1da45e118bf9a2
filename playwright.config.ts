import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/lib/chromium.ts";

export default defineConfig({
  testDir: "apps/web/test",
  // The tests share one app, and each starts from the demo data.
  workers: 1,
  forbidOnly: !!process.env.CI,
  // These only end a test that hangs. No test asserts on time.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
      ],
    },
  },
});
