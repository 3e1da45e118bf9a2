import type { Result } from "./measure.ts";

interface Benchmark {
  /** The least ratio that counts as met. Those with none are only reported. */
  target?: number;
  run: () => Promise<Result>;
}

// Each loads only its own peers.
const rbac = () => import("./cases/rbac.ts");
const checks = () => import("./cases/checks.ts");
const store = () => import("./cases/store.ts");
const demo = () => import("./cases/demo.ts");
const http = () => import("./cases/guard.ts");
const streams = () => import("./cases/revoke.ts");

export const BENCHMARKS: Record<string, Benchmark> = {
  "rbac-small": { target: 1_000, run: async () => (await rbac()).small() },
  "rbac-large": { target: 20_000, run: async () => (await rbac()).large() },
  "rbac-large-cold": { target: 1_000, run: async () => (await rbac()).cold() },
  "rest-patterns": { target: 1_000, run: async () => (await rbac()).restPatterns() },
  plain: { target: 1.2, run: async () => (await checks()).plain() },
  owner: { target: 2, run: async () => (await checks()).owner() },
  shares: { target: 100, run: async () => (await checks()).shares() },
  load: { target: 2, run: async () => (await store()).load() },
  change: { target: 0.5, run: async () => (await store()).change() },
  guard: { target: 0.85, run: async () => (await http()).guard() },
  list: { target: 0.9, run: async () => (await demo()).list() },
  revoke: { target: 0.2, run: async () => (await streams()).revoke() },
  heap: { target: 1, run: async () => (await rbac()).heap() },
  cedar: { run: async () => (await rbac()).cedar() },
  "guard-unmerged": { run: async () => (await http()).guard({ lookup: "findFirst" }) },
  "guard-alone": { run: async () => (await http()).guard({ connections: 1 }) },
  "revoke-all": { run: async () => (await streams()).revokeAll() },
  tenants: { run: async () => (await store()).tenants() },
  review: { run: async () => (await demo()).review() },
  snapshots: { run: async () => (await demo()).snapshots() },
  types: { run: async () => (await import("./cases/types.ts")).types() },
};
