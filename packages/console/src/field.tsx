import { useId, type ReactNode } from "react";

interface Props {
  label: string;
  hint?: string;
  wide?: boolean;
  children: (control: { id: string; "aria-describedby"?: string }) => ReactNode;
}

export function Field({ label, hint, wide, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={wide ? "glc-field glc-wide" : "glc-field"}>
      <label htmlFor={id}>{label}</label>
      {children({ id, ...(hint && { "aria-describedby": `${id}-hint` }) })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}
