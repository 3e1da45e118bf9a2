import type { ReactNode } from "react";
import { Notice } from "~/components/notice.tsx";

export default function LinkEnded(): ReactNode {
  return (
    <main>
      <Notice title="This link does not work">
        It may have expired or been revoked. Ask its sender for a new one.
      </Notice>
    </main>
  );
}
