import type { Origin } from '../../runtime/tree/origin.ts';
import type { Span } from './diagnostic.ts';

export const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** A text that is parsed on its own: a whole file, or one box. */
export class Source {
  private lineStarts?: number[];

  constructor(
    readonly text: string,
    readonly box?: string,
    /** Set when it belongs to a file that the model uses. */
    readonly file?: string,
  ) {}

  /** Counted from 1. */
  lineAt(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  originAt(offset: number, text: string): Origin {
    const at: Origin = this.box === undefined ? { text, ...this.position(offset) } : { text, box: this.box };
    if (this.file !== undefined) at.file = this.file;
    return at;
  }

  private position(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    return { line, column: Math.max(0, offset - this.starts()[line - 1]) + 1 };
  }

  private starts(): number[] {
    if (!this.lineStarts) {
      this.lineStarts = [this.text.startsWith('\ufeff') ? 1 : 0];
      for (const found of this.text.matchAll(new RegExp(LINE_BREAK, 'g'))) {
        this.lineStarts.push(found.index + found[0].length);
      }
    }
    return this.lineStarts;
  }
}

export interface SourceSpan extends Span {
  source: Source;
}
