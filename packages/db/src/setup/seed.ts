import { defaultPolicy } from "@app/authz";
import type { Change } from "grantline";
import type { Db } from "../client.ts";
import { hashPassword } from "../credentials.ts";
import { DEMO_ACCOUNTS } from "../demo-accounts.ts";
import { createAppGrantline } from "../grantline.ts";
import * as demo from "./demo-data.ts";

/** Gives a database with no revision its default policy. One that has a history is left alone. */
export async function seedPolicy(db: Db, memberships: readonly Change[] = []): Promise<void> {
  const grantline = createAppGrantline(db);
  if ((await grantline.revision()) > 0) return;
  await grantline.change([...defaultPolicy, ...memberships], {
    author: "seed",
    note: "Default policy",
  });
}

/** Fills a new database with the demo. Each half is one transaction, so a crash loses neither. */
export async function seedDemo(db: Db, password: string): Promise<void> {
  if ((await db.workspace.count()) === 0) {
    const hash = await hashPassword(password);
    const users = demo.users.map((user) => ({
      ...user,
      passwordHash: DEMO_ACCOUNTS.some(({ email }) => email === user.email) ? hash : null,
    }));
    await db.$transaction([
      db.workspace.createMany({ data: demo.workspaces }),
      db.user.createMany({ data: users }),
      db.category.createMany({ data: demo.categories }),
      db.contributor.createMany({ data: demo.contributors }),
      db.post.createMany({ data: demo.posts(Date.now()) }),
      db.canvas.createMany({ data: demo.canvases }),
    ]);
  }
  await seedPolicy(db, demo.memberships);
}
