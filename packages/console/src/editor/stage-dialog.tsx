import type { Change } from "grantline";
import type { ReactNode } from "react";
import { useStage } from "../requests.ts";
import { FormDialog } from "../ui/dialog.tsx";

interface Props {
  title: string;
  /** Called on submit, when the required fields are filled in. */
  change: () => Change;
  onClose: () => void;
  children: ReactNode;
}

/** A form that saves one change to the draft. */
export function StageDialog({ change, ...dialog }: Props): ReactNode {
  const stage = useStage();
  return (
    <FormDialog
      {...dialog}
      submit="Save to draft"
      state={stage}
      onSubmit={() => stage.mutateAsync([change()])}
    />
  );
}
