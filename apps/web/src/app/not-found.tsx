import { Button } from "@radix-ui/themes";
import type { ReactNode } from "react";
import { Link } from "~/components/link.tsx";
import { Notice } from "~/components/notice.tsx";

export default function NotFound(): ReactNode {
  const home = (
    <Button asChild variant="soft">
      <Link href="/">Go to the overview</Link>
    </Button>
  );
  return (
    <Notice code={404} title="Not found" action={home}>
      This page does not exist, or you may not see it.
    </Notice>
  );
}
