// How compiling grows with a patch: ten times the boxes should take at most twelve times as long.
import { compilePatch, compileText } from '../../compiler/compile.ts';
import { applyText } from '../../compiler/convert/apply-text.ts';
import { patchToText } from '../../compiler/convert/patch-to-text.ts';
import { emptyPatch } from '../../compiler/patch/create.ts';
import type { Patch } from '../../compiler/patch/patch.ts';

/** Voices of ten boxes, each with a variable, a loop of wires, a choice and a wired condition. No two are alike. */
function patchOf(boxes: number): Patch {
  const patch = emptyPatch();
  const [tab] = patch.tabs;
  for (let voice = 0; voice < boxes / 10; voice++) {
    const texts = {
      declare: `var x${voice}: 0..127`,
      bind: `let k = ${voice}`,
      loop: 'parallel',
      delay: `next[${1 + (voice % 7)}]`,
      choice: `prob ${1 + voice}, 2`,
      tell: `tell x${voice} = (k + ${voice}) mod 128`,
      guard: 'when',
      test: `>= ${voice % 128}`,
      read: `x${voice}`,
      note: `play(x${voice}, velocity: ${1 + (voice % 127)})`,
    };
    const id = (name: string) => (name === 'main' ? 'b1' : name + voice);
    for (const [row, [name, text]] of Object.entries(texts).entries()) {
      tab.boxes.push({ id: id(name), text, x: 300 * voice, y: 100 + 50 * row });
    }
    const wires =
      'main bind,bind loop,loop delay,delay loop,loop choice,choice tell,loop guard,guard note,read test,test guard';
    for (const [from, to] of wires.split(',').map((wire) => wire.split(' '))) {
      tab.wires.push({
        id: `w${tab.wires.length}`,
        from: id(from),
        outlet: 0,
        to: id(to),
        inlet: from === 'test' ? 1 : 0,
      });
    }
  }
  return patch;
}

const JOBS: Record<string, (patch: Patch) => () => unknown> = {
  'compile the patch': (patch) => () => compilePatch(patch).model,
  'compile its text': (patch) => {
    const { text } = patchToText(patch);
    return () => compileText(text).model;
  },
  'show it as text': (patch) => () => patchToText(patch),
  'apply an edited text': (patch) => {
    const text = patchToText(patch).text.replace('velocity: 1)', 'velocity: 2)');
    return () => applyText(patch, text).value;
  },
};

/** The mean time of some runs in a row, so that both sizes pay for their garbage. */
function time(job: () => unknown, runs: number): number {
  const start = performance.now();
  for (let run = 0; run < runs; run++) if (!job()) throw new Error('The patch did not compile.');
  return (performance.now() - start) / runs;
}

const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1];

for (const [name, prepare] of Object.entries(JOBS)) {
  const [small, large] = [prepare(patchOf(1000)), prepare(patchOf(10_000))];
  const rounds = Array.from({ length: name.startsWith('compile') ? 15 : 6 }, () => [
    time(small, 10),
    time(large, 1),
  ]).slice(2);
  const [few, many] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
  console.log(
    `${name}: 1,000 boxes ${few.toFixed(1)} ms, 10,000 boxes ${many.toFixed(1)} ms, ${(many / few).toFixed(1)} times`,
  );
}
