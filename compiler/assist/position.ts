import { DECLARING_BOXES } from '../catalogue/catalogue.ts';
import type { Token } from '../syntax/lexer.ts';

/** What the grammar wants at a place, judged from the words before it, which may well be unfinished. */
export interface Position {
  expects: 'new name' | 'type' | 'port' | 'input' | 'process' | 'value' | 'continuation';
  /** The word before the brackets in which a new argument is about to start. */
  owner?: string;
  inBox: boolean;
  inFormula: boolean;
}

const NAMING: ReadonlySet<string> = new Set(
  'const var cell input def property port let local par sum prob for'.split(' '),
);
const BEFORE_VALUE: ReadonlySet<string> = new Set(['wait', 'absent', 'stretch']);
const CONTROLS: ReadonlySet<string> = new Set(['button', 'toggle', 'slider', 'keyboard']);

interface Frame {
  /** What an item in these brackets is. */
  holds: Position['expects'];
  owner?: string;
  /** It is the braces of a `prob`, or the brackets after `next`, `!` or `*`. */
  weighted?: boolean;
  delays?: boolean;
}

export function positionAfter(tokens: readonly Token[], inBox: boolean): Position {
  let frames: Frame[] = [];
  let expects: Position['expects'] = inBox ? 'process' : 'continuation';
  let declaring = '';
  let choosing = '';
  for (const [index, token] of tokens.entries()) {
    const value = token.kind === 'text' ? '' : token.value;
    const before = tokens[index - 1]?.value ?? '';
    const frame = frames.at(-1);
    const starts: boolean = expects === 'continuation' || (inBox && index === 0) || value === 'def' || value === 'main';
    if (starts && DECLARING_BOXES.has(value)) {
      [declaring, frames] = [value, []];
      expects = NAMING.has(value) ? 'new name' : CONTROLS.has(value) ? 'input' : 'continuation';
    } else if (NAMING.has(value) && (expects === 'process' || expects === 'new name' || value === 'for')) {
      choosing = value;
      expects = 'new name';
    } else if (token.kind === 'sign' && '([{'.includes(value)) {
      frames.push(frameOf(value, before, expects, choosing, declaring));
      expects = frames[frames.length - 1].holds;
    } else if (token.kind === 'sign' && ')]}'.includes(value)) {
      expects = frames.pop()?.delays ? 'process' : 'continuation';
    } else if (value === ',') {
      expects = frame?.holds ?? (['var', 'cell', 'input'].includes(declaring) ? 'new name' : 'value');
    } else if (value === ':') {
      const typed = frame
        ? choosing === 'local' && frame.holds === 'process'
        : choosing === 'local' || ['var', 'cell', 'input'].includes(declaring);
      expects = before === 'port' ? 'port' : typed ? 'type' : frame?.weighted ? 'process' : 'value';
    } else if (value === '=' && (declaring === 'def' || declaring === 'main') && !frame) {
      [declaring, expects] = ['', 'process'];
    } else {
      expects = afterWord(token, expects, declaring === 'property');
    }
  }
  const opensArgument = ['(', ','].includes(tokens.at(-1)?.value ?? '');
  return {
    expects,
    owner: opensArgument ? frames.at(-1)?.owner : undefined,
    inBox,
    inFormula: declaring === 'property',
  };
}

function frameOf(
  bracket: string,
  before: string,
  expects: Position['expects'],
  choosing: string,
  declaring: string,
): Frame {
  if (bracket === '(' && declaring === 'def') return { holds: 'new name' };
  if (bracket === '(') return expects === 'process' ? { holds: 'process' } : { holds: 'value', owner: before };
  if (bracket === '[') return { holds: 'value', delays: expects === 'process' };
  if (expects === 'value') return { holds: 'value' };
  return choosing === 'prob' ? { holds: 'value', weighted: true } : { holds: 'process' };
}

function afterWord({ kind, value }: Token, expects: Position['expects'], inFormula: boolean): Position['expects'] {
  if (kind === 'text' || kind === 'number') return 'continuation';
  if (inFormula && ['always', 'eventually', 'next'].includes(value)) return 'value';
  if (value === '||' || value === 'do' || value === 'next') return 'process';
  if (expects === 'process' && (value === '!' || value === '*')) return 'process';
  if (kind === 'name') return expects === 'process' && BEFORE_VALUE.has(value) ? 'value' : 'continuation';
  return ['true', 'false', 'skip', '?'].includes(value) ? 'continuation' : 'value';
}
