import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Family } from '../../../renderer/run/family.ts';

it('keeps a family in the order of its indexes, however members come and go', () => {
  const index = fc.integer({ min: -12, max: 12 });
  const batch = fc.array(fc.tuple(index, index, fc.boolean()), { maxLength: 900, size: 'max' });
  const property = fc.property(fc.array(batch, { maxLength: 5 }), (batches) => {
    const family = new Family();
    const plain = new Map<string, number>();
    for (const changes of batches) {
      for (const [row, column, present] of changes) {
        const name = `d[${row},${column}]`;
        family[present ? 'add' : 'delete'](name);
        if (present) plain.set(name, 100 * row + column);
        else plain.delete(name);
      }
      const sorted = [...plain].sort((first, second) => first[1] - second[1]);
      expect(family.members()).toEqual(sorted.map(([name]) => name));
      expect(family.between(-1, 2)).toEqual(sorted.filter(([, key]) => key > -150 && key < 250).map(([name]) => name));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
