import { definePolicy } from "grantline";
import { catalog } from "./catalog.ts";

/** What the role `admin` holds. The CLI restores it with the first administrator. */
export const adminPolicy = definePolicy(catalog, ({ role }) => role("admin").allow("*", "*"));

const staffPolicy = definePolicy(catalog, ({ role }) => {
  role("viewer")
    .allow("list", "posts")
    .allow("show", "posts", { when: ({ record }) => record.status.eq("published") })
    .allow(["list", "show"], "categories")
    .allow(["list", "show"], "canvases");

  role("author")
    .is("viewer")
    .allow("show", "posts", { when: ({ record, user }) => record.authorId.eq(user.id) })
    .allow("share", "posts", {
      when: ({ record, user }) => record.authorId.eq(user.id),
      reason: "Authors can share only their own posts.",
    })
    .allow(["create", "edit"], "posts", {
      when: ({ record, user }) => record.authorId.eq(user.id).and(record.status.eq("draft")),
      fields: ["title", "content", "categoryId"],
      reason: "Authors can change only the text and category of their own drafts.",
    })
    .allow("list", "users")
    .allow("show", "users", {
      // Null equals null, and having no department does not make two people colleagues.
      when: ({ record, user }) =>
        record.id
          .eq(user.id)
          .or(user.department.ne(null).and(record.department.eq(user.department))),
    });

  role("editor")
    .is("viewer")
    .allow(["show", "create", "edit", "share"], "posts")
    .deny("show", "posts", { fields: ["hit"], reason: "Editors do not see view counts." })
    .allow(["create", "edit"], "categories")
    .allow(["promote", "unpromote"], "canvases", {
      fields: ["promoted"],
      reason: "Editors can change only whether a canvas is promoted.",
    });
});

/** An older database gets these from `contributor-rules.csv`, when one of its admins imports that. */
export const contributorPolicy = definePolicy(catalog, ({ role }) => {
  // Authors and editors inherit these. Someone who has lost every role here gets nothing from a row.
  role("viewer")
    .allow("contribute", "categories", {
      when: ({ record, user }) =>
        record.contributors.some((it) => it.userId.eq(user.id)).or(record.parent.can("contribute")),
    })
    .allow("show", "posts", { when: ({ record }) => record.category.can("contribute") })
    .allow("edit", "posts", {
      when: ({ record }) => record.category.can("contribute"),
      fields: ["title", "content", "categoryId"],
    })
    .allow("show", "contributors", { when: ({ record }) => record.category.can("show") });

  // Editors can share any post already. A category's owner may be an author, who cannot.
  role("editor")
    .allow("create", "contributors", {
      when: ({ record, user }) => record.category.can("edit").and(record.userId.ne(user.id)),
      reason: "Editors can add only other people, and only to categories that they can edit.",
    })
    .allow("delete", "contributors", { when: ({ record }) => record.category.can("edit") });
});

/** An older database gets these from `link-and-key-rules.csv`, in the same way. */
export const linkAndKeyPolicy = definePolicy(catalog, ({ anyone, members }) => {
  // Of the fields that can be hidden, a visitor gets the text and not the view count.
  anyone()
    .allow("show", "posts", {
      when: ({ record, context }) =>
        record.status
          .eq("published")
          .and(record.isPublic.eq(true))
          .and(context.onPublicPage.eq(true)),
      fields: ["content"],
    })
    .allow("show", "posts", {
      when: ({ record, context, now }) =>
        record.status
          .eq("draft")
          .and(
            record.previewLinks.some((it) =>
              it.tokenHash.eq(context.previewHash).and(it.expiresAt.gt(now)),
            ),
          ),
      fields: ["content"],
    })
    .deny("create", "previewLinks", {
      when: ({ tenant }) => tenant.plan.eq("free"),
      reason: "Preview links need the Pro plan.",
    });

  members()
    .allow(["create", "show", "delete"], "previewLinks", {
      when: ({ record }) => record.post.can("share"),
    })
    .allow("list", "apiKeys")
    .allow(["create", "show", "delete"], "apiKeys", {
      when: ({ record, user }) => record.userId.eq(user.id),
    });
});

/** The policy of a new database. After that, the database is the source of truth. */
export const defaultPolicy = [
  ...staffPolicy,
  ...adminPolicy,
  ...contributorPolicy,
  ...linkAndKeyPolicy,
];
