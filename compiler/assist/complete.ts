import { CHOOSE_OPTIONS } from '../../runtime/tree/functions.ts';
import { OUTPUTS, type OutputName } from '../../runtime/tree/outputs.ts';
import { CATALOGUE, DECLARING_BOXES } from '../catalogue/catalogue.ts';
import type { CatalogueEntry } from '../catalogue/entry.ts';
import type { NamedThing } from '../compilation.ts';
import type { Span } from '../diagnostics/diagnostic.ts';
import { functionNamed } from '../syntax/expression.ts';
import { type Token, tokenize } from '../syntax/lexer.ts';
import { helpOn } from './hover.ts';
import { type Position, positionAfter } from './position.ts';

export interface Completion {
  label: string;
  /** Replaces `span`. */
  insert: string;
  span: Span;
  /** One line of help. */
  detail: string;
  kind: 'box' | 'definition' | 'name' | 'function' | 'keyword';
  /** Its catalogue entry, if it has one. */
  slug?: string;
}

type Candidate = Omit<Completion, 'span'> & { keywords?: readonly string[] };

const TYPES: Readonly<Record<string, string>> = {
  '0..127': 'A whole number in a range.',
  bool: 'True or false.',
  int: 'Any whole number.',
  real: 'A number that may be a fraction.',
  'set of 0..127': 'Some whole numbers.',
};

/** What could be typed at a place in a box, best first. */
export function completeBox(text: string, offset: number, names: readonly NamedThing[]): Completion[] {
  return complete(text, offset, (before) =>
    before.length === 0 ? boxStarts(names) : inside(positionAfter(before, true), names),
  );
}

/** What could be typed at a place in a text model, best first. */
export function completeText(text: string, offset: number, names: readonly NamedThing[]): Completion[] {
  return complete(text, offset, (before) => inside(positionAfter(before, false), names));
}

function complete(text: string, offset: number, candidates: (before: Token[]) => Candidate[]): Completion[] {
  const { tokens, comments } = tokenize(text.slice(0, offset));
  tokens.pop();
  const last = tokens.at(-1);
  if (comments.at(-1)?.end === offset || (last?.kind === 'bad' && last.end === offset && last.end - last.start > 1))
    return [];
  const word = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:\.[\p{L}\p{N}_]*)?$/u.exec(
    text.slice(Math.max(0, offset - 400), offset),
  )?.[0];
  // A box may also be named by its sign.
  const typed =
    word ?? (tokens.length === 1 && last?.kind === 'sign' && last.end === offset ? text.slice(last.start, offset) : '');
  if (!typed && last?.end === offset && last.kind !== 'sign') return [];
  const span = { start: offset - typed.length, end: offset };
  const ranked = candidates(tokens.filter(({ start }) => start < span.start))
    .map((candidate) => ({ candidate, rank: rankOf(candidate, typed.normalize()) }))
    .filter(({ rank }) => rank >= 0)
    .sort((first, second) => first.rank - second.rank);
  return ranked.map(({ candidate: { keywords: _, ...candidate } }) => ({ ...candidate, span }));
}

/** Below 0 if the candidate does not fit what has been typed. */
function rankOf({ label, keywords = [] }: Candidate, typed: string): number {
  const [name, word] = [label.toLowerCase(), typed.toLowerCase()];
  const loosely = word.length > 1 ? [name.includes(word), keywords.some((keyword) => keyword.startsWith(word))] : [];
  return [label === typed, label.startsWith(typed), name.startsWith(word), ...loosely].indexOf(true);
}

function entryCandidate({ name, slug, summary, keywords, role }: CatalogueEntry, insert: string): Candidate {
  const kind = role === 'value' && functionNamed(name) ? 'function' : 'box';
  return { label: name, insert, detail: summary, kind, slug, keywords };
}

/** Entries that stand for many texts and have no word of their own. */
const UNNAMED: ReadonlySet<string> = new Set(['call', 'number', 'variable']);

function boxStarts(names: readonly NamedThing[]): Candidate[] {
  const entries = CATALOGUE.filter(({ slug }) => !UNNAMED.has(slug));
  const offer = (entry: CatalogueEntry): Candidate => entryCandidate(entry, entry.template);
  return [
    ...entries.filter(({ role }) => role === 'process').map(offer),
    ...definitions(names),
    ...entries.filter(({ role }) => role !== 'process' && role !== 'value').map(offer),
    ...valueNames(names),
    ...entries.filter(({ role }) => role === 'value').map(offer),
  ];
}

function inside(position: Position, names: readonly NamedThing[]): Candidate[] {
  const word = (label: string, detail: string, insert = label): Candidate => ({
    label,
    insert,
    detail,
    kind: 'keyword',
  });
  switch (position.expects) {
    case 'new name':
      return [];
    case 'type':
      return Object.entries(TYPES).map(([type, detail]) => word(type, detail));
    case 'port':
      return named(names.filter(({ kind }) => kind === 'port'));
    case 'input':
      return named(names.filter(({ kind }) => kind === 'input' || kind === 'port'));
    case 'process': {
      const worded = CATALOGUE.filter(
        ({ role, slug, name }) => role === 'process' && name === slug && slug !== 'call' && slug !== 'parallel',
      );
      return [
        ...worded.map((entry) => entryCandidate(entry, entry.name)),
        ...definitions(names),
        ...named(names.filter(({ kind }) => kind === 'cell' || kind === 'local')),
      ];
    }
    case 'continuation':
      return [
        ...'do and or implies in mod div next'.split(' ').map((label) => word(label, '')),
        ...(position.inBox ? [] : [...DECLARING_BOXES.values()].map((entry) => entryCandidate(entry, entry.name))),
      ];
    case 'value':
      return [
        ...optionsOf(position.owner).map((option) => word(option, `A setting of ${position.owner}.`, `${option}: `)),
        ...valueNames(names),
        ...CATALOGUE.filter(({ name, role }) => role === 'value' && functionNamed(name)).map((entry) =>
          entryCandidate(entry, `${entry.name}(`),
        ),
        ...['true', 'false', 'not', ...(position.inFormula ? ['always', 'eventually', 'next', 'entails'] : [])].map(
          (label) => word(label, ''),
        ),
      ];
  }
}

function optionsOf(owner = ''): string[] {
  if (owner === 'choose') return Object.keys(CHOOSE_OPTIONS);
  const options = Object.hasOwn(OUTPUTS, owner) ? Object.keys(OUTPUTS[owner as OutputName].options) : [];
  return options.includes('channel') ? [...options, 'port'] : options;
}

function definitions(names: readonly NamedThing[]): Candidate[] {
  return names
    .filter(({ kind }) => kind === 'def')
    .map(({ name, at }) => ({
      label: name,
      insert: at.text.includes('(') ? `${name}(` : name,
      detail: at.text,
      kind: 'definition',
      slug: 'call',
    }));
}

function valueNames(names: readonly NamedThing[]): Candidate[] {
  const values = names.filter(({ kind }) => kind !== 'def' && kind !== 'port' && kind !== 'property');
  // What the composer has declared comes before what is built in.
  return named([
    ...values.filter(({ name, at }) => at.text !== name),
    ...values.filter(({ name, at }) => at.text === name),
  ]);
}

function named(things: readonly NamedThing[]): Candidate[] {
  const distinct = new Map(things.map((thing) => [thing.name, thing]));
  return [...distinct.values()].map((thing) => ({
    label: thing.name,
    insert: thing.name,
    detail: thing.at.text === thing.name ? helpOn(thing) : thing.at.text,
    kind: 'name',
  }));
}
