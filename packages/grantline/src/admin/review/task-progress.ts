import { throttled, type Progress, type ReportProgress } from "../../core/utilities/progress.ts";
import {
  deleteProgress,
  readProgress,
  writeProgress,
  type Task,
} from "../../server/drafts/progress-table.ts";
import type { AdminRequest } from "../admin-request.ts";
import { ownerAt } from "./own-draft.ts";

const REPORT_TIMING = { quietMs: 500, periodMs: 500 };

/** Runs a task, and keeps its progress where its owner can ask for it. A quick one writes nothing. */
export async function withProgress<T>(
  admin: AdminRequest,
  task: Task,
  work: (report: ReportProgress) => Promise<T>,
): Promise<T> {
  const [{ db }, owner] = [admin.runtime.store, ownerAt(admin)];
  let writing: Promise<void> | undefined;
  let unwritten: Progress | undefined;
  const writeLatest = async (): Promise<void> => {
    const progress = unwritten!;
    unwritten = undefined;
    await writeProgress(db, owner, task, progress).catch(() => undefined);
  };
  // The task never waits for a write, which may itself be waiting for the task's connection.
  const report = throttled(REPORT_TIMING, (progress) => {
    if (!unwritten) writing = Promise.resolve(writing).then(writeLatest);
    unwritten = progress;
  });
  try {
    return await work(report);
  } finally {
    // The task's outcome stands, whatever becomes of its progress.
    await writing?.then(() => deleteProgress(db, owner, task)).catch(() => undefined);
  }
}

/** How far the user's own task has come, on any server. Null if none has been running for long. */
export function progressOf(admin: AdminRequest, task: Task): Promise<Progress | null> {
  return readProgress(admin.runtime.store.db, ownerAt(admin), task);
}
