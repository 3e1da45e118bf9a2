import type { Outputs } from "@app/api";
import { Badge } from "@radix-ui/themes";
import type { ReactNode } from "react";

export type Post = Outputs["posts"]["show"];

const STATUSES = {
  draft: { label: "Draft", color: "amber" },
  published: { label: "Published", color: "green" },
  archived: { label: "Archived", color: "gray" },
} as const satisfies Record<Post["status"], object>;

export function StatusBadge({ status }: Pick<Post, "status">): ReactNode {
  return (
    <Badge color={STATUSES[status].color} highContrast>
      {STATUSES[status].label}
    </Badge>
  );
}

export function StatusOptions(): ReactNode {
  return Object.entries(STATUSES).map(([value, { label }]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}
