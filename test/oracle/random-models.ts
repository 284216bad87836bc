import type { Inputs, InputValue } from '../../runtime/tree/unit.ts';
import { Dice } from './dice.ts';
import { ConstraintWriter, type Names } from './random-constraints.ts';

// biome-ignore format: a table
const WEIGHTS = {
  tell: 14, fact: 6, when: 8, unless: 4, next: 7, parallel: 12, replicate: 6, window: 2, star: 1, starWindow: 1,
  sum: 3, prob: 2, indexed: 2, par: 3, local: 3, localCell: 3, let: 3, call: 5, assign: 6, persist: 2, wait: 5,
  until: 6, absent: 2, stretch: 5, choose: 1, play: 5, real: 1,
};

export type FormWeights = Partial<typeof WEIGHTS>;

export interface ModelShape {
  /** Replaces the usual weight of some forms; 0 leaves a form out. */
  forms?: FormWeights;
  /** The inputs that it may declare, among `go`, `key` and `chord`. */
  inputs?: string[];
  depth?: number;
}

const INPUT_TYPES: Record<string, string> = { go: 'bool', key: '0..3', chord: 'set of 0..3' };
const LEAVES = ['tell', 'fact', 'assign', 'persist', 'play', 'choose', 'call', 'real'];

/** A small model as text. Each seed stresses a few forms, so that rare pairs of them meet. */
export function randomModel(seed: number, shape: ModelShape = {}): string {
  const dice = new Dice(seed);
  const stressed = Object.entries(WEIGHTS).map(([form, weight]) => [form, weight * dice.pick([0, 1, 1, 1, 4])]);
  const weights = { ...Object.fromEntries(stressed), tell: WEIGHTS.tell, ...shape.forms };
  const inputs = (shape.inputs ?? Object.keys(INPUT_TYPES)).filter(() => dice.percent(50));
  const sometimes = (name: string) => (dice.percent(50) ? [name] : []);
  const names: Names = {
    variables: ['x', 'y', ...sometimes('z')],
    cells: ['c', ...sometimes('d')],
    values: [],
    flags: ['a', 'b'],
    sets: sometimes('s'),
    families: sometimes('v'),
    cellFamilies: dice.percent(25) ? ['w'] : [],
    inputs: inputs.filter((name) => name === 'key'),
    inputFlags: inputs.filter((name) => name === 'go'),
    inputSets: inputs.filter((name) => name === 'chord'),
  };
  const writer = new ProcessWriter(dice, weights);
  const depth = shape.depth ?? 3;
  const definition = (head: string, added: Partial<Names>, again: string) => {
    const body = writer.process({ ...names, ...added }, depth - 1, false);
    const delay = dice.pick(['next', 'next[2]', `unless ${new ConstraintWriter(dice, names).guard()} next`]);
    return `def ${head} = ${body}${dice.percent(50) ? ` || ${delay} ${again}` : ''}`;
  };
  return [
    `var ${names.variables.join(', ')}, v[]: 0..3`,
    'var a, b: bool',
    'var s: set of 0..3',
    'var r: real',
    `cell c: 0..3 = ${dice.roll(0, 3)}`,
    `cell d: 0..3${dice.pick(['', ' = 0'])}`,
    ...names.cellFamilies.map((name) => `cell ${name}[]: 0..3 = 1`),
    ...inputs.map((name) => `input ${name}: ${INPUT_TYPES[name]}${name === 'key' && seed % 4 === 3 ? ' = 2' : ''}`),
    definition('Voice(n)', { values: ['n'] }, 'Voice((n + 1) mod 4)'),
    definition('Lend(var u, var k)', { variables: ['u', 'u', 'x'], cells: ['k', 'k', 'c'] }, 'Lend(u, k)'),
    `main = ${dice.several(2, 4, () => writer.process(names, depth, true)).join('\n    || ')}`,
  ].join('\n');
}

/** Inputs for each unit of a run of a model from `randomModel`. */
export function randomInputs(seed: number, declared: string[], units: number): Inputs[] {
  const dice = new Dice(~seed);
  const makers: Record<string, () => InputValue> = {
    go: () => dice.percent(70),
    key: () => dice.roll(0, 3),
    chord: () => [0, 1, 2, 3].filter(() => dice.percent(40)),
  };
  const given = () => declared.filter(() => dice.percent(50)).map((name) => [name, makers[name]()]);
  return Array.from({ length: units }, () => Object.fromEntries(given()));
}

