import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export function spread(values: number[]): string {
  const at = (share: number) => percentile(values, share).toFixed(3);
  return `median ${at(0.5)}, p95 ${at(0.95)}, p99 ${at(0.99)}, worst ${at(1)} ms (${values.length})`;
}

/** The percentage of one core that all of a process's threads use. Linux counts it in hundredths of a second. */
export async function coreShare(pid: number | undefined, seconds: number): Promise<number> {
  const used = () => {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return Number(fields[11]) + Number(fields[12]);
  };
  const before = used();
  await pause(seconds * 1000);
  return (used() - before) / seconds;
}
