import { type Mistakes, measureFollower } from '../runtime/follower/performances.ts';

// The follower's costs were set on seeds below 1,000.
const FIRST_SEED = Number(process.argv[2] ?? 1000);
const SEEDS = Array.from({ length: 40 }, (_, index) => FIRST_SEED + index);
const EVENTS = 300;

const PERFORMANCES: [string, Mistakes][] = [
  ['No mistakes', {}],
  ['Tempo off and swinging by up to 30%', { rubato: 0.3 }],
  ['10% wrong notes', { wrong: 0.1 }],
  ['10% missed notes', { missed: 0.1 }],
  ['10% extra notes', { extra: 0.1 }],
  ['5% of each, tempo swinging', { wrong: 0.05, missed: 0.05, extra: 0.05, rubato: 0.3 }],
  ['15% of each, tempo swinging', { wrong: 0.15, missed: 0.15, extra: 0.15, rubato: 0.3 }],
  ['30 events cut', { cut: 30 }],
];

const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
console.log(`${SEEDS.length} seeded pieces of ${EVENTS} events in each row\n`);
console.log('| Performance | On the right event | Within one | Ends in place | Median tempo error |');
console.log('|---|---|---|---|---|');
let notes = 0;
const start = performance.now();
for (const [name, mistakes] of PERFORMANCES) {
  const result = measureFollower(SEEDS, EVENTS, mistakes);
  notes += result.notes;
  console.log(
    `| ${[name, ...[result.exact, result.withinOne, result.finished, result.tempoError].map(percent)].join(' | ')} |`,
  );
}
console.log(`\n${((performance.now() - start) / notes).toFixed(2)} ms a note`);
