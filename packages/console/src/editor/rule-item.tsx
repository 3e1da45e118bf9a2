import type { ReactNode } from "react";
import type { Entry } from "../client.ts";
import { Opener } from "../ui/dialog.tsx";
import { EntryItem } from "../ui/entry.tsx";
import { RuleEditor } from "./rule-editor.tsx";

export function RuleItem({ entry }: { entry: Entry }): ReactNode {
  return (
    <EntryItem entry={entry}>
      <Opener label="Edit">{(close) => <RuleEditor entry={entry} onClose={close} />}</Opener>
    </EntryItem>
  );
}
