import { FileText, FolderOpen, Images, KeyRound, ShieldCheck, Users } from "lucide-react";

/** The menu. Each entry shows only to those who may take its action. */
export const SECTIONS = [
  {
    path: "posts",
    label: "Posts",
    icon: FileText,
    needs: { action: "list", resource: "posts" },
    about: "Drafts and published stories.",
  },
  {
    path: "categories",
    label: "Categories",
    icon: FolderOpen,
    needs: { action: "list", resource: "categories" },
    about: "How the posts are filed.",
  },
  {
    path: "canvases",
    label: "Canvases",
    icon: Images,
    needs: { action: "list", resource: "canvases" },
    about: "Artwork for the front page.",
  },
  {
    path: "users",
    label: "Users",
    icon: Users,
    needs: { action: "list", resource: "users" },
    about: "The people who work here.",
  },
  {
    path: "keys",
    label: "API keys",
    icon: KeyRound,
    needs: { action: "list", resource: "apiKeys" },
    about: "Let your scripts work on posts.",
  },
  {
    path: "admin",
    label: "Access",
    icon: ShieldCheck,
    needs: { action: "view", resource: "policy" },
    about: "Who may do what.",
  },
] as const;
