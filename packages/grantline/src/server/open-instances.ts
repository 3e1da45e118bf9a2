interface Closable {
  close: () => Promise<void>;
}

// On `globalThis`, since Next.js loads this module once for pages and once for route handlers.
const OPEN = Symbol.for("grantline.open-instances");
const shared = globalThis as { [OPEN]?: Set<WeakRef<Closable>> };

/** Notes an instance for `openInstances`, without keeping it in memory. */
export function noteInstance(instance: Closable): void {
  const all = (shared[OPEN] ??= new Set());
  for (const earlier of all) if (!earlier.deref()) all.delete(earlier);
  all.add(new WeakRef(instance));
}

/** Every instance that this process has made and still uses. */
export function openInstances(): Closable[] {
  return [...(shared[OPEN] ?? [])].flatMap((it) => it.deref() ?? []);
}
