import type { Origin } from '../../runtime/tree/origin.ts';
import type { PatchText } from '../compilation.ts';

/** Deeper nesting is not indented further, or the text would grow with the square of its depth. */
const DEEPEST_INDENT = 48;

/** Builds a text, and notes where each box comes to stand in it. */
export class Writer {
  private readonly pieces: string[] = [];
  private readonly ranges: PatchText['ranges'] = [];
  private length = 0;
  column = 0;

  /** The lines of comment that go above each box. Each is written once. */
  constructor(private readonly comments: Map<string, string[]>) {}

  write(piece: string, at?: Origin): void {
    const box = ownBox(at);
    if (box !== undefined) this.ranges.push({ box, start: this.length, end: this.length + piece.length });
    this.pieces.push(piece);
    this.length += piece.length;
    this.column += piece.length;
  }

  /** Starts a line, below the comments on the form that will open it. */
  line(indent: number, opener?: Origin): void {
    this.commentLines(indent, opener);
    if (this.length > 0) this.write('\n');
    this.column = 0;
    this.write(' '.repeat(Math.min(indent, DEEPEST_INDENT)));
  }

  commentLines(indent: number, about: Origin | undefined): void {
    for (const comment of this.takeComments(about)) {
      this.line(indent);
      this.write(comment);
    }
  }

  blankLine(): void {
    if (this.length > 0) this.write('\n');
  }

  hasComments(at: Origin): boolean {
    const box = ownBox(at);
    return box !== undefined && this.comments.has(box);
  }

  finish(): PatchText {
    return { text: `${this.pieces.join('')}\n`, ranges: this.ranges };
  }

  private takeComments(at: Origin | undefined): string[] {
    const box = ownBox(at);
    if (box === undefined) return [];
    const lines = this.comments.get(box) ?? [];
    this.comments.delete(box);
    return lines;
  }
}

/** The ids of a used file's boxes mean nothing in this patch. */
export function ownBox(at: Origin | undefined): string | undefined {
  return at?.file === undefined ? at?.box : undefined;
}
