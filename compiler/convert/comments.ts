import type { Origin } from '../../runtime/tree/origin.ts';
import { present } from '../../runtime/tree/process-parts.ts';
import type { Span } from '../diagnostics/diagnostic.ts';
import type { Report } from '../diagnostics/report.ts';
import { LINE_BREAK, type Source } from '../diagnostics/source.ts';
import { isComment } from '../syntax/box.ts';
import { bodyOf, type Declaration } from '../syntax/declaration.ts';
import { tokenize } from '../syntax/lexer.ts';
import type { ParsedText } from '../syntax/text.ts';
import { allProcesses } from '../syntax/walk.ts';

/** Lines of comment that follow one another in a text. */
export interface Remark {
  lines: string[];
  /** The form that it explains. */
  about?: Origin;
  /** For one that explains no form: the definition that it stands before. */
  before?: Origin;
  /** It ends the line of its form, or the whole text. */
  trailing?: boolean;
}

interface Anchor extends Span {
  at: Origin;
  declaration?: Declaration;
}

/** The comments in a box's text, as a text model has them. */
export function commentLines(text: string): string[] {
  if (!isComment(text)) {
    return text.includes('//') ? tokenize(text).comments.map(({ start, end }) => text.slice(start, end).trimEnd()) : [];
  }
  return text
    .trim()
    .split(LINE_BREAK)
    .map((line) => (isComment(line) ? line.trim() : `// ${line}`.trimEnd()));
}

/** Gathers a text's comments, and finds what each is about: the form that its line starts with, or the next one. */
export function remarksOf({ declarations, comments }: ParsedText, source: Source, report: Report): Remark[] {
  const anchors = comments.length > 0 ? anchorsOf(declarations, report) : [];
  const remarks: Remark[] = [];
  let following = 0;
  for (let first = 0; first < comments.length; ) {
    const { start } = comments[first];
    while (following < anchors.length && anchors[following].start < start) following++;
    const trails = endsLineOfCode(source.text, start);
    let last = first;
    while (!trails && last + 1 < comments.length && adjoins(source, comments[last], comments[last + 1])) last++;
    const lines = comments.slice(first, last + 1).map((span) => source.text.slice(span.start, span.end).trimEnd());
    const previous: Anchor | undefined = anchors[following - 1];
    if (previous && (trails || previous.end > start)) {
      let opener = following - 1;
      while (opener > 0 && anchors[opener - 1].at.line === source.lineAt(start)) opener--;
      remarks.push({ lines, about: anchors[opener].at, trailing: trails });
    } else {
      remarks.push({ lines, ...placeBefore(anchors[following], source.lineAt(comments[last].start), !previous) });
    }
    first = last + 1;
  }
  return remarks;
}

function placeBefore(next: Anchor | undefined, line: number, opensText: boolean): Omit<Remark, 'lines'> {
  if (!next) return { trailing: !opensText };
  const setOff = (next.at.line ?? 0) > line + 1;
  if (setOff && opensText) return {};
  return setOff && next.declaration?.kind === 'def' ? { before: next.at } : { about: next.at };
}

function endsLineOfCode(text: string, start: number): boolean {
  let before = start - 1;
  while (before >= 0 && !LINE_BREAK.test(text[before]) && /\s/.test(text[before])) before--;
  return before >= 0 && !LINE_BREAK.test(text[before]);
}

function adjoins(source: Source, above: Span, below: Span): boolean {
  return source.lineAt(below.start) === source.lineAt(above.start) + 1 && !endsLineOfCode(source.text, below.start);
}

function anchorsOf(declarations: readonly Declaration[], report: Report): Anchor[] {
  const anchors: Anchor[] = [];
  const add = (at: Origin, declaration?: Declaration): void => {
    const span = report.spans.get(at);
    // The inner forms of `local x, y` start where the outer one does.
    if (span && span.start !== anchors.at(-1)?.start)
      anchors.push({ start: span.start, end: span.end, at, declaration });
  };
  for (const declaration of declarations) {
    add(declaration.at, declaration);
    for (const process of present(bodyOf(declaration)).flatMap(allProcesses)) add(process.at);
  }
  return anchors;
}
