import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import pml from '../../../host/export/pml.format.ts';
import prism from '../../../host/export/prism.format.ts';
import { Refusal } from '../../../host/refusal.ts';
import { Exploration } from '../../../runtime/check/explore/exploration.ts';
import { Subject } from '../../../runtime/check/subject.ts';
import { checkFormulas } from '../../../runtime/check/verdicts.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import { modelOf } from '../../oracle/compare.ts';
import { randomModel } from '../../oracle/random-models.ts';
import { lacks } from '../../peers/programs.ts';
import { scratchFolder } from '../../peers/talea.ts';
import { formulaFor } from './against-oracle.ts';
import { measure } from './asking.ts';

const MODELS = Number(process.env.SPIN_MODELS ?? 8);
const FORMULAS = 6;

function exported(format, model: Model, options = {}): { text: string; notices: string[] } {
  const notices = [];
  const notice = (message) => notices.push(message);
  return { text: format.write({ file: 'piece.ntcc', model, set: {} }, { target: '', notice, ...options }), notices };
}

/** Spin's verdict on each property. */
function spinVerdicts(text: string, names: string[]): string[] {
  const cwd = scratchFolder({ 'piece.pml': text });
  execFileSync('spin', ['-a', 'piece.pml'], { cwd, timeout: 50_000 });
  execFileSync('gcc', ['-w', '-DNOREDUCE', '-o', 'pan', 'pan.c'], { cwd });
  return names.map((name) => {
    const output = execFileSync('./pan', ['-a', '-w16', '-m100000', '-N', `property_${name}`], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    expect(output).not.toContain('max search depth too small');
    if (output.includes('errors: 0')) return 'holds';
    return output.includes('assertion violated 0') ? 'conflict' : 'violated';
  });
}

/** Spin takes minutes to translate a formula with many, and a window repeats those inside it. */
function endlessParts({ kind, window, operand, left, right }): number {
  const inner = [operand, left, right].filter(Boolean).reduce((total, part) => total + endlessParts(part), 0);
  return window ? 3 * inner : inner + Number(['always', 'eventually', 'until'].includes(kind));
}

/** Small enough to compile quickly, and exact, since Spin cannot tell that a counted pile must run out. */
function isSmall(model: Model): boolean {
  const exploration = new Exploration(new Subject(model, {}), { cap: 8, forgets: true, weighs: false });
  exploration.advance(10_000);
  return exploration.isComplete && !exploration.capped && exploration.states > 3;
}

describe.skipIf(lacks('spin', 'gcc'))('Spin', () => {
  test('gives the same verdicts on random models and formulas', { timeout: 20_000 * MODELS }, () => {
    const seen: string[] = [];
    for (let seed = 0; seen.length < MODELS * FORMULAS; seed++) {
      const text = randomModel(seed, { forms: { star: 10, sum: 8, replicate: 10, fact: 2 }, inputs: ['go'], depth: 2 });
      const plain = modelOf(text);
      if (!isSmall(plain)) continue;
      const drawn = Array.from({ length: 4 * FORMULAS }, (_, n) => formulaFor(plain, seed * 100 + n, 3, false));
      const formulas = drawn.filter((formula) => endlessParts(formula) <= 2).slice(0, FORMULAS);
      const verdicts = checkFormulas(plain, formulas);
      const isSettled = verdicts.every(({ verdict }) => verdict === 'holds' || verdict === 'violated');
      if (!isSettled || verdicts.every(({ verdict }) => verdict !== 'holds')) continue;
      const properties = formulas.map((formula, n) => ({ name: `p${n}`, formula, at: { text: '' } }));
      const { text: promela } = exported(pml, { ...plain, properties });
      const theirs = spinVerdicts(
        promela,
        properties.map(({ name }) => name),
      );

      expect(theirs, text).toEqual(verdicts.map(({ verdict }) => verdict));
      seen.push(...theirs);
    }
    expect(seen.filter((verdict) => verdict === 'violated').length).toBeGreaterThan(seen.length / 5);
  });

  test('sees fairness and windows, whatever the names and comments say', () => {
    const model = modelOf(`var a, é: bool
      property both = always eventually a and always eventually é
      property soon = eventually[0..5] a
      main = !*tell a || !*tell é`);
    const { text } = exported(pml, {
      ...model,
      properties: [...model.properties, { ...model.properties[0], name: '*/ "\\\n' }],
    });

    expect(spinVerdicts(text, ['both', 'soon'])).toEqual(['holds', 'violated']);
  });

  test('finds a conflict as a failed assertion', () => {
    const model = modelOf(
      'var x: 0..9\nproperty p = always not (x = 3)\nmain = next (tell x = 1 || sum { skip, tell x = 2 })',
    );

    expect(spinVerdicts(exported(pml, model).text, ['p'])).toEqual(['conflict']);
  });
});

describe('PRISM', () => {
  /** Reads the file's commands, and works out the chance of meeting the first atom within some steps. */
  function reach(text: string, steps: number, best: (...chances: number[]) => number): number {
    const commands = [...text.matchAll(/\[\] s=(\d+) -> (.*);/g)].map(([, state, updates]) => ({
      state: Number(state),
      updates: [...updates.matchAll(/([\d.e-]+):\(s'=(\d+)\)/g)].map(([, chance, next]) => [+chance, +next]),
    }));
    const goals = /label "atom0" = (.*);/.exec(text)[1].split(' | ');
    const chance = (state: number, left: number): number => {
      if (goals.includes(`s=${state}`) || left === 0) return Number(goals.includes(`s=${state}`));
      const choices = commands.filter((command) => command.state === state);
      return best(
        ...choices.map(({ updates }) => updates.reduce((sum, [p, next]) => sum + p * chance(next, left - 1), 0)),
      );
    };
    for (const { updates } of commands) expect(updates.reduce((sum, [p]) => sum + p, 0)).toBeCloseTo(1, 12);
    return chance(0, steps);
  }

  test.each([
    'main = !sum { prob { 1: tell hit, 3: skip }, prob { 9: tell hit, 1: skip } }',
    'main = !prob { 1: sum { skip, next tell hit }, 2: sum { prob { 1: tell hit, 6: skip }, next[2] tell hit } }',
    'input go: bool\nmain = !prob { 1: when go do tell hit, 2: skip, 1: next tell hit }',
  ])('a step of the file is a unit, with the same probabilities: %s', (main) => {
    const source = `var hit: bool\n${main}`;
    const { text } = exported(prism, modelOf(source), { property: 'eventually[0..2] hit' });
    const { min, max } = measure(source, 'eventually[0..2] hit');

    expect([reach(text, 3, Math.min), reach(text, 3, Math.max)]).toEqual([
      expect.closeTo(min, 6),
      expect.closeTo(max, 6),
    ]);
    expect(text).toContain('// Pmax=? [ (X ("atom0" | (X ("atom0" | (X "atom0"))))) ]');
  });
});

test('a model with no end of states is refused, not written in part', () => {
  const model = modelOf('def Count(n) = next Count(n + 1)\nmain = Count(0)');

  expect(() => exported(pml, model, { maxStates: 50 })).toThrow(
    new Refusal('piece.ntcc: there are more than 50 states, which is the limit', 'limit'),
  );
});
