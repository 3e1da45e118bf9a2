import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

export interface ProcessInfo {
  parent: number;
  command: string;
}

/** Describes a process, or gives nothing if it has ended. A zombie counts as ended. */
export function liveProcess(pid: number): ProcessInfo | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  try {
    if (process.platform === "linux") {
      const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
      const [state, parent] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
      const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ");
      return state === "Z" ? undefined : { parent: Number(parent), command };
    }
    const line = execFileSync("ps", ["-o", "stat=,ppid=,command=", "-p", String(pid)]).toString();
    const [state = "Z", parent, ...command] = line.trim().split(/\s+/);
    if (state.startsWith("Z")) return undefined;
    return { parent: Number(parent), command: command.join(" ") };
  } catch {
    return undefined;
  }
}
