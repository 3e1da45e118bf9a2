import { useQuery } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import type { Inputs } from "../client.ts";
import { useConsole } from "../context.ts";

const POLL_MS = 700;

/** `share` is from 0 to 1, or null if it is not known. */
export function ProgressBar({ step, share }: { step: string; share: number | null }): ReactNode {
  return (
    <label className="glc-row glc-progress">
      <progress value={share ?? undefined} />
      {share === null ? `${step}…` : `${step}, ${Math.floor(share * 100)}%`}
    </label>
  );
}

interface Props {
  task: Inputs["progress"]["task"];
  /** Stands in until the server has told of a step. */
  children?: ReactNode;
}

/** How far the server has come with a task. Mount it while the task runs. */
export function TaskProgress({ task, children }: Props): ReactNode {
  const { client } = useConsole();
  // A quick task needs no question. And one asked at once could be batched with the task, and wait for it.
  const [isSlow, setIsSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsSlow(true), POLL_MS);
    return () => clearTimeout(timer);
  }, []);
  const { data } = useQuery({
    queryKey: ["progress", task],
    queryFn: () => client.progress.query({ task }),
    enabled: isSlow,
    refetchInterval: POLL_MS,
  });
  return data ? <ProgressBar {...data} /> : children;
}
