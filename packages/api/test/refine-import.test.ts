import { existsSync, readFileSync } from "node:fs";
import { grantline } from "@app/db";
import { expect, test } from "vitest";
import { admin, editor, refusal } from "./server.ts";

const FILE = "../shared/casbin-corpus/refine/policy.csv";

test.skipIf(!existsSync(FILE))(
  "the policy of refine's example imports with its intended meaning",
  async () => {
    const { rules, memberships } = await grantline.listPolicy();
    const rows = [...rules, ...memberships].filter((it) => (it.to ?? it.member).role === "editor");
    await admin.admin.change.mutate({ changes: rows.map(({ id }) => ({ type: "removeRow", id })) });
    await admin.admin.upload.mutate({ file: "a", index: 0, base64: readFileSync(FILE, "base64") });
    await admin.admin.import.mutate({ file: "a", parts: 1, replace: false, everywhere: true });
    await admin.admin.publish.mutate({ version: (await admin.admin.review.query()).version });

    await editor.posts.edit.mutate({ id: "post-4", title: "New" });
    const { items } = await editor.posts.list.query();
    expect([
      items.length,
      items.some((post) => "hit" in post),
      items.every((post) => "content" in post),
    ]).toEqual([18, false, true]);
    await expect(editor.posts.delete.mutate({ id: "post-4" })).rejects.toMatchObject(
      refusal("FORBIDDEN"),
    );
    await expect(editor.users.list.query()).rejects.toMatchObject(refusal("FORBIDDEN"));
  },
);
