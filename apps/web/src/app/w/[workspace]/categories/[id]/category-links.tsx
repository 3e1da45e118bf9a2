import { Fragment, type ReactNode } from "react";
import { RecordLink } from "~/components/buttons.tsx";

interface Props {
  categories: { id: string; title: string }[];
  separator: string;
}

export function CategoryLinks({ categories, separator }: Props): ReactNode {
  return (
    <span>
      {categories.map(({ id, title }, index) => (
        <Fragment key={id}>
          {index > 0 && separator}
          <RecordLink to={["categories", id]}>{title}</RecordLink>
        </Fragment>
      ))}
    </span>
  );
}
