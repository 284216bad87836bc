import type { Model } from '../../runtime/tree/model.ts';
import type { InputValue } from '../../runtime/tree/unit.ts';
import type { Breakpoints, EngineCommand, EngineSession, EngineStatus } from '../protocol/engine.ts';
import { Refusal } from '../refusal.ts';
import type { EditorWindow } from '../server/service.ts';
import { EngineThread, type WorkerStarter } from './engine-thread.ts';
import { Journal } from './journal.ts';
import type { LoadOrder, News, Order } from './messages.ts';

const BATCH_MILLISECONDS = 30;

/** While the page has this many bytes still to take, the history waits in the journal. */
const FULL_BACKLOG = 1 << 20;

/** One window's engine, as the host sees it. It outlives a reload of the page and a crash of the thread. */
export class WindowEngine {
  private thread?: EngineThread;
  private journal = new Journal();
  private status: Partial<EngineStatus> = {};
  private statusSent = true;
  private breakpoints?: Breakpoints;
  private readonly held = new Map<string, InputValue>();
  private readonly reports = new Map<string, unknown>();
  /** What a new thread must be told again, by what each order sets. */
  private readonly standing = new Map<string, Order>();
  private loaded?: { music: string; tempo: number; seed: number };
  private batch?: NodeJS.Timeout;

  constructor(
    private readonly window: EditorWindow,
    private readonly startWorker: WorkerStarter,
  ) {}

  attach(): EngineSession {
    this.liveThread();
    this.journal.resend();
    this.flushSoon();
    const { status, breakpoints } = this;
    return { status, breakpoints, held: Object.fromEntries(this.held), reports: Object.fromEntries(this.reports) };
  }

  async command(command: EngineCommand): Promise<void> {
    const thread = this.liveThread();
    const order = command.kind === 'load' ? this.loadOrder(command.model) : command;
    if (order === undefined) return;
    if (order.kind === 'rewind' && order.unit < this.journal.oldestUnit) {
      throw new Refusal(`The history goes back only to unit ${this.journal.oldestUnit}.`);
    }
    this.remember(order);
    await thread.send(order);
  }

  async close(): Promise<void> {
    await this.thread?.close();
    clearTimeout(this.batch);
  }

  /** Nothing for the model in force, as after a reload or the move of a box. */
  private loadOrder(model: Model): LoadOrder | undefined {
    const { tempo, seed, ...rest } = model;
    const music = JSON.stringify(rest);
    const before = this.loaded;
    this.loaded = { music, tempo, seed };
    const edited = before?.music !== music;
    if (!edited && before.tempo === tempo && before.seed === seed) return undefined;
    return { kind: 'load', json: JSON.stringify(model), tempo, edited };
  }

  private remember(order: Order): void {
    if (order.kind === 'load') this.standing.set('load', { ...order, edited: true });
    if (order.kind === 'settings' || order.kind === 'breakpoints') this.standing.set(order.kind, order);
    if (order.kind === 'extend') this.standing.set(`extend ${order.name}`, order);
    if (order.kind === 'breakpoints') this.breakpoints = order.breakpoints;
    if (order.kind === 'hold' && order.value === null) this.held.delete(order.name);
    if (order.kind === 'hold' && order.value !== null) this.held.set(order.name, order.value);
  }

  /** After a crash the thread is replaced only when it is next needed, so that a fault cannot make a loop. */
  private liveThread(): EngineThread {
    if (this.thread) return this.thread;
    const thread = new EngineThread(this.startWorker, {
      news: (news) => this.hear(news),
      crashed: (cause) => this.crashed(cause),
    });
    this.thread = thread;
    const holds = [...this.held].map(([name, value]): Order => ({ kind: 'hold', name, value }));
    // A refusal was reported when the order was first given.
    void Promise.allSettled([...this.standing.values(), ...holds].map((order) => thread.send(order)));
    return thread;
  }

  private hear(news: News): void {
    switch (news.kind) {
      case 'report':
        this.reports.set(news.name, news.report);
        this.window.emit('engine/report', { name: news.name, report: news.report });
        return;
      case 'status':
        this.setStatus(news.status);
        return;
      case 'began':
        this.journal = new Journal();
        break;
      case 'rewound':
        this.journal.forgetFrom(news.unit);
        break;
      case 'unit':
        this.journal.add(news);
        this.statusSent &&= news.rewindsTo === this.status.rewindsTo;
        this.status = { ...this.status, rewindsTo: news.rewindsTo };
    }
    this.flushSoon();
  }

  private crashed(cause: string): void {
    this.thread = undefined;
    const message = `The engine stopped, because ${cause}. Every note was released. Press Play to start again.`;
    const rewindsTo = Number.MAX_SAFE_INTEGER;
    this.setStatus({ ...this.status, state: 'stopped', editWaits: false, rewindsTo, problem: { message } });
  }

  /** A change of state goes at once, behind the units that led to it. */
  private setStatus(status: Partial<EngineStatus>): void {
    const urgent = status.state !== this.status.state || status.problem?.message !== this.status.problem?.message;
    this.status = status;
    this.statusSent = false;
    if (urgent) this.flush();
    else this.flushSoon();
  }

  private flushSoon(): void {
    this.batch ??= setTimeout(() => this.flush(), BATCH_MILLISECONDS);
  }

  private flush(): void {
    clearTimeout(this.batch);
    this.batch = undefined;
    if (!this.window.connected) return;
    if (this.journal.hasNews && this.window.backlog < FULL_BACKLOG) {
      this.window.emit('engine/history', this.journal.takeNews());
    }
    if (!this.statusSent) this.window.emit('engine/status', this.status);
    this.statusSent = true;
    if (this.journal.hasNews) this.flushSoon();
  }
}
