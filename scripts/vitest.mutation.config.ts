import { defineConfig } from "vitest/config";
import config from "../vitest.config.ts";

// Type tests would run again for each mutant, and cannot catch one.
export default defineConfig({ ...config, test: { ...config.test, typecheck: { enabled: false } } });
