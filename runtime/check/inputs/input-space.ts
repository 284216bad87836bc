import { InputError } from '../../machine/errors.ts';
import { LARGEST_INT } from '../../store/int-variable.ts';
import type { Expression } from '../../tree/expression.ts';
import { midiDeclarations } from '../../tree/midi-inputs.ts';
import type { Model, VariableDeclaration } from '../../tree/model.ts';
import type { Coverage } from '../answers.ts';
import type { Constants } from '../constants.ts';
import { type Axis, given, listed, NOTHING, oneOf, only, subsetsOf, together, type Values } from './axes.ts';
import { findUsage, type Usage } from './usage.ts';

/** The inputs that a check gives in each unit. */
export interface InputSpace {
  axis: Axis;
  assuming: string[];
  /** Why the axis leaves out inputs that could matter. A check can then find a fault, but proves nothing. */
  gaps: string[];
}

const MOST_COMBINATIONS = 2 ** 17;
const MIDDLE_C = 60;
/** Beyond this many pitches, chords are not listed. */
const MOST_IN_CHORDS = 12;

/** The inputs that one MIDI event gives together: its pitches, its last pitch, a measure of that one and of each. */
const KEY_EVENTS = [
  ['on', 'pitch', 'velocity', 'velocities'],
  ['off', 'released', 'duration', 'durations'],
];

export function inputSpace(
  model: Model,
  atoms: readonly Expression[],
  constants: Constants,
  coverage: Coverage,
): InputSpace {
  const usages = findUsage(model, atoms, constants);
  const withAtMost = (most: number): InputSpace => new SpaceBuilder(model, usages, constants, coverage, most).build();
  for (const most of [MOST_COMBINATIONS, 128, 16, 4, 2]) {
    const space = withAtMost(most);
    if (space.axis.size <= MOST_COMBINATIONS) return space;
  }
  const { axis, assuming } = withAtMost(2);
  const gaps = ['there are too many inputs to try them all together'];
  return { axis: { ...axis, size: MOST_COMBINATIONS }, assuming, gaps };
}

class SpaceBuilder {
  private readonly assuming = new Set<string>();
  private readonly gaps = new Set<string>();
  private readonly midi: VariableDeclaration[];

  constructor(
    private readonly model: Model,
    private readonly usages: Map<string, Usage>,
    private readonly constants: Constants,
    private readonly coverage: Coverage,
    /** The most values to try for one input. */
    private readonly most: number,
  ) {
    this.midi = midiDeclarations(model.ports);
  }

  build(): InputSpace {
    const declared = this.model.variables.filter(({ role }) => role === 'input');
    const names = [...declared, ...this.midi].map(({ name }) => name);
    const stranger = Object.keys(this.coverage.values ?? {}).find((name) => !names.includes(name.split('[')[0]));
    if (stranger) throw new InputError(`values are given for ${stranger}, but the model has no such input`);
    const ports = new Set(this.midi.map(({ name }) => name.split('.')[0]));
    const lone = this.midi.filter(({ name }) => !KEY_EVENTS.flat().includes(name.split('.')[1]));
    const axis = together([
      ...[...declared, ...lone].flatMap((input) => this.axesOf(input)),
      ...[...ports].flatMap((port) => KEY_EVENTS.map((fields) => this.keyEvent(port, fields))),
    ]);
    return { axis, assuming: [...this.assuming], gaps: [...this.gaps] };
  }

  private axesOf(input: VariableDeclaration): Axis[] {
    const usage = this.usages.get(input.name);
    if (!usage) return [];
    const members = input.dimensions === 0 ? [input.name] : this.membersOf(input, usage);
    return members.map((member) => oneOf([NOTHING, given(member, this.valuesOf(input, member))]));
  }

  private membersOf({ name }: VariableDeclaration, { members }: Usage): string[] {
    if (members !== 'any') return [...members].map((indexes) => name + indexes).sort();
    const named = Object.keys(this.coverage.values ?? {}).filter((member) => member.startsWith(`${name}[`));
    if (named.length > 0) this.assuming.add(`of ${name}, only ${named.join(', ')} can be given`);
    else this.gaps.add(`it is not known which members of ${name} matter; give the values of each, as ${name}[0]=1,2`);
    return named;
  }

  private keyEvent(port: string, fields: string[]): Axis {
    const inputs = fields.map((field) => this.midi.find(({ name }) => name === `${port}.${field}`));
    const [all, last, measure, measures] = inputs as VariableDeclaration[];
    const reads = ({ name }: VariableDeclaration): boolean => this.usages.has(name);
    if (![all, last, measure, measures].some(reads)) return NOTHING;
    const pitches = this.pitches();
    const hearsChords = reads(all) || reads(measures);
    const chords = hearsChords ? this.subsets(all.name, pitches) : listed([[], ...pitches.map((pitch) => [pitch])]);
    const event = (chord: number[], pitch: number): Axis => {
      const others = reads(measures) ? chord.filter((other) => other !== pitch) : [];
      const ofLast = reads(measure) || reads(measures) ? this.measuresOf(measure, measures) : undefined;
      const twice = (values: Values): Axis => ({
        size: values.size,
        at: (index) => ({ [measure.name]: values.at(index), [`${measures.name}[${pitch}]`]: values.at(index) }),
      });
      const rest = others.map((other) => given(`${measures.name}[${other}]`, ofLast as Values));
      return together([only({ [all.name]: chord, [last.name]: pitch }), ofLast ? twice(ofLast) : NOTHING, ...rest]);
    };
    const events = Array.from({ length: chords.size }, (_, index) => chords.at(index) as number[]).flatMap((chord) =>
      (reads(last) || reads(measure) ? chord : chord.slice(-1)).map((pitch) => event(chord, pitch)),
    );
    return oneOf([NOTHING, ...events]);
  }

