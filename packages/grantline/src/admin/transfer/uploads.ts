import { badRequest } from "../../core/errors.ts";
import { takeUpload, writePart } from "../../server/drafts/upload-table.ts";
import type { AdminRequest } from "../admin-request.ts";
import { ownerAt } from "../review/own-draft.ts";
import { scopeOfReach, stage, type Staged } from "../review/staging.ts";
import { withProgress } from "../review/task-progress.ts";
import { mergeRows, readPolicyFile } from "./transfer.ts";

/** As base64, a part stays under the 1 MB that hosts commonly allow a request. */
export const PART_BYTES = 500_000;

export function receivePart(
  admin: AdminRequest,
  part: { file: string; index: number; base64: string },
): Promise<void> {
  return writePart(admin.runtime.store.db, ownerAt(admin), part);
}

export interface Upload {
  file: string;
  parts: number;
  replace: boolean;
  everywhere: boolean;
}

/** Puts an uploaded policy file into the draft. */
export async function stageUpload(admin: AdminRequest, upload: Upload): Promise<Staged> {
  const { runtime } = admin;
  const bytes = await takeUpload(runtime.store.db, ownerAt(admin), upload);
  const tenant = admin.reach("manage", upload.everywhere);
  if (!bytes) throw badRequest("The file did not arrive whole. Upload it again.");
  return withProgress(admin, "import", (report) =>
    stage(
      admin,
      scopeOfReach(tenant),
      async ({ draft, warn }) => {
        const rows = await readPolicyFile(runtime, draft.policy, { bytes, tenant, warn, report });
        await mergeRows(draft, rows, tenant, upload.replace);
      },
      { report },
    ),
  );
}
