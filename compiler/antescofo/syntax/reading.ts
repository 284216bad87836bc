import { type Diagnostic, excerpt } from '../../diagnostics/diagnostic.ts';
import { LIMITS } from '../../limits.ts';
import type { FunctionDefinition, Place } from '../score.ts';
import { placeOf, type Token, textOf } from './tokens.ts';

/** Part of the Antescofo language that Talea does not read. The statement that holds it is skipped. */
export class Unsupported {
  constructor(readonly what: string) {}
}

export function quote(tokens: readonly Token[]): string {
  return `"${excerpt(textOf(tokens.slice(0, 60)), 40)}"`;
}

/** What the reader has learned from the lines so far. */
export class Reading {
  readonly warnings: Diagnostic[] = [];
  /** With the operations that a call costs. */
  readonly functions = new Map<string, FunctionDefinition & { cost: number }>();
  /** The OSC address of each `oscsend` name. Its host is never kept. */
  readonly addresses = new Map<string, string>();
  private readonly said = new Set<string>();
  private actions = 0;

  nextOrder(): number {
    return this.actions++;
  }

  warn(message: string, at: Place): void {
    const key = `${at.line} ${message}`;
    if (this.said.has(key) || this.warnings.length > LIMITS.diagnostics) return;
    this.said.add(key);
    const said = this.warnings.length < LIMITS.diagnostics ? message : 'There are more warnings from this line on.';
    this.warnings.push({ severity: 'warning', message: said, at: { text: '', ...placeOf(at) } });
  }

  /** Runs `read`; if it meets what Talea does not read, warns and gives nothing. */
  orSkip<Result>(at: Place, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.warn(`Skipped: Talea does not read ${error.what}.`, at);
      return undefined;
    }
  }
}
