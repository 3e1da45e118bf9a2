import { z } from "zod/v4";
import type { RowChange } from "../../core/analysis/related-reads.ts";

/** A change of the app's rows, in one tenant or all, as servers tell each other of it. */
export interface RowNews {
  tenant: string;
  change: RowChange;
}

const rowNews = z.object({
  tenant: z.string(),
  change: z.tuple([z.string(), z.array(z.string()).optional()]),
});

/** Anyone who can reach the database can send a notification. */
export function readRowNews(payload: string): RowNews | undefined {
  try {
    return rowNews.parse(JSON.parse(payload));
  } catch {
    return undefined;
  }
}