  /** `velocity` and `velocities` are one measure, so what either is compared with counts. */
  private measuresOf(single: VariableDeclaration, family: VariableDeclaration): Values {
    const sets = [single, family].map(({ name }) => this.usages.get(name)?.thresholds ?? new Set<number>());
    const thresholds = sets.includes('any') ? 'any' : new Set((sets as Set<number>[]).flatMap((set) => [...set]));
    const name = this.coverage.values?.[family.name] ? family.name : single.name;
    return this.chosen(name) ?? this.numbers(single, name, thresholds);
  }

  private pitches(): readonly number[] {
    const { pitches } = this.coverage;
    if (pitches) this.assuming.add(`MIDI input keeps to the pitches ${pitches.join(', ')}`);
    else this.gaps.add('the model hears MIDI notes, and only C4 was tried; give the pitches to cover');
    return pitches ?? [MIDDLE_C];
  }

  private valuesOf(input: VariableDeclaration, member: string): Values {
    const name = this.coverage.values?.[member] ? member : input.name;
    if (input.type.kind === 'bool') return listed([true, false]);
    if (input.type.kind !== 'set') {
      return this.chosen(name) ?? this.numbers(input, member, this.usages.get(input.name)?.thresholds ?? 'any');
    }
    const members = this.coverage.values?.[name];
    if (members) this.assuming.add(`${name} holds nothing but ${members.join(', ')}`);
    if (members || this.midi.includes(input)) return this.subsets(member, members ?? this.pitches());
    return this.subsets(member, this.membersThatMatter(input));
  }

  /** The members that the model names and one that it does not, or else the first few. */
  private membersThatMatter(input: VariableDeclaration): number[] {
    const [low, high] = this.boundsOf(input);
    const count = Math.min(high - low + 1, MOST_IN_CHORDS + 1);
    const start = Math.max(low, Math.min(0, high - count + 1));
    const first = Array.from({ length: count }, (_, place) => start + place);
    const named = this.usages.get(input.name)?.thresholds ?? 'any';
    if (named === 'any') return first;
    const stranger = first.filter((member) => !named.has(member)).slice(0, 1);
    const fits = (member: number): boolean => Number.isInteger(member) && low <= member && member <= high;
    return [...named, ...stranger].filter(fits).sort((a, b) => a - b);
  }

  private chosen(name: string): Values | undefined {
    const values = this.coverage.values?.[name];
    if (values) this.assuming.add(`${name} is one of ${values.join(', ')}, or absent`);
    return values && this.thinned(name, listed(values));
  }

  private subsets(name: string, members: readonly number[]): Values {
    if (members.length <= MOST_IN_CHORDS && 2 ** members.length <= this.most) return subsetsOf(members);
    this.gaps.add(`${name} has too many subsets to try them all; name fewer members`);
    return listed([[], ...members.map((member) => [member])].slice(0, this.most));
  }

  /** An input that is only compared with constants needs one value from each stretch between them. */
  private numbers(input: VariableDeclaration, name: string, thresholds: Usage['thresholds']): Values {
    const isReal = input.type.kind === 'real';
    const [low, high] = isReal ? [-Infinity, Infinity] : this.boundsOf(input);
    if (thresholds === 'any' && !isReal)
      return this.thinned(name, { size: high - low + 1, at: (index) => low + index });
    if (thresholds === 'any') this.gaps.add(`${name} can be any real number; give the values to cover`);
    const marks = [...(thresholds === 'any' ? [0, 1] : thresholds)].sort((a, b) => a - b);
    const around = (mark: number, place: number): number[] =>
      isReal
        ? [(mark + (marks[place - 1] ?? mark - 2)) / 2, mark, mark + 1]
        : [Math.ceil(mark) - 1, Math.floor(mark), Math.floor(mark) + 1];
    const tried = marks.flatMap(around).filter((value) => low <= value && value <= high);
    const values = tried.length > 0 ? [...new Set(tried)] : [Math.max(low, Math.min(high, 1))];
    return this.thinned(name, listed(values));
  }

  /** All the values if they are few enough, else those at both ends and in the middle. */
  private thinned(name: string, values: Values): Values {
    if (values.size <= this.most) return values;
    this.gaps.add(`${name} has too many values to try them all; give the values to cover, as ${name}=1,2,3`);
    const count = Math.min(this.most, 128) - 2;
    const middle = Array.from({ length: count }, (_, place) => Math.floor((values.size - count) / 2) + place);
    return listed([...middle, 0, values.size - 1].map(values.at));
  }

  private boundsOf({ type }: VariableDeclaration): number[] {
    const bounds = 'bounds' in type ? type.bounds : undefined;
    if (!bounds) return [-LARGEST_INT, LARGEST_INT];
    return [bounds.from, bounds.to].flatMap((end) => this.constants(end) ?? []);
  }
}
