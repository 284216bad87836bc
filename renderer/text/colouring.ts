import { CATALOGUE } from '../../compiler/catalogue/catalogue.ts';
import { tokenize } from '../../compiler/syntax/lexer.ts';
import { KEYWORDS } from '../../compiler/syntax/words.ts';
import { CATEGORY_HUES } from '../theme/hues.ts';

/** A stretch of text from `start` to the next run, and the colour token that it is drawn in. */
export interface ColouredRun {
  start: number;
  colour: `--${string}`;
}

const PLAIN = '--ink';
const HUES = new Map(
  CATALOGUE.filter(({ role }) => role !== 'comment').map(({ name, category }) => [name, CATEGORY_HUES[category]]),
);
const PROCESS_SIGNS = new Set(['!', ':=', '<-']);

export const TEXT_COLOURS: readonly `--${string}`[] = [
  ...new Set([PLAIN, '--ink-soft', '--ink-faint', '--error', ...Object.values(CATEGORY_HUES)] as const),
];

/** Colours one line with the compiler's own lexer, each word in the hue that its box has on the canvas. */
export function colourLine(line: string): ColouredRun[] {
  const { tokens, comments } = tokenize(line);
  const runs = tokens.flatMap(({ kind, value, start }, index): ColouredRun[] => {
    if (kind === 'end') return [];
    const following = tokens[index + 1];
    const called = following.kind === 'sign' && following.value === '(';
    // Most of the language's words may also name a variable, which is then followed by an operator.
    const leads = KEYWORDS.includes(value) && (following.kind !== 'sign' || ['{', '(', '['].includes(following.value));
    const colours = {
      keyword: HUES.get(value) ?? '--hue-structure',
      name: ((called || leads) && HUES.get(value)) || (leads ? '--hue-declaration' : PLAIN),
      number: '--hue-value',
      text: '--hue-declaration',
      sign: (PROCESS_SIGNS.has(value) && HUES.get(value)) || '--ink-soft',
      bad: '--error',
    } as const;
    return [{ start, colour: colours[kind] }];
  });
  const remarks = comments.map(({ start }): ColouredRun => ({ start, colour: '--ink-faint' }));
  return [
    ...(runs[0]?.start === 0 || remarks[0]?.start === 0 ? [] : [{ start: 0, colour: PLAIN } as const]),
    ...runs,
    ...remarks,
  ];
}
