import { defineConfig } from "@playwright/test";
import shared from "../../../../playwright.config.ts";

export default defineConfig(shared, { testDir: ".", workers: 1, timeout: 1_200_000 });
