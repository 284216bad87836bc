import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { align, tidy } from '../../../compiler/edit/arrange.ts';
import { deleteItems } from '../../../compiler/edit/boxes.ts';
import { copyBoxes, duplicate, paste } from '../../../compiler/edit/clipboard.ts';
import { encapsulate } from '../../../compiler/edit/encapsulate.ts';
import { createBox, retypeBox } from '../../../compiler/edit/typed-box.ts';
import { bridgeOver, connect, insertOnWire, reorderWire } from '../../../compiler/edit/wires.ts';
import { readPatch, writePatch } from '../../../compiler/patch/file.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { randomPatch } from '../random-patch.ts';
import { frozen } from './reading.ts';

const TEXTS = ['when', 'next', '+', '60', 'play(?)', 'sum', 'def Echo(p)', 'var z: bool', '// why', '(('];

function edited(patch: Patch, [kind, a, b, c]: number[]): Patch {
  const { id: tab, boxes, wires } = patch.tabs[c % patch.tabs.length];
  const [first, second] = [boxes[a % boxes.length], boxes[b % boxes.length]];
  const [both, wire] = [new Set([first.id, second.id]), wires[b % wires.length]?.id ?? ''];
  const [text, at] = [TEXTS[c % TEXTS.length], { x: a % 400, y: b % 400 }];
  const edits = [
    () => createBox(patch, tab, { text, at, attachment: { kind: 'box', box: first.id } }).patch,
    () => createBox(patch, tab, { text, at, attachment: { kind: 'wire', wire } }).patch,
    () => (first === boxes[0] ? patch : retypeBox(patch, first, text, compilePatch(patch).names)),
    () => connect(patch, tab, { box: first.id }, { box: second.id }).value,
    () => insertOnWire(patch, tab, wire, first.id).value,
    () => reorderWire(patch, tab, wire, 1),
    () => bridgeOver(patch, tab, first.id),
    () => (boxes.length > 2 ? deleteItems(patch, tab, both, new Set([wire])) : patch),
    () => duplicate(patch, tab, both).patch,
    () => paste(patch, patch.tabs[0].id, copyBoxes(patch, tab, both), at).value?.patch,
    () => encapsulate(patch, tab, both, `Part${patch.tabs.length}`).value?.patch,
    () => align(tidy(patch, tab), tab, both, 'right'),
  ];
  return edits[kind % edits.length]() ?? patch;
}

it('leaves the old patch untouched and the new one sound, after any edits', () => {
  const gesture = fc.array(fc.nat(), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(randomPatch, fc.array(gesture, { minLength: 5, maxLength: 14 }), (start, gestures) => {
      const patch = gestures.reduce((sofar, next) => edited(frozen(sofar), next), start);
      const ids = patch.tabs.flatMap(({ id, boxes, wires }) => [id, ...[...boxes, ...wires].map((item) => item.id)]);
      expect(new Set(ids).size).toBe(ids.length);
      for (const { boxes, wires } of patch.tabs) {
        const named = [...wires.flatMap(({ from, to }) => [from, to]), ...boxes.flatMap(({ about }) => about ?? [])];
        expect(named.filter((id) => !boxes.some((box) => box.id === id))).toEqual([]);
      }
      expect(readPatch(writePatch(patch))).toEqual({ value: patch, diagnostics: [] });
    }),
    { seed: 11, numRuns: 120 },
  );
});
