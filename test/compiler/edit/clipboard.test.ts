import { describe, expect, it } from 'vitest';
import { copyBoxes, duplicate, paste } from '../../../compiler/edit/clipboard.ts';
import { emptyPatch } from '../../../compiler/patch/create.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { boxesOf, patchOf, tabOf } from '../models.ts';
import { musicOf, textsOf, wiresOf } from './reading.ts';

const PIECE = patchOf(
  { main: 'main', next: 'next', call: 'Echo(60)', note: '// late' },
  'main>next next>call',
  tabOf({ echo: 'def Echo(p)', inner: 'Note(p)' }, 'echo>inner', 't2'),
  tabOf({ head: 'def Note(p)', play: 'play(p)' }, 'head>play', 't3'),
  tabOf({ unused: 'def Unused' }, '', 't4'),
);
PIECE.tabs[0].boxes[3].about = 'next';

const pasted = (patch: Patch, text: string) => paste(patch, 't1', text, { x: 400, y: 40 }).value?.patch as Patch;

describe('copy and paste', () => {
  it('carries a whole piece into another, with the definitions that it calls', () => {
    const other = pasted(emptyPatch(), copyBoxes(PIECE, 't1', new Set(['main', 'next', 'call', 'note'])));
    expect(other.tabs.map(({ boxes }) => boxes[0].text)).toEqual(['main', 'def Echo(p)', 'def Note(p)']);
    expect(musicOf(other, 2)).toEqual([[], [60]]);
    const [, next, , note] = other.tabs[0].boxes;
    expect(note.about).toBe(next.id);
  });

  it('brings no second copy of a definition, and no wire from outside', () => {
    const twice = pasted(PIECE, copyBoxes(PIECE, 't1', new Set(['next', 'call'])));
    expect(twice.tabs).toHaveLength(4);
    expect(wiresOf(twice)).toEqual(['main>next', 'next>Echo(60)', 'next>Echo(60)']);
  });

  it('draws pasted text as boxes', () => {
    expect(musicOf(pasted(emptyPatch(), 'def A = play(62)\nmain = next A'), 2)).toEqual([[], [62]]);
    expect(wiresOf(pasted(emptyPatch(), 'when go do play(C4)'))).toContain('when go>play(C4)');
    expect(textsOf(pasted(emptyPatch(), 'when go'))).toEqual(['main', 'when go']);
    expect(textsOf(pasted(emptyPatch(), 'var x: 0..9'))).toEqual(['main', 'var x: 0..9']);
  });

  it.each(['', '{"format": "talea-patch", "version": 99}', '{"format"', 'no '.repeat(2000)])(
    'refuses what it cannot read',
    (text) => {
      const { value, diagnostics } = paste(PIECE, 't1', text, { x: 0, y: 0 });
      expect([value, diagnostics.length]).toEqual([undefined, 1]);
    },
  );
});

describe('duplicate', () => {
  it('keeps the wires in and out, but gives no inlet a second value', () => {
    const patch = patchOf(
      { main: 'main', when: 'when', go: 'true', play: 'play(60)' },
      'main>when go>when.1 when>play',
    );
    expect(wiresOf(duplicate(patch, 't1', new Set(['when'])).patch).slice(3)).toEqual(wiresOf(patch));
    expect(wiresOf(duplicate(patch, 't1', new Set(['go'])).patch)).toEqual(wiresOf(patch));
    expect(boxesOf(duplicate(patch, 't1', new Set(['main'])).patch)).toHaveLength(4);
  });

  it('makes new branches under a sum', () => {
    const patch = patchOf({ sum: 'sum', a: 'play(1)', b: 'play(2)' }, 'sum>a sum.1>b');
    expect(wiresOf(duplicate(patch, 't1', new Set(['a', 'b'])).patch).slice(2)).toEqual([
      'sum.2>play(1)',
      'sum.3>play(2)',
    ]);
  });
});
