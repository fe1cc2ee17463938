/** Ends a program and all that it started. */
import { readdirSync, readFileSync } from "node:fs";
import { tryTo } from "../../common/files";

type Process = { id: number; parent: number; session: number };

/** Empty where there is no /proc. Any process may end while it is being looked at. */
function allProcesses(): Process[] {
  const ids = tryTo(() => readdirSync("/proc"))?.filter((name) => /^\d+$/.test(name)) ?? [];
  return ids.flatMap((id) => {
    const stat = tryTo(() => readFileSync(`/proc/${id}/stat`, "latin1"));
    if (!stat) return [];
    // The program's name comes before these, in brackets, and may hold anything.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { id: Number(id), parent: Number(parent), session: Number(session) };
  });
}

/**
 * `leader` began a session and a process group. Children can leave the group, as `timeout` does, so
 * this ends the whole session, and the children of its members.
 */
export function killAll(leader: number): void {
  const found = new Set([leader]);
  // Stopped processes can neither start others nor leave orphans while the search goes on.
  for (let size = 0; size < found.size;) {
    size = found.size;
    for (const { id, parent, session } of allProcesses()) {
      if (!found.has(parent) && !found.has(session)) continue;
      tryTo(() => process.kill(id, "SIGSTOP"));
      found.add(id);
    }
  }
  for (const id of [-leader, ...found]) tryTo(() => process.kill(id, "SIGKILL"));
}
