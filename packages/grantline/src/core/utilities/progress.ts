/** How far a long change has come. */
export interface Progress {
  step:
    | "Reading the file"
    | "Checking each row"
    | "Comparing with the policy"
    | "Saving the draft"
    | "Working out who is affected"
    | "Applying the safeguards"
    | "Writing the rows"
    | "Recording the revision"
    | "Loading the new policy";
  /** The share of this step that is done, from 0 to 1. Null if that is not known. */
  share: number | null;
}

/** It may be called for each row, so it must be cheap. */
export type ReportProgress = (step: Progress["step"], share?: number) => void;

export const NO_REPORT: ReportProgress = () => undefined;

/** Passes on each new step, and within one a report in each period. It is silent for the first `quietMs`. */
export function throttled(
  { quietMs, periodMs }: { quietMs: number; periodMs: number },
  show: (progress: Progress) => void,
): ReportProgress {
  const start = Date.now() + quietMs;
  let shown: { step: string; at: number } | undefined;
  return (step, share) => {
    const now = Date.now();
    if (now < start || (step === shown?.step && now < shown.at + periodMs)) return;
    shown = { step, at: now };
    show({ step, share: share ?? null });
  };
}
