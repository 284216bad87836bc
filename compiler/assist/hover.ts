import { MIDI_INPUTS } from '../../runtime/tree/midi-inputs.ts';
import { CATALOGUE, DECLARING_BOXES, PROCESS_BOXES } from '../catalogue/catalogue.ts';
import type { CatalogueEntry } from '../catalogue/entry.ts';
import type { Compilation, NamedThing } from '../compilation.ts';
import type { Span } from '../diagnostics/diagnostic.ts';
import { type Token, tokenize } from '../syntax/lexer.ts';
import { noteNumber } from '../syntax/words.ts';
import { positionAfter } from './position.ts';
import { mentionAt } from './rename.ts';

export interface Hover {
  span: Span;
  /** Code: a declaration, or how a form is written. */
  title: string;
  help: string;
}

const KINDS: Readonly<Record<NamedThing['kind'], string>> = {
  const: 'A constant.',
  var: 'A variable. What is told of it is forgotten when the unit ends.',
  cell: 'A cell. It keeps its value from unit to unit.',
  input: 'An input. Unless it has a usual value, it is unknown in a unit where it is not given.',
  port: 'A MIDI port.',
  def: 'A definition.',
  property: 'A property, for the checker.',
  parameter: 'A parameter.',
  local: 'A private variable, made afresh each time its form runs.',
  value: 'A value that keeps in later units.',
};

const FORMULA_WORDS: ReadonlyMap<string, string> = new Map([
  ['always', 'Holds if what follows holds in every unit from now on, or in every unit of a window.'],
  ['eventually', 'Holds if what follows holds in some unit from now on, or in some unit of a window.'],
  ['next', 'Holds if what follows holds in the next unit.'],
  ['until', 'Holds if the right side holds some time, and the left side in every unit before that.'],
  ['not', 'Holds if what follows does not. Of a condition, it means that the store is not sure of it.'],
  ['entails', 'Makes one question to the store out of a compound condition.'],
]);

export function helpOn({ name, kind, at }: NamedThing): string {
  if (at.text !== name) return KINDS[kind];
  return name === 'played'
    ? 'The pitches that sound from this unit.'
    : (MIDI_INPUTS[name.split('.')[1]]?.help ?? KINDS[kind]);
}

/** Help on the word at an offset of a text, or of the text of `box`. */
export function hoverAt(
  text: string,
  offset: number,
  { names }: Pick<Compilation, 'names'>,
  box?: string,
): Hover | undefined {
  const mention = mentionAt(names, offset, box);
  if (mention) {
    const { thing, place } = mention;
    return { span: { start: place.start, end: place.end }, title: thing.at.text, help: helpOn(thing) };
  }
  const { tokens } = tokenize(text);
  const index = tokens.findIndex(({ start, end }) => start <= offset && offset < end);
  if (index < 0 || tokens[index].kind === 'text') return undefined;
  const { value, start, end } = tokens[index];
  const span = { start, end };
  if (noteNumber(value) !== undefined) return { span, title: value, help: `MIDI note ${noteNumber(value)}.` };
  const { expects, inFormula } = positionAfter(tokens.slice(0, index), box !== undefined);
  const temporal = inFormula ? FORMULA_WORDS.get(value) : undefined;
  if (temporal) return { span, title: value, help: temporal };
  const entry = entryOf(tokens[index], tokens[index + 1], expects === 'process');
  return (
    entry && { span, title: entry.usage.join('\n'), help: [entry.summary, entry.details].filter(Boolean).join(' ') }
  );
}

function entryOf({ value, kind }: Token, next: Token, startsProcess: boolean): CatalogueEntry | undefined {
  if (value === '||') return PROCESS_BOXES.get('parallel');
  const asValue = CATALOGUE.find(
    ({ name, role }) =>
      role === 'value' && name === value && (kind !== 'name' || next.value === '(' || next.kind === 'end'),
  );
  if (value === '*' && !startsProcess) return asValue;
  if (value === 'tempo' && next.kind === 'number') return DECLARING_BOXES.get(value);
  return PROCESS_BOXES.get(value) ?? DECLARING_BOXES.get(value) ?? asValue;
}
