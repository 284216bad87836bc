import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Heap } from '../../compiler/heap.ts';

test('a heap gives what a sorted list does, whenever it is asked', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat(20), { freq: 3 }), { size: 'large' }), (steps) => {
      const heap = new Heap<number>((a, b) => a < b);
      const list: number[] = [];
      for (const step of steps) {
        if (step === null) expect(heap.takeFirst()).toBe(list.sort((a, b) => a - b).shift());
        else {
          heap.add(step);
          list.push(step);
        }
      }
    }),
    { seed: 9, numRuns: 30 },
  );
});
