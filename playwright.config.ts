import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/lib/chromium.ts";

const UNWANTED_FEATURES = [
  // For each new window, these draw an address bar and start a spare process. That doubles a page's cost.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "SpareRendererForSitePerProcess",
  // Chromium reads only the last such list, so the rest is from Playwright's own.
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

export default defineConfig({
  testDir: "apps/web/test",
  // Each worker has an app of its own, and each test starts from the demo data.
  workers: 2,
  forbidOnly: !!process.env.CI,
  build: { external: ["**/packages/grantline/dist/**"] },
  // These only end a test that hangs. No test asserts on time.
  timeout: 600_000,
  expect: { timeout: 60_000 },
  use: {
    actionTimeout: 60_000,
    // Drawing an animation in software is slow, and each click waits for its end.
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-sync",
        "--disable-quic",
        `--disable-features=${UNWANTED_FEATURES.join()}`,
      ],
    },
  },
});
