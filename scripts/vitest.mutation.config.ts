import { defineConfig } from "vitest/config";
import config from "../vitest.config.ts";

// Each mutant loads the tests afresh, so loading is most of the time.
export default defineConfig({
  ...config,
  test: {
    ...config.test,
    typecheck: { enabled: false },
    server: { deps: { external: [/packages\/grantline\/dist\//] } },
  },
});
