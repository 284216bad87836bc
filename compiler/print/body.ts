import type { Process, ProcessOf } from '../../runtime/tree/process.ts';
import { bodiesOf } from '../../runtime/tree/process-parts.ts';
import { PROCESS_BOXES } from '../catalogue/catalogue.ts';
import { innermost } from '../syntax/head.ts';
import { printExpression } from './expression.ts';
import { printOpening } from './process.ts';
import { ownBox, type Writer } from './writer.ts';

const WIDTH = 100;

/** Writes processes: each on one line if it fits and holds no comment, and a part to a line otherwise. */
export class BodyPrinter {
  private readonly openings = new Map<Process, string>();
  private readonly widths = new Map<Process, number>();

  constructor(
    private readonly writer: Writer,
    /** Boxes that could not be read are written as they stand. */
    private readonly unread: ReadonlySet<string>,
  ) {}

  /** The body of a definition, after its `=`. */
  writeBody(body: Process): void {
    if (body.kind === 'parallel' && !(this.fits(body, 1) && !this.writer.hasComments(body.at))) {
      this.writeParts(body, 2);
    } else {
      this.continueWith(body, 0, ' ', false);
    }
  }

  /** Goes on along the line if that is tidy, and on a new line otherwise. */
  private continueWith(process: Process, indent: number, gap: string, bracketed: boolean): void {
    const { writer } = this;
    const opening = process.kind === 'parallel' ? 0 : this.openingOf(process).length;
    const crowded = opening > 0 && writer.column + opening + 4 > WIDTH && writer.column > indent + 16;
    const breaks = crowded || writer.hasComments(process.at);
    if (breaks) writer.line(indent + 2, process.at);
    else writer.write(gap);
    this.write(process, breaks ? indent + 2 : indent, bracketed);
  }

  private write(process: Process, indent: number, bracketed: boolean): void {
    const { writer } = this;
    if (process.kind === 'parallel') {
      this.writeParallel(process, indent, bracketed);
      return;
    }
    const flat = this.fits(process, 0);
    writer.write(this.openingOf(process), process.at);
    const inner = innermost(process);
    if ('branches' in inner || inner.kind === 'par') {
      this.writeBraces(inner, indent, flat);
    } else if ('body' in inner && !(this.isUnread(process) && inner.body.kind === 'skip')) {
      const joiner = PROCESS_BOXES.get(process.kind)?.joiner;
      if (joiner) writer.write(` ${joiner}`);
      this.continueWith(inner.body, indent, this.openingOf(process).length === 1 ? '' : ' ', true);
    }
  }

  private writeParallel(parallel: ProcessOf<'parallel'>, indent: number, bracketed: boolean): void {
    const { writer } = this;
    const flat = this.fits(parallel, 0);
    if (bracketed) writer.write('(');
    if (flat) {
      for (const [position, part] of parallel.parts.entries()) {
        if (position > 0) writer.write(' || ', parallel.at);
        this.write(part, indent, true);
      }
    } else {
      this.writeParts(parallel, indent + 2);
    }
    if (bracketed) writer.write(')');
  }

  private writeParts({ parts, at }: ProcessOf<'parallel'>, indent: number): void {
    const { writer } = this;
    if (writer.hasComments(at)) writer.commentLines(indent, at);
    for (const [position, part] of parts.entries()) {
      writer.line(indent, part.at);
      writer.write(position > 0 ? '|| ' : '   ', position > 0 ? at : undefined);
      this.write(part, indent + 3, true);
    }
  }

  private writeBraces(form: ProcessOf<'sum' | 'prob' | 'par'>, indent: number, flat: boolean): void {
    const { writer } = this;
    const branches = form.kind === 'par' ? [{ body: form.body, weight: undefined }] : form.branches;
    writer.write(' {');
    for (const [position, { weight, body }] of branches.entries()) {
      if (position > 0) writer.write(',');
      if (!flat && !weight && body.kind === 'parallel' && this.widthOf(body) + indent + 2 > WIDTH) {
        this.writeParts(body, indent + 2);
        continue;
      }
      if (flat) writer.write(' ');
      else writer.line(indent + 2, body.at);
      if (weight) writer.write(`${printExpression(weight)}: `, form.at);
      this.write(body, indent + 2, body.kind === 'parallel' && !this.fits(body, 0));
    }
    if (flat) writer.write(' ');
    else writer.line(indent);
    writer.write('}');
  }

  private fits(process: Process, extra: number): boolean {
    return this.writer.column + extra + this.widthOf(process) <= WIDTH;
  }

  /** At least its width on one line; endless if there is a comment inside it. */
  private widthOf(process: Process): number {
    let width = this.widths.get(process);
    if (width !== undefined) return width;
    const inner = innermost(process);
    const joiner = PROCESS_BOXES.get(process.kind)?.joiner ?? '';
    width = process.kind === 'parallel' ? -2 : this.openingOf(process).length + joiner.length;
    if ('branches' in inner)
      for (const { weight } of inner.branches) width += weight ? printExpression(weight).length + 2 : 0;
    for (const body of bodiesOf(inner)) {
      if (this.writer.hasComments(body.at)) width = Number.POSITIVE_INFINITY;
      width += this.widthOf(body) + (process.kind === 'parallel' || joiner === '{' ? 4 : 2);
    }
    this.widths.set(process, width);
    return width;
  }

  private isUnread(process: Process): boolean {
    return this.unread.has(ownBox(process.at) ?? '');
  }

  private openingOf(process: Process): string {
    const opening = this.openings.get(process) ?? (this.isUnread(process) ? process.at.text : printOpening(process));
    this.openings.set(process, opening);
    return opening;
  }
}
