import { Graph, layout } from "@dagrejs/dagre";
import { useId, useMemo, type ReactNode } from "react";
import type { Entry } from "../client.ts";
import { hrefOf } from "../place.ts";

const HEIGHT = 32;
const MAX_LABEL = 22;
const CHARACTER_WIDTH = 7.5;

interface Box {
  role: string;
  label: string;
  width: number;
  height: number;
  x: number;
  y: number;
}

interface Arrow {
  isDraft: boolean;
  points: { x: number; y: number }[];
}

function arrange(links: readonly Entry[]): {
  boxes: Box[];
  arrows: Arrow[];
  width: number;
  height: number;
} {
  const size = {
    rankdir: "LR",
    nodesep: 12,
    ranksep: 56,
    marginx: 4,
    marginy: 4,
    width: 0,
    height: 0,
  } as const;
  const graph = new Graph().setGraph({ ...size });
  // Numbered, since the layout keeps its nodes in plain objects and a role can have any name.
  const boxes = new Map<string, Box & { id: string }>();
  const idOf = (role: string): string => {
    if (!boxes.has(role)) {
      const letters = [...role];
      const label =
        letters.length > MAX_LABEL ? `${letters.slice(0, MAX_LABEL - 1).join("")}…` : role;
      const box = {
        id: `n${boxes.size}`,
        role,
        label,
        width: 32 + label.length * CHARACTER_WIDTH,
        height: HEIGHT,
        x: 0,
        y: 0,
      };
      boxes.set(role, box);
      graph.setNode(box.id, box);
    }
    return boxes.get(role)!.id;
  };
  const arrows = links.map(({ membership, isDraft }): Arrow => {
    const arrow = { isDraft, points: [] };
    graph.setEdge(idOf(Object.values(membership!.member)[0]!), idOf(membership!.role), arrow);
    return arrow;
  });
  layout(graph);
  const { width, height } = graph.graph() as { width: number; height: number };
  return { boxes: [...boxes.values()], arrows, width, height };
}

/** A picture of which role inherits which. */
export function RoleGraph({
  links,
  selected,
}: {
  links: readonly Entry[];
  selected: string | undefined;
}): ReactNode {
  const { boxes, arrows, width, height } = useMemo(() => arrange(links), [links]);
  const tip = useId();
  return (
    <div className="glc-scroll glc-graph">
      <svg width={width} height={height} role="group" aria-label="Inheritance graph">
        <marker
          id={tip}
          viewBox="0 0 10 10"
          refX="10"
          refY="5"
          markerWidth="6"
          markerHeight="6"
          orient="auto"
        >
          <path d="M0 0 10 5 0 10z" />
        </marker>
        {arrows.map(({ points, isDraft }, index) => (
          <polyline
            key={index}
            points={points.map(({ x, y }) => `${x},${y}`).join(" ")}
            markerEnd={`url(#${tip})`}
            strokeDasharray={isDraft ? "5 4" : undefined}
          />
        ))}
        {boxes.map(({ role, label, x, y, width: boxWidth }) => (
          <a
            key={role}
            href={hrefOf("roles", role)}
            aria-label={role}
            aria-current={role === selected ? "true" : undefined}
          >
            <rect x={x - boxWidth / 2} y={y - HEIGHT / 2} width={boxWidth} height={HEIGHT} rx="8" />
            <text x={x} y={y}>
              {label}
            </text>
          </a>
        ))}
      </svg>
    </div>
  );
}
