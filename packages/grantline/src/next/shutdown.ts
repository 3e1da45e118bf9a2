/**
 * Closes Grantline when `next start` is told to stop. Next.js waits for open requests before it exits,
 * and a page's stream would keep it waiting for minutes.
 */
export function closeOnShutdown(grantline: { close: () => Promise<void> }): void {
  if (process.env.NODE_ENV !== "production") return;
  for (const signal of ["SIGINT", "SIGTERM"]) {
    // The first listener of a signal would keep it from ending the process.
    if (process.listenerCount(signal) > 0) process.once(signal, () => void grantline.close());
  }
}