class ProcessWriter {
  private made = 0;

  constructor(
    private readonly dice: Dice,
    private readonly weights: typeof WEIGHTS,
  ) {}

  process(names: Names, depth: number, mayCall: boolean): string {
    const { dice } = this;
    const write = new ConstraintWriter(dice, names);
    const body = (inner = names) => this.process(inner, depth - 1, mayCall);
    const branch = (inner = names) =>
      dice.percent(50) ? `when ${new ConstraintWriter(dice, inner).guard()} do ${body(inner)}` : body(inner);
    const weight = () => dice.pick(['1', '2', '0.5', '3', write.plain(), write.readable()]);
    const window = () => dice.pick(['[0..1]', '[1..2]', '[1..3]', '[2..2]', '[0..2]']);
    const collection = () => dice.pick(['0..1', '{1, 3}', ...names.sets, ...names.sets, ...names.inputSets]);
    /** A fresh name, more likely than the others of its sort to be used. */
    const binding = (sort: keyof Names, form: (name: string, inner: Names) => string) => {
      const name = `${sort[0]}${this.made++}`;
      return form(name, { ...names, [sort]: [...names[sort], name, name, name] });
    };
    const both = (inner: Names) => `(${body(inner)} || ${body(inner)})`;
    const forms: Record<keyof typeof WEIGHTS, () => string> = {
      tell: () => `tell ${write.told()}`,
      fact: () => `!tell ${write.told()}`,
      assign: () => `${write.cell()} := ${dice.percent(95) ? write.small() : write.number()}`,
      persist: () => `${dice.pick(names.variables)} <- ${write.small()}`,
      play: () => `play(60 + ${write.small()}, channel: ${(this.made++ % 16) + 1})`,
      choose: () => `choose(${dice.several(1, 2, () => write.variable()).join(', ')})`,
      real: () => dice.pick([`tell r = ${write.readable()} / 2`, 'when r > 0.75 do tell b', 'when known(r) do tell a']),
      call: () => (dice.percent(50) ? `Voice(${write.small()})` : `Lend(${write.variable()}, ${write.cell()})`),
      when: () => `when ${write.guard()} do ${body()}`,
      unless: () => `unless ${write.guard()} next ${body()}`,
      wait: () => `wait ${write.guard()} do ${body()}`,
      until: () => `until ${write.guard()} do ${body()}`,
      absent: () => `absent ${write.guard()} do ${body()}`,
      next: () => `next${dice.pick(['', '', '[2]', '[3]', `[${write.plain()}]`])} ${body()}`,
      parallel: () => both(names),
      replicate: () => `!${body()}`,
      window: () => `!${window()} ${body()}`,
      star: () => `*${body()}`,
      starWindow: () => `*${window()} ${body()}`,
      stretch: () => `stretch ${dice.pick([1, 2, 2, 3])} do ${body()}`,
      sum: () => `sum { ${dice.several(1, 3, () => branch()).join(', ')} }`,
      prob: () => `prob { ${dice.several(1, 3, () => `${weight()}: ${branch()}`).join(', ')} }`,
      indexed: () =>
        binding('values', (name, inner) =>
          dice.percent(50)
            ? `sum ${name} in ${collection()} { ${branch(inner)} }`
            : `prob ${name} in ${collection()} { ${name} + ${dice.roll(0, 1)}: ${branch(inner)} }`,
        ),
      par: () => binding('values', (name, inner) => `par ${name} in ${collection()} { ${body(inner)} }`),
      let: () => binding('values', (name, inner) => `let ${name} = ${write.small()} do ${body(inner)}`),
      local: () => binding('variables', (name, inner) => `local ${name}: 0..3 do ${both(inner)}`),
      localCell: () =>
        binding('cells', (name, inner) => `local cell ${name}: 0..3 = ${write.plain()} do ${both(inner)}`),
    };
    const allowed = Object.entries(forms)
      .filter(([form]) => (depth > 0 || LEAVES.includes(form)) && (mayCall || form !== 'call'))
      .map(([form, make]): [number, () => string] => {
        const lowered = depth > 1 && LEAVES.includes(form) && form !== 'call';
        return [this.weights[form] * (lowered ? 1 : 3), make];
      });
    return dice.weighted(allowed);
  }
}
