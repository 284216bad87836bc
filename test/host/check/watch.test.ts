import { expect, test } from 'vitest';
import { watchProperties } from '../../../host/check/watch.ts';
import { startEngine } from '../engine/engine-rig.ts';

const piece = (properties: string, extra = '') => `cell n: 0..5 = 0
var call, answer: bool
main = !(n := (n + 1) mod 6 || when n = 1 do tell call || when n = 4 do tell answer) ${extra}
${properties}`;

function watching(properties: string) {
  const rig = startEngine(piece(properties), { watch: watchProperties });
  rig.obey({ kind: 'extend', name: 'watch', setting: ['p'] });
  return rig;
}

test('the unit in which a deadline passes is flagged, each time', () => {
  const rig = watching('property p = always (call implies eventually[0..2] answer)\nproperty other = always call');
  rig.playTo(11);

  expect(rig.flagged('alarm')).toEqual([3, 9]);
  expect(rig.reports.at(-1)).toEqual([{ subject: 'p', unit: 9 }]);
});

test('a property that is kept flags nothing', () => {
  const rig = watching('property p = always (call implies eventually[0..3] answer)');
  rig.playTo(12);

  expect(rig.flagged('alarm')).toEqual([]);
});

test('a property about the start is broken only once', () => {
  const rig = watching('property p = not call until answer');
  rig.playTo(9);

  expect(rig.flagged('alarm')).toEqual([1]);
});

test('an open deadline survives an edit elsewhere', () => {
  const property = 'property p = always (call implies eventually[0..2] answer)';
  const rig = watching(property);
  rig.settle({ swapAt: 'unit' });
  rig.playTo(2);
  rig.load(piece(property, '|| !play(60)'));
  rig.playTo(5);

  expect(rig.flagged('alarm')).toEqual([3]);
});
