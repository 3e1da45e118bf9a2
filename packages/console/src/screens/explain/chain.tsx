import { Fragment, type ReactNode } from "react";
import type { Outputs } from "../../client.ts";
import { counted } from "../../words.ts";

type Part = Outputs["why"]["rules"][number]["parts"][number];

/** The related records behind one part of a condition. */
export function Chain({
  chain: { isFound, links, remarks },
}: {
  chain: NonNullable<Part["chain"]>;
}): ReactNode {
  return (
    <div className="glc-chain">
      <ol aria-label={isFound ? "The records that lead to it" : "The records that were looked at"}>
        {links.map(({ text, leftOut }, index) => (
          <Fragment key={index}>
            {leftOut > 0 && (
              <li className="glc-muted">{counted(leftOut, "more record")}, not shown</li>
            )}
            <li>{text}</li>
          </Fragment>
        ))}
      </ol>
      {remarks.map((remark) => (
        <small key={remark}>{remark}</small>
      ))}
    </div>
  );
}
