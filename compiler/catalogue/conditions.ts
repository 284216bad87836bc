import { parseExpression } from '../syntax/expression.ts';
import { nothing, type ProcessBox } from './process-box.ts';

type Guarded = 'when' | 'unless' | 'wait' | 'until' | 'absent';

function guarded(
  kind: Guarded,
  help: Pick<ProcessBox, 'usage' | 'summary' | 'details' | 'keywords' | 'outlet'>,
): ProcessBox {
  return {
    name: kind,
    slug: kind,
    role: 'process',
    category: 'Conditions',
    template: kind,
    ...help,
    joiner: kind === 'unless' ? 'next' : 'do',
    read(cursor) {
      cursor.advance();
      return { kind, guard: parseExpression(cursor, 'condition'), body: nothing() };
    },
  };
}

export const CONDITION_BOXES: readonly ProcessBox[] = [
  guarded('when', {
    usage: ['when pitch > 60'],
    summary: 'Starts what is below as soon as the condition is sure to hold in this unit.',
    details: 'If the unit ends first, nothing happens. Wired from `sum` or `prob`, it enables its branch.',
    keywords: ['if', 'ask', 'gate', 'spigot'],
    outlet: 'do',
  }),
  guarded('unless', {
    usage: ['unless known(midi.pitch)'],
    summary: 'Starts what is below in the next unit, if this unit ends without the condition being sure.',
    details: 'That is not the same as `when not`: it also fires when nothing is known either way.',
    keywords: ['else', 'otherwise', 'timeout'],
    outlet: 'next unit',
  }),
  guarded('wait', {
    usage: ['wait pedal'],
    summary: 'Waits, for as many units as it takes, until the condition holds; then starts what is below, once.',
    keywords: ['whenever', 'cue', 'trigger'],
    outlet: 'do',
  }),
  guarded('until', {
    usage: ['until halt'],
    summary: 'Runs what is below, and ends all of it after a unit in which the condition holds.',
    keywords: ['stop', 'kill', 'watching'],
    outlet: 'do',
  }),
  guarded('absent', {
    usage: ['absent known(midi.pitch)'],
    summary: 'Starts what is below in this same unit, if nothing else makes the condition hold.',
    details: 'It gives a default without a delay. If the condition comes to hold afterwards, that is a conflict.',
    keywords: ['default', 'else'],
    outlet: 'do',
  }),
];
