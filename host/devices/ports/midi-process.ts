import { type ChildProcess, fork } from 'node:child_process';
import { devicesProgram, SERVE_DEVICES } from '../program.ts';
import { type MidiJob, type MidiNews, type MidiOrder, ROUND } from './messages.ts';

// Waits are counted in rounds and not in time, so that a computer that has slept does not take its devices for dead.
const ROUNDS_TO_START = 20;
const ROUNDS_TO_ANSWER = 6;
const ROUNDS_TO_CLOSE = 3;
const ROUNDS_BEFORE_RESTART = 2;

/** Settles when every process that was told to close has ended. */
let closed: Promise<void> = Promise.resolve();

export function midiProcessesClosed(): Promise<void> {
  return closed;
}

/**
 * Keeps one job done by a process of its own. A driver's call can block for seconds or for ever, and can crash; only a
 * process can then be ended and replaced. It also outlives a kill of Talea for long enough to end its notes.
 */
export class MidiProcess {
  private child: ChildProcess | undefined;
  private roundsLeft = ROUNDS_TO_START;
  private closing = false;
  private unsent: MidiOrder[] = [];
  private readonly rounds = setInterval(() => --this.roundsLeft === 0 && this.runOutOfPatience(), ROUND);

  constructor(
    private readonly job: MidiJob,
    private readonly hear: (news: MidiNews) => void,
  ) {
    void closed.then(() => this.start());
  }

  send(bytes: number[]): void {
    this.tell({ kind: 'send', bytes, sent: Date.now() });
  }

  /** Processes close one at a time, and before others open: JACK stalls all its clients when two of these cross. */
  close(): void {
    this.closing = true;
    closed = closed.then(async () => {
      const { child } = this;
      this.roundsLeft = ROUNDS_TO_CLOSE;
      this.tell({ kind: 'close' });
      if (child) await new Promise((ended) => child.once('close', ended));
      clearInterval(this.rounds);
    });
  }

  private start(): void {
    if (this.closing || this.child) return;
    this.roundsLeft = ROUNDS_TO_START;
    const child = fork(devicesProgram(), [SERVE_DEVICES], {
      execArgv: [],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      // The terminal's Ctrl+C and Ctrl+Z are for Talea, which must have the last word on the port.
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.child = child;
    this.unsent = [];
    child.on('message', (news: MidiNews) => {
      if (this.closing) return;
      this.roundsLeft = ROUNDS_TO_ANSWER;
      this.hear(news);
    });
    // A process that could not be started or written to also closes.
    child.on('error', () => undefined);
    child.on('close', () => {
      this.child = undefined;
      this.roundsLeft = ROUNDS_BEFORE_RESTART;
      const problem = child.killed ? 'the driver does not answer' : 'the driver has crashed';
      if (!this.closing) this.hear({ kind: 'failed', problem });
    });
    this.tell(this.job);
  }

  private runOutOfPatience(): void {
    if (this.child) this.child.kill('SIGKILL');
    else this.start();
  }

  private tell(order: MidiOrder): void {
    if (this.child?.connected && this.unsent.push(order) === 1) this.write(this.child);
  }

  /** Orders that gather while the pipe is full go as one, or a dense run would leave the process ever further behind. */
  private write(child: ChildProcess): void {
    const { unsent } = this;
    const count = unsent.length;
    child.send(unsent, () => {
      unsent.splice(0, count);
      if (unsent.length > 0 && child.connected) this.write(child);
    });
  }
}
