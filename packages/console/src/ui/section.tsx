import { useId, type ReactNode } from "react";

interface Props {
  title: string;
  about?: ReactNode;
  /** The buttons beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Section({ title, about, tools, children }: Props): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className="glc-card" tabIndex={-1}>
      <div className="glc-card-head">
        <div>
          <h2 id={id}>{title}</h2>
          {about && <p className="glc-muted">{about}</p>}
        </div>
        {tools && <div className="glc-actions">{tools}</div>}
      </div>
      {children}
    </section>
  );
}
