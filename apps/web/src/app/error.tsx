"use client";

import { Button } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { Notice } from "~/components/notice.tsx";

export default function ErrorPage(): ReactNode {
  return (
    <Notice
      title="Something went wrong"
      action={<Button onClick={() => location.reload()}>Try again</Button>}
    >
      The server could not load this page.
    </Notice>
  );
}
