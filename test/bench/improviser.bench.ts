import { motivicWord, repetition } from '../patches/factor-oracle.ts';
import { perform, shipped, strike } from '../patches/shipped.ts';

const NOTES = Number(process.argv[2] ?? 100_000);
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

for (const name of ['ccfomi', 'improviser']) {
  const shares = SEEDS.map((seed) => {
    const word = motivicWord(seed, 80);
    const notes = perform(shipped(name), { seed }).run(900, (unit) => (unit < 80 ? strike(word[unit]) : {}));
    return repetition(notes.map(({ pitch }) => pitch).slice(-500));
  });
  const mean = shares.reduce((sum, share) => sum + share) / SEEDS.length;
  console.log(`${name}: ${(100 * mean).toFixed(1)}% of its runs of eight notes repeat one of the 32 before`);
}

for (const taught of [80, NOTES]) {
  const word = motivicWord(1, taught);
  const { machine, step } = perform(shipped('improviser'));
  const times: number[] = [];
  for (let played = 0; played < NOTES; ) {
    const inputs = machine.unit < taught ? strike(word[machine.unit]) : {};
    const start = performance.now();
    played += step(inputs).notes.length;
    times.push(performance.now() - start);
    if (machine.finished || machine.unit > 10 * NOTES) throw new Error(`It fell silent after ${played} notes`);
  }
  times.sort((first, second) => first - second);
  const [median, high] = [0.5, 0.99].map((share) => times[Math.floor(share * times.length)].toFixed(3));
  const weights = Object.values(machine.store(['rho'])).map(Number);
  const [least, most] = [Math.min, Math.max].map((pick) => weights.reduce((a, b) => pick(a, b)).toPrecision(2));
  console.log(
    `improviser, ${taught} notes learnt and ${NOTES} played: ${median} ms a unit (p99 ${high}), weights from ${least} to ${most}`,
  );
}
