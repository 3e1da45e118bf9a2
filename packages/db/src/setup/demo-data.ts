import { catalog } from "@app/authz";
import { definePolicy } from "grantline";
import type { Prisma } from "../generated/client.ts";

export const workspaces: Prisma.WorkspaceCreateManyInput[] = [
  { id: "acme", name: "Acme Daily", plan: "pro" },
  { id: "globex", name: "Globex Journal", plan: "free" },
];

export const users = [
  { id: "admin", workspaceId: "acme", name: "Demo Admin", department: "Operations" },
  { id: "editor", workspaceId: "acme", name: "Demo Editor", department: "News" },
  { id: "author", workspaceId: "acme", name: "Demo Author", department: "News" },
  { id: "viewer", workspaceId: "acme", name: "Demo Viewer", department: null },
  { id: "contributor", workspaceId: "acme", name: "Demo Contributor", department: null },
  { id: "news-desk", workspaceId: "acme", name: "News Desk", department: "News" },
  { id: "culture-desk", workspaceId: "acme", name: "Culture Desk", department: "Culture" },
  { id: "science-desk", workspaceId: "globex", name: "Science Desk", department: "News" },
].map((user) => ({ ...user, email: `${user.id}@example.com` }));

export const memberships = definePolicy(catalog, ({ user }) => {
  user("admin").is("admin");
  user("editor").is("editor", { tenant: "acme" }).is("viewer", { tenant: "globex" });
  user("author").is("author", { tenant: "acme" }).is("editor", { tenant: "globex" });
  user("viewer").is("viewer", { tenant: "acme" });
  user("contributor").is("viewer", { tenant: "acme" });
  user("news-desk").is("author", { tenant: "acme" });
  user("culture-desk").is("author", { tenant: "acme" });
  user("science-desk").is("author", { tenant: "globex" });
});

export const categories = (
  [
    ["city", "acme", "City", "Streets, transport and the council.", "editor"],
    ["transport", "acme", "Transport", "Getting across town.", "editor", "city"],
    ["cycling", "acme", "Cycling", "Life on two wheels.", null, "transport"],
    ["bike-routes", "acme", "Bike routes", "New lanes and old shortcuts.", null, "cycling"],
    ["culture", "acme", "Culture", "Stages, galleries and books.", "culture-desk"],
    ["food", "acme", "Food", "Markets, kitchens and recipes.", "author"],
    ["letters", "acme", "Letters", "What readers write to us.", null],
    ["space", "globex", "Space", "Everything above the clouds.", "science-desk"],
    ["oceans", "globex", "Oceans", "Everything below the waves.", null],
  ] as const
).map(([id, workspaceId, title, description, ownerId, parentId]) => ({
  id,
  workspaceId,
  title,
  description,
  ownerId,
  parentId,
}));

export const contributors = [
  { id: "contributor-1", workspaceId: "acme", categoryId: "city", userId: "contributor" },
  { id: "contributor-2", workspaceId: "acme", categoryId: "cycling", userId: "culture-desk" },
];

const stories = [
  ["The night tram returns in spring", "city", "author", "published"],
  ["A winter guide to the covered market", "food", "author", "draft"],
  ["Five small theatres worth the trip", "culture", "culture-desk", "published"],
  ["What the new budget means for libraries", "city", "news-desk", "draft"],
  ["How to keep a sourdough starter alive", "food", "editor", "published"],
  ["The harbour bridge closes for repairs", "transport", "news-desk", "published"],
  ["Inside the print museum's workshop", "culture", "culture-desk", "draft"],
  ["Last summer's festival, in pictures", "culture", "author", "archived"],
  ["Ten soups for short days", "food", "author", "published"],
  ["Cycle lanes reach the old town", "bike-routes", "editor", "published"],
  ["Notes for the spring issue", null, "editor", "draft"],
  ["The orchestra finds a new home", "culture", "culture-desk", "published"],
  ["Where the allotments went", "city", "author", "draft"],
  ["A bakery that opens at midnight", "food", "news-desk", "published"],
  ["Street trees, counted at last", "city", null, "published"],
  ["The year's best first novels", "culture", "culture-desk", "published"],
  ["Pickling for the impatient", "food", "editor", "archived"],
  ["The lido reopens after ten years", "city", "news-desk", "published"],
  ["A field guide to winter constellations", "space", "science-desk", "published"],
  ["What a kelp forest sounds like", "oceans", "science-desk", "published"],
  ["Mapping the far side of the Moon", "space", "author", "draft"],
  ["Why tides come twice a day", "oceans", "author", "published"],
] as const;

const PUBLIC_POSTS = [1, 3, 9, 19];

const DAY = 86_400_000;

export function posts(now: number): Prisma.PostCreateManyInput[] {
  return stories.map(([title, categoryId, authorId, status], index) => ({
    id: `post-${index + 1}`,
    workspaceId: categories.find(({ id }) => id === categoryId)?.workspaceId ?? "acme",
    title,
    content: `${title}.\n\nThis is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.`,
    status,
    isPublic: PUBLIC_POSTS.includes(index + 1),
    hit: status === "draft" ? 0 : 140 + ((index * 7_919) % 4_800),
    createdAt: new Date(now - (index + 1) * 2 * DAY),
    authorId,
    categoryId,
  }));
}

export const canvases = (
  [
    ["acme", "Harbour at dawn", 24, "Our cover for January"],
    ["acme", "Glasshouse", 140, null],
    ["acme", "Night tram", 250, null],
    ["acme", "Market stripes", 350, null],
    ["acme", "Lido", 195, null],
    ["acme", "Wheat field", 48, null],
    ["globex", "Nebula", 285, "Seen from the roof"],
    ["globex", "Kelp", 165, null],
  ] as const
).map(([workspaceId, title, hue, caption], index) => ({
  id: `canvas-${index + 1}`,
  workspaceId,
  title,
  hue,
  caption,
  promoted: caption !== null,
}));
