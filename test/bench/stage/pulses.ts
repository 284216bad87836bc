// Several senders and one oscdump. Jitter is how far each interval between a sender's pulses is from the period.
import { spawnSync } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '../../rig/osc.ts';
import { Program } from '../../rig/program.ts';

export const PERIOD = 25;
export const PULSE_TEMPO = 60_000 / 4 / PERIOD;

/** The receiver goes before every sender where the system allows, or its own waits would count against them all. */
export async function startReceiver() {
  const port = await freePort();
  const realTime = spawnSync('chrt', ['--fifo', '20', 'true']).status === 0;
  const dump = realTime
    ? new Program('chrt', ['--fifo', 20, 'oscdump', '-L', port])
    : new Program('nice', ['-n', -19, 'oscdump', '-L', port]);
  await pause(500);
  const jitterOf = (address: string): number[] => {
    const stamps = [...dump.stdout.matchAll(new RegExp(`^([\\da-f]+)\\.([\\da-f]+) ${address}\\b`, 'gm'))];
    const times = stamps.map(
      ([, whole, part]) => ((Number.parseInt(whole, 16) % 1e6) + Number.parseInt(part, 16) / 2 ** 32) * 1000,
    );
    return times.slice(1).map((time, index) => Math.abs(time - times[index] - PERIOD));
  };
  return { port, dump, jitterOf, realTime };
}
