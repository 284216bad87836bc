import type { BoxFacts } from '../../../compiler/catalogue/entry.ts';
import type { Diagnostic, Span } from '../../../compiler/diagnostics/diagnostic.ts';
import { tokenize } from '../../../compiler/syntax/lexer.ts';

/** A stretch of a box's text that is drawn in a way of its own. */
export interface Mark extends Span {
  look: 'lead' | 'callee' | 'keyword' | 'number' | 'hole' | 'error' | 'warning';
}

export interface Run {
  start: number;
  text: string;
  looks: Mark['look'][];
}

/** Only the start of a huge text is drawn. */
const MOST_MARKED = 6000;

export function marksOf(text: string, facts: BoxFacts, mistakes: readonly Diagnostic[]): Mark[] {
  if (facts.role === 'comment') return [];
  const { tokens } = tokenize(text.slice(0, MOST_MARKED));
  const assignment = tokens.find(({ value }) => value === ':=' || value === '<-');
  const leads = facts.role !== 'value' && (facts.role !== 'broken' || facts.slug !== undefined);
  const lead = leads && ((tokens[0]?.kind === 'name' && assignment) || tokens[0]);
  const marks = tokens.flatMap((token): Mark[] => {
    const { kind, value, start, end } = token;
    if (token === lead) return [{ start, end, look: facts.role === 'process' && facts.definition ? 'callee' : 'lead' }];
    if (value === '?') return [{ start, end, look: 'hole' }];
    return kind === 'keyword' || kind === 'number' ? [{ start, end, look: kind }] : [];
  });
  return [...marks, ...mistakes.flatMap(({ span, severity }) => (span ? [{ ...span, look: severity }] : []))];
}

/** Cuts a line, which starts at `offset` in its text, wherever a mark starts or ends. */
export function runsOf(line: string, offset: number, marks: readonly Mark[]): Run[] {
  const end = offset + line.length;
  const within = marks.filter((mark) => mark.start < end && mark.end > offset);
  const cuts = within.flatMap((mark) => [mark.start, mark.end]).filter((cut) => cut > offset && cut < end);
  const starts = [...new Set([offset, ...cuts])].sort((first, second) => first - second);
  return starts.map((start, index) => ({
    start,
    text: line.slice(start - offset, (starts[index + 1] ?? end) - offset),
    looks: within.filter((mark) => mark.start <= start && start < mark.end).map((mark) => mark.look),
  }));
}
