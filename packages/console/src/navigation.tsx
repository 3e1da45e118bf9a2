import type { ComponentType, ReactNode } from "react";
import { useConsole } from "./context.ts";
import { hrefOf } from "./place.ts";
import { Decisions } from "./screens/decisions.tsx";
import { Health } from "./screens/health.tsx";
import { History } from "./screens/history.tsx";
import { Matrix } from "./screens/matrix.tsx";
import { Members } from "./screens/members.tsx";
import { Review } from "./screens/review/review.tsx";
import { Roles } from "./screens/roles.tsx";
import { Rules } from "./screens/rules.tsx";
import { Transfer } from "./screens/transfer.tsx";
import { ViewAs } from "./screens/explain/view-as.tsx";
import { WhoCan } from "./screens/explain/who-can.tsx";
import { Why } from "./screens/explain/why.tsx";

interface Listed {
  name: string;
  label: string;
  Screen: ComponentType;
}

const GROUPS: Listed[][] = [
  [
    { name: "matrix", label: "Matrix", Screen: Matrix },
    { name: "rules", label: "Rules", Screen: Rules },
    { name: "roles", label: "Roles", Screen: Roles },
    { name: "members", label: "Members", Screen: Members },
  ],
  [
    { name: "why", label: "Why?", Screen: Why },
    { name: "who-can", label: "Who can?", Screen: WhoCan },
    { name: "view-as", label: "View as", Screen: ViewAs },
  ],
  [
    { name: "history", label: "History", Screen: History },
    { name: "decisions", label: "Decisions", Screen: Decisions },
    { name: "health", label: "Health", Screen: Health },
    { name: "transfer", label: "Import and export", Screen: Transfer },
  ],
];

const ALL = [...GROUPS.flat(), { name: "review", label: "Review", Screen: Review }];

export function screenAt({ screen }: { screen: string }): Listed {
  return ALL.find(({ name }) => name === screen) ?? ALL[0]!;
}

export function Navigation({ current }: { current: string }): ReactNode {
  const { unreadable } = useConsole().overview;
  return (
    <>
      <nav aria-label="Access console" className="glc-nav">
        {GROUPS.map((group) => (
          <div key={group[0]!.name}>
            {group.map(({ name, label }) => (
              <a
                key={name}
                href={hrefOf(name)}
                aria-current={name === current ? "page" : undefined}
              >
                {label}
              </a>
            ))}
          </div>
        ))}
      </nav>
      {unreadable > 0 && current !== "health" && (
        <p className="glc-callout glc-is-bad">
          Some stored rules cannot be read, and may be blocking people.{" "}
          <a href={hrefOf("health")}>See them in Health.</a>
        </p>
      )}
    </>
  );
}
