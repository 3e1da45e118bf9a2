import { createCaller } from "@app/api";
import { db, grantline } from "@app/db";
import { requestScope } from "grantline/server";

export const as = (userId, workspace = "acme") =>
  createCaller({ userId, workspace, request: requestScope() });

/** All that a database holds, as its users see it. Wording is left out, since that may change. */
export async function contents() {
  const { admin } = as("admin");
  const decisions = await db.grantlineDecision.findMany({ orderBy: { id: "asc" } });
  const { revision, rules, memberships, unreadable } = await grantline.listPolicy();
  const lines = ({ items }) => items.map(({ id, added }) => `${added ? "+" : "-"}${id}`);

  const history = [];
  for (const { revision, note, at } of (await admin.revisions({})).items)
    history.push({ revision, note, at, diff: lines(await admin.revision({ revision })) });

  const posts = await db.post.findMany({ include: { category: true }, orderBy: { id: "asc" } });
  const allowed = {};
  for (const { id: userId } of await db.user.findMany({ orderBy: { id: "asc" } })) {
    for (const tenant of ["acme", "globex"]) {
      const access = await grantline.accessFor({ userId, tenant });
      for (const [action, field] of [["show"], ["show", "hit"], ["edit", "status"], ["delete"]]) {
        const ids = posts.filter((post) => access?.can(action, "posts", post, field));
        const key = [userId, tenant, action, field].join(" ").trim();
        allowed[key] = ids.map(({ id }) => id).join(" ");
      }
    }
  }

  const stored = {
    revision,
    rules: rules.map(({ sentence, ...rule }) => rule),
    memberships: memberships.map(({ sentence, ...membership }) => membership),
    unreadable: unreadable.map(({ values }) => values),
    history,
    draft: lines(await admin.draft({})),
    decisions,
    allowed,
  };
  return JSON.parse(JSON.stringify(stored));
}
