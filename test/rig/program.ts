import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { TALEA } from '../peers/talea.ts';

export interface ProgramOptions {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** The one at which it ends tidily. */
  stopSignal?: NodeJS.Signals;
}

/** Waits for a condition, for as long as a loaded machine may need. */
export async function until<Value>(read: () => Value, explain: () => string = () => String(read)) {
  for (const deadline = Date.now() + 40_000; Date.now() < deadline; await pause(10)) {
    const value = await read();
    if (value) return value as NonNullable<Awaited<Value>>;
  }
  throw new Error(`Waited in vain: ${explain()}`);
}

const running = new Set<Program>();

/** An outside program, with all that it has printed. */
export class Program {
  stdout = '';
  stderr = '';
  readonly child;
  private readonly stopSignal;
  /** Its exit status. */
  readonly ended: Promise<number | null>;

  constructor(command: string, args: (string | number)[], { cwd, env, stopSignal = 'SIGTERM' }: ProgramOptions = {}) {
    this.stopSignal = stopSignal;
    this.child = spawn(command, args.map(String), { cwd, env: { ...process.env, ...env } });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    running.add(this);
    this.ended = once(this.child, 'close').then(([status]) => status);
    this.ended.finally(() => running.delete(this));
  }

  prints(pattern: RegExp) {
    return until(
      () => pattern.exec(this.stdout + this.stderr),
      () => `${pattern} in\n${(this.stdout + this.stderr).slice(-2000)}`,
    );
  }

  async stop(signal = this.stopSignal) {
    this.child.kill(signal);
    const insist = setTimeout(() => this.child.kill('SIGKILL'), 10_000);
    return this.ended.finally(() => clearTimeout(insist));
  }
}

/** Ends the programs that were started here, the latest first, but for those named. */
export async function stopPrograms(...spared: (Program | undefined)[]) {
  for (const program of [...running].reverse()) if (!spared.includes(program)) await program.stop();
}

export function startTalea(args: (string | number)[], options?: ProgramOptions) {
  return new Program(process.execPath, [TALEA, ...args], options);
}

/** Starts `talea play` on a free OSC port. */
export async function playWithOsc(args: (string | number)[], options?: ProgramOptions) {
  const player = startTalea(['play', ...args, '--osc-in', 0], options);
  const [, port] = await player.prints(/Listening for OSC on 127\.0\.0\.1:(\d+)/);
  return { player, port: Number(port) };
}
