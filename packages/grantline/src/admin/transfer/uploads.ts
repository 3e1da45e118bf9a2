import type { Policy } from "../../core/compile/policy/policy.ts";
import { badRequest } from "../../core/errors.ts";
import type { RowList } from "../../files/row-list.ts";
import { deleteUpload, readUpload, writePart } from "../../server/drafts/upload-table.ts";
import type { AdminRequest } from "../admin-request.ts";
import { ownerAt } from "../review/own-draft.ts";
import { scopeOfReach, stage, type Staged } from "../review/staging.ts";
import { withProgress } from "../review/task-progress.ts";
import { mergeRows, readPolicyFile, type PolicyFile } from "./transfer.ts";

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
  const [{ db }, owner] = [runtime.store, ownerAt(admin)];

  /** A function of its own, so that the file's bytes leave memory when it returns. */
  async function rowsOf(policy: Policy, file: Omit<PolicyFile, "bytes">): Promise<RowList> {
    const bytes = await readUpload(db, owner, upload);
    if (!bytes) throw badRequest("The file did not arrive whole. Upload it again.");
    return readPolicyFile(runtime, policy, { ...file, bytes });
  }

  try {
    const tenant = admin.reach("manage", upload.everywhere);
    return await withProgress(admin, "import", (report) =>
      stage(
        admin,
        scopeOfReach(tenant),
        async ({ draft, warn }) => {
          const rows = await rowsOf(draft.policy, { tenant, warn, report });
          await mergeRows(draft, rows, tenant, upload.replace);
        },
        { report },
      ),
    );
  } finally {
    // The outcome stands either way, and a later upload clears what is left.
    await deleteUpload(db, owner, upload.file).catch(() => undefined);
  }
}
