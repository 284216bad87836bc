// The heap over a long run: flat for a model with bounded state, and by the note for an oracle that learns.
import { readFileSync } from 'node:fs';
import { compileText } from '../../compiler/compile.ts';
import { createMachine } from '../../runtime/machine/machine.ts';
import { heapBytes, melody } from './measures.ts';

const UNITS = Number(process.argv[2] ?? 10_000_000);
const NOTES = 200_000;

/** It makes a local, a local cell, a member of a family, an `until` and a lasting fact in every unit, and keeps none. */
const BOUNDED = `
var seen[]: bool
var stop: bool
def Step(t) = local x: 0..127 do local cell n: 0..9 = 0 do (
     tell seen[t] || sum p in 60..64 { tell x = p } || play(x) || n := 1
  || until stop do (!tell seen[-t] || next[1000000] skip)
  || when t mod 8 = 0 do tell stop
  || next Step(t + 1))
main = Step(1)`;

const machineOf = (text: string) => createMachine(compileText(text).model, { seed: 1 });

const bounded = machineOf(BOUNDED);
const rows = [0.01, 0.1, 0.5, 1].map((part) => {
  while (bounded.unit < UNITS * part) bounded.step();
  return { units: bounded.unit, 'heap MB': +(heapBytes() / 1e6).toFixed(1) };
});
console.table(rows);

const oracle = machineOf(readFileSync(new URL('models/ccfomi.ntcc', import.meta.url), 'utf8'));
const keys = melody(NOTES);
const before = heapBytes();
for (const key of keys) oracle.step({ key });
console.log(`Ccfomi grows by ${Math.round((heapBytes() - before) / oracle.unit)} bytes a note over ${NOTES} notes.`);
