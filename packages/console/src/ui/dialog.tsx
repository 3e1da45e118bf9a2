import { useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Problem } from "./loaded.tsx";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open for as long as it is mounted. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    element.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={element}
      aria-labelledby={id}
      onClose={(event) => event.target === element.current && onClose()}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  submit: string;
  isDanger?: boolean;
  closesOnSubmit?: boolean;
  /** Stays in view beside the buttons. */
  summary?: ReactNode;
  state: { isPending: boolean; error: Error | null };
  /** The dialog closes when this resolves. A failure shows through `state`. */
  onSubmit: () => Promise<unknown>;
}

export function FormDialog({
  submit,
  isDanger,
  closesOnSubmit = true,
  summary,
  state,
  onSubmit,
  children,
  ...dialog
}: FormDialogProps): ReactNode {
  return (
    <Dialog {...dialog}>
      <form
        className="glc-stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (!state.isPending)
            onSubmit().then(
              () => closesOnSubmit && dialog.onClose(),
              () => undefined,
            );
        }}
      >
        {children}
        <div className="glc-footer glc-stack">
          {summary}
          <Problem error={state.error} />
          <div className="glc-actions">
            <button type="button" onClick={dialog.onClose}>
              Cancel
            </button>
            <button
              className={isDanger ? "glc-danger" : "glc-primary"}
              aria-disabled={state.isPending}
            >
              {submit}
            </button>
          </div>
        </div>
      </form>
    </Dialog>
  );
}

interface OpenerProps {
  label: string;
  className?: string;
  isDisabled?: boolean;
  children: (close: () => void) => ReactNode;
}

/** A button, and the dialog that it opens. */
export function Opener({ label, className, isDisabled, children }: OpenerProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={className}
        disabled={isDisabled}
        onClick={() => setOpen(true)}
      >
        {label}
      </button>
      {isOpen && children(() => setOpen(false))}
    </>
  );
}
