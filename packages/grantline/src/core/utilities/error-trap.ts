/** Runs a call into the app's logger or telemetry. What it throws or rejects with goes no further. */
export type ErrorTrap = (call: () => unknown) => void;

/** Only the first fault is reported: a broken logger fails on every request. */
export function errorTrap(message: string, report: (error: Error) => void): ErrorTrap {
  let isReported = false;
  const fail = (cause: unknown): void => {
    if (isReported) return;
    isReported = true;
    report(new Error(message, { cause }));
  };
  return (call) => {
    try {
      const result = call();
      if (result instanceof Promise) result.catch(fail);
    } catch (cause) {
      fail(cause);
    }
  };
}
