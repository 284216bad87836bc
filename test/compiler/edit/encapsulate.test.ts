import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { encapsulate } from '../../../compiler/edit/encapsulate.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { patchOf } from '../models.ts';
import { patchOfSteps, randomSteps } from '../random-patch.ts';
import { frozen, musicOf, textsOf, wiresOf } from './reading.ts';

const made = (patch: Patch, ...ids: string[]) => encapsulate(patch, 't1', new Set(ids), 'Part');

describe('encapsulate', () => {
  it('passes what was bound above, and takes along what the boxes start and read', () => {
    const patch = patchOf(
      {
        main: 'main',
        let: 'let p = 60',
        local: 'local x: 0..127',
        tell: 'tell x = p',
        play: 'play(?)',
        up: 'x + 2',
        last: 'skip',
      },
      'main>let let>local local>tell local>play up>play.1 local>last',
    );
    const result = made(patch, 'tell', 'play').value?.patch as Patch;
    expect(wiresOf(result).slice(2)).toEqual(['local x: 0..127>Part(p, x)', 'local x: 0..127>skip']);
    expect(textsOf(result, 1)).toEqual(['def Part(p, var x)', 'tell x = p', 'play(?)', 'x + 2']);
    expect(musicOf(result, 1)).toEqual([[62]]);
  });

  it('passes a name that a shared box gets from inside by one wire and from outside by another', () => {
    const patch = patchOf(
      {
        main: 'main',
        outer: 'let i = 60',
        both: 'parallel',
        inner: 'let i = i + 1',
        next: 'parallel',
        play: 'play(i)',
      },
      'main>outer outer>both both>next both.1>inner inner>next next>play',
    );
    expect(musicOf(made(patch, 'both').value?.patch as Patch, 1)).toEqual([[60, 61]]);
  });

  it('refuses boxes that start at different moments, the guard of a branch, and no process at all', () => {
    const patch = patchOf(
      { main: 'main', sum: 'sum', when: 'when true', a: 'play(1)', b: 'play(2)', x: 'var x: bool' },
      'main>sum sum>when when>a sum.1>b',
    );
    expect(made(patch, 'a', 'b').diagnostics[0].message).toContain('different moments');
    expect(made(patch, 'when').diagnostics[0].message).toContain('whether its branch can be chosen');
    expect(made(patch, 'x', 'main').diagnostics[0].message).toContain('Select the boxes');
  });

  it('never changes the music, whatever is shared or looped', () => {
    let done = 0;
    fc.assert(
      fc.property(
        randomSteps(false),
        fc.option(fc.nat(), { nil: undefined }),
        fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
        (steps, back, picks) => {
          const patch = frozen(patchOfSteps(steps, back));
          const facts = compilePatch(patch).boxes;
          // A loose box may say names that nothing binds, which is a mistake once it stands in a definition.
          const boxes = patch.tabs[0].boxes.filter(({ id }) => !facts.get(id)?.loose);
          const result = made(patch, ...picks.map((pick) => boxes[pick % boxes.length].id)).value;
          if (!result) return;
          done++;
          expect(musicOf(result.patch)).toEqual(musicOf(patch));
        },
      ),
      { seed: 7, numRuns: 300 },
    );
    expect(done).toBeGreaterThan(100);
  });
});
