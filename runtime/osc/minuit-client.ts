import type { Cancel, Milliseconds, TimeSource } from '../clock/time.ts';
import type { Reply } from './minuit-server.ts';
import type { OscMessage, OscValue } from './packet.ts';

/** An input of the model, and the path of the remote value that it follows. */
export interface MinuitBinding {
  input: string;
  path: string;
}

/** The remote may start later than we do, or start again, so it is asked anew this often. */
const ASK_EVERY: Milliseconds = 2000;
const ANSWER = /^[^/?:!][^?:!]*([:!])(?:get|listen)$/;

export interface MinuitClientOptions {
  name: string;
  bindings: readonly MinuitBinding[];
  send: Reply;
  changed(input: string, values: readonly OscValue[]): void;
  /** The remote has no such path. */
  missing(path: string): void;
}

/** Follows values of another Minuit application. */
export class MinuitClient {
  private cancel: Cancel | undefined;

  constructor(
    private readonly time: TimeSource,
    private readonly options: MinuitClientOptions,
  ) {
    this.ask();
  }

  /** Returns whether the message was an answer. */
  receive({ address, values }: OscMessage): boolean {
    const answer = ANSWER.exec(address);
    if (!answer) return false;
    const path = String(values[0]).replace(/:value$/, '');
    for (const binding of this.options.bindings) {
      if (binding.path !== path) continue;
      if (answer[1] === '!') this.options.missing(path);
      else if (values.length > 1) this.options.changed(binding.input, values.slice(1));
    }
    return true;
  }

  close(): void {
    this.cancel?.();
    for (const { path } of this.options.bindings) this.request('listen', path, 'disable');
  }

  private ask(): void {
    for (const { path } of this.options.bindings) {
      this.request('listen', path, 'enable');
      this.request('get', path);
    }
    this.cancel = this.time.near(this.time.now() + ASK_EVERY, () => this.ask());
  }

  private request(operation: string, ...values: string[]): void {
    this.options.send({ address: `${this.options.name}?${operation}`, values });
  }
}
