/** What Node does not tell about child processes. Linux has it in /proc; elsewhere `ps` knows most of it. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sum } from '../collections';

const TICKS_PER_SECOND = 100;

export interface TreeUsage {
  readonly pids: readonly number[];
  /** Resident memory of them all, or the most that one of them has had, if that is more. */
  readonly megabytes: number;
  /** 0 where the system does not tell. */
  readonly cpuSeconds: number;
}

/** A process and its descendants. */
export function usageOfTree(root: number): TreeUsage {
  const listsChildren = existsSync(`/proc/self/task/${process.pid}/children`);
  const describe = listsChildren ? describeFromProc : describerFromPs();
  const pids = [root];
  let kilobytes = 0;
  let highest = 0;
  let ticks = 0;
  for (const pid of pids) {
    const { children, resident, peak = 0 } = describe(pid);
    for (const child of children) pids.push(child);
    kilobytes += resident;
    highest = Math.max(highest, peak);
    // Its own user and system time, and those of its children that have ended.
    ticks += sum(statFields(pid)?.slice(11, 15).map(Number) ?? []);
  }
  return { pids, megabytes: Math.max(kilobytes, highest) / 1024, cpuSeconds: ticks / TICKS_PER_SECOND };
}

/** CPU time of all children that have ended, where the system tells. */
export function cpuSecondsOfChildren(): number | undefined {
  const fields = statFields(process.pid);
  return fields && (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

/** Tells a running process from an earlier one with the same number. A process that has ended has none. */
export function identityOf(pid: number): string | undefined {
  if (!existsSync('/proc/self/stat')) return ps('-o', 'lstart=', '-p', String(pid)).trim() || undefined;
  const fields = statFields(pid);
  return fields && fields[0] !== 'Z' ? fields[19] : undefined;
}

interface Description {
  readonly children: readonly number[];
  /** In kilobytes. */
  readonly resident: number;
  readonly peak?: number;
}

function describeFromProc(pid: number): Description {
  const threads = unlessGone(() => readdirSync(`/proc/${pid}/task`)) ?? [];
  const children = threads.flatMap((thread) => readProc(pid, `task/${thread}/children`)?.match(/\d+/g) ?? []);
  const status = readProc(pid, 'status') ?? '';
  const [resident, peak] = [/^VmRSS:\s*(\d+)/m, /^VmHWM:\s*(\d+)/m].map((line) =>
    Number(line.exec(status)?.[1] ?? 0),
  );
  return { children: children.map(Number), resident, peak };
}

function describerFromPs(): (pid: number) => Description {
  const lines = ps('-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'rss=').split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/).map(Number));
  return (pid) => ({
    children: rows.filter(([, parent]) => parent === pid).map(([child]) => child),
    resident: rows.find(([id]) => id === pid)?.[2] ?? 0,
  });
}

function ps(...args: string[]): string {
  return spawnSync('ps', args, { encoding: 'utf8' }).stdout ?? '';
}

/** The fields of /proc/PID/stat from the state on. The name before it may hold anything. */
function statFields(pid: number): string[] | undefined {
  const line = readProc(pid, 'stat');
  return line?.slice(line.lastIndexOf(')') + 2).split(' ');
}

function readProc(pid: number, file: string): string | undefined {
  return unlessGone(() => readFileSync(`/proc/${pid}/${file}`, 'latin1'));
}

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
