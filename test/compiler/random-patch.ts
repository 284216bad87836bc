import fc from 'fast-check';
import { patchOf } from './models.ts';

export interface Step {
  /** Its box; `do` or `next` is added in a text. */
  head: string;
  /** The steps that it starts, by position. */
  starts: number[];
}

const INNER = [
  'parallel',
  'next',
  'next[2]',
  'when i > 1',
  'when c mod 2 = 0',
  'unless c = 1',
  'let i = i + 1',
  '![0..1]',
];
const CHOICES = ['sum', 'prob 1, 2, 3', 'sum i in 0..2', '*[0..2]'];
const LEAVES = ['play(60 + i)', 'play(40 + c)', 'tell x > 2', 'skip'];

/** Steps that only start later ones, so that they share but never loop. */
export function randomSteps(choices: boolean): fc.Arbitrary<Step[]> {
  const heads = fc.constantFrom(...INNER, ...(choices ? CHOICES : []));
  return fc
    .array(fc.tuple(heads, fc.array(fc.nat(4), { minLength: 1, maxLength: 3 })), { minLength: 1, maxLength: 7 })
    .map((inner) => {
      const last = inner.length + LEAVES.length - 1;
      return [
        ...inner.map(([head, jumps], position) => ({
          head,
          starts: jumps.map((jump) => Math.min(last, position + 1 + jump)),
        })),
        ...LEAVES.map((head) => ({ head, starts: [] })),
      ];
    });
}

export const COUNTER = { cell: 'cell c: 0..3 = 0', x: 'var x: 0..9', every: '!', count: 'c := (c + 1) mod 4' };

/** With `back`, a loop leads from that step through a delay to the first. */
export function patchOfSteps(steps: Step[], back?: number) {
  const boxes = { ...COUNTER, main: 'main', first: 'let i = 0', later: 'next[3]', loose: 'play(1)' };
  const wires = ['main>every every>count main>first first>s0'];
  for (const [position, { head, starts }] of steps.entries()) {
    boxes[`s${position}`] = head;
    const fans = head === 'parallel' || head === 'sum' || head.startsWith('prob');
    for (const [outlet, target] of starts.entries()) wires.push(`s${position}.${fans ? outlet : 0}>s${target}`);
  }
  if (back !== undefined) wires.push(`s${back % (steps.length - LEAVES.length)}>later later>s0`);
  const patch = patchOf(boxes, wires.join(' '));
  for (const [position, wire] of patch.tabs[0].wires.entries()) wire.id = `w${position}`;
  return patch;
}

export const randomPatch = fc
  .tuple(randomSteps(true), fc.option(fc.nat(), { nil: undefined, freq: 2 }))
  .map(([steps, back]) => patchOfSteps(steps, back));
