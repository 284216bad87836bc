import type { Origin } from '../../runtime/tree/origin.ts';
import type { PatchText } from '../compilation.ts';

/** Deeper nesting is not indented further, or the text would grow with the square of its depth. */
const DEEPEST_INDENT = 48;

/** Builds a text, and notes where each box comes to stand in it. */
export class Writer {
  private readonly pieces: string[] = [];
  private readonly ranges: PatchText['ranges'] = [];
  private length = 0;
  private lineEnding = '';
  column = 0;

  constructor(
    /** The lines of comment that go above each box. Each is written once. */
    private readonly comments: Map<string, string[]>,
    /** The boxes whose last comment ends their line instead. */
    private readonly beside: ReadonlySet<string>,
  ) {}

  write(piece: string, at?: Origin): void {
    const box = ownBox(at);
    if (box !== undefined) this.ranges.push({ box, start: this.length, end: this.length + piece.length });
    this.pieces.push(piece);
    this.length += piece.length;
    this.column += piece.length;
  }

  /** Starts a line, below the comments on the form that will open it. */
  line(indent: number, opener?: Origin): void {
    const comments = this.takeComments(opener);
    const last = this.beside.has(ownBox(opener) ?? '') ? comments.pop() : undefined;
    this.writeComments(indent, comments);
    this.blankLine();
    this.column = 0;
    this.write(' '.repeat(Math.min(indent, DEEPEST_INDENT)));
    if (last) this.lineEnding = ` ${last}`;
  }

  commentLines(indent: number, about: Origin): void {
    this.writeComments(indent, this.takeComments(about));
  }

  blankLine(): void {
    if (this.length > 0) this.write(`${this.lineEnding}\n`);
    this.lineEnding = '';
  }

  hasComments(at: Origin): boolean {
    const box = ownBox(at);
    return box !== undefined && this.comments.has(box);
  }

  finish(): PatchText {
    return { text: `${this.pieces.join('')}${this.lineEnding}\n`, ranges: this.ranges };
  }

  private writeComments(indent: number, comments: readonly string[]): void {
    for (const comment of comments) {
      this.line(indent);
      this.write(comment);
    }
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
