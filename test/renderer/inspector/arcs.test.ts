import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileFile } from '../../../compiler/compile.ts';
import { cluesIn } from '../../../renderer/inspector/arcs/clues.ts';
import { linkFamilies, occupied, spanOf } from '../../../renderer/inspector/arcs/links.ts';
import { likeliestWalk, recentWalks } from '../../../renderer/inspector/arcs/walks.ts';
import { Family } from '../../../renderer/run/family.ts';
import { RunHistory } from '../../../renderer/run/history.ts';
import { createMachine } from '../../../runtime/machine/machine.ts';

/** What the view would draw after some units. An improviser then learns its own tune. */
function guess(file: string, text: string, units: number, inputs = {}) {
  const { model } = compileFile(text, { file });
  const machine = createMachine(model, { trace: true });
  const history = new RunHistory();
  while (history.end < units)
    history.append({ inputs, result: machine.step(inputs), trace: machine.trace(), flags: [] });
  const clues = cluesIn(model);
  const drawn = linkFamilies(history, units - 1, clues).flatMap(({ name, likely }) => (likely ? [name] : []));
  const nodes = spanOf(history.families.get('S'));
  return { drawn: drawn.sort(), state: likeliestWalk(recentWalks(history, units - 1), nodes, clues) };
}

const shipped = (name: string) => [`${name}.talea`, readFileSync(`patches/${name}.talea`, 'utf8')] as const;

describe('what the arcs show unasked', () => {
  it('is the oracle and its walk, and none of the improviser’s counts and weights', () => {
    const sliders = { teach: true, alpha: 50, beta: 70, gamma: 50, tau: 4, n: 12 };
    expect(guess(...shipped('improviser'), 120, sliders)).toEqual({ drawn: ['S', 'delta'], state: 'Improvise(k)' });
  });

  it('has no state while an oracle is only being learnt', () => {
    const inputs = { teach: true, q: 75 };
    expect(guess(...shipped('ccfomi'), 14, inputs)).toEqual({ drawn: ['S', 'delta'], state: undefined });
    expect(guess(...shipped('ccfomi'), 60, inputs)).toEqual({ drawn: ['S', 'delta'], state: 'Choice(k)' });
  });

  it('leaves out the gap between two oracles in one family', () => {
    const family = new Family();
    for (const node of [0, 1, 14, 1000, 1007]) family.add(`S[${node}]`);
    expect(occupied([family], { first: 0, last: 64 })).toEqual({ first: 0, last: 14 });
    expect(occupied([family], { first: 943, last: 1007 })).toEqual({ first: 1000, last: 1007 });
  });

  it('is any family that looks like links, in a model that follows none', () => {
    const text = 'var S[]: int cell n: 0..9 = 0 main = !(n := (n + 1) mod 5 || par i in 0..5 { tell S[i] = i div 2 })';
    expect(guess('piece.ntcc', text, 12)).toEqual({ drawn: ['S'], state: 'n' });
  });
});
