import type { Result } from "./measure.ts";

interface Benchmark {
  /** The least ratio that counts as met. Those with none are only reported. */
  target?: number;
  /** It takes minutes, and runs only when it is named. */
  isSlow?: boolean;
  run: () => Promise<Result>;
}

// Each loads only its own peers.
const rbac = () => import("./cases/rbac.ts");
const checks = () => import("./cases/checks.ts");
const store = () => import("./cases/store.ts");
const demo = () => import("./cases/demo.ts");
const http = () => import("./cases/guard.ts");
const streams = () => import("./cases/revoke.ts");
const client = () => import("./cases/enforcing-client.ts");
const lists = () => import("./cases/related-lists.ts");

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
  list: { target: 0.9, run: async () => (await demo()).list() },
  revoke: { target: 0.2, run: async () => (await streams()).revoke() },
  heap: { target: 1, run: async () => (await rbac()).heap() },
  cedar: { run: async () => (await rbac()).cedar() },
  "catalog-large": { target: 20_000, run: async () => (await store()).catalogLarge() },
  "guard-alone": { target: 0.9, run: async () => (await http()).guard({ connections: 1 }) },
  "guard-unmerged": { target: 0.9, run: async () => (await http()).guard() },
  "guard-by-hand": {
    target: 1,
    run: async () => (await http()).guard({ ours: "guardedBySeat", peer: "checkedByHand" }),
  },
  "revoke-all": { target: 0.1, run: async () => (await streams()).revokeAll() },
  neighbour: { target: 0.33, run: async () => (await import("./cases/neighbour.ts")).neighbour() },
  tenants: { run: async () => (await store()).tenants() },
  review: { run: async () => (await demo()).review() },
  snapshots: { run: async () => (await demo()).snapshots() },
  types: { run: async () => (await import("./cases/types.ts")).types() },
  "db-read": { target: 0.9, run: async () => (await client()).read() },
  "db-write": { target: 1, run: async () => (await client()).write() },
  "related-list": { target: 0.95, run: async () => (await lists()).relatedList() },
  "related-zenstack": { target: 2, run: async () => (await lists()).relatedZenStack() },
  "tree-list": { target: 0.7, run: async () => (await lists()).treeList() },
  "page-answers": { target: 0.6, run: async () => (await client()).pageAnswers() },
  "db-types": {
    target: 0.67,
    run: async () => (await import("./cases/client-types.ts")).clientTypes(),
  },
  "related-list-10x": { isSlow: true, run: async () => (await lists()).relatedListTenfold() },
  "tree-list-10x": { isSlow: true, run: async () => (await lists()).treeListTenfold() },
  import: { isSlow: true, run: async () => (await import("./cases/import.ts")).importFile() },
};
