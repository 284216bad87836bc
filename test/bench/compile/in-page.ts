import { compilePatch, compileText } from '../../../compiler/compile.ts';
import { applyText } from '../../../compiler/convert/apply-text.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { patchOf } from './shapes.ts';

const JOBS: Record<string, (patch: Patch) => () => unknown> = {
  compile: (patch) => () => compilePatch(patch).model,
  'compile text': (patch) => {
    const { text } = patchToText(patch);
    return () => compileText(text).model;
  },
  'show text': (patch) => () => patchToText(patch),
  'apply text': (patch) => {
    const text = patchToText(patch).text.replace('next[1]', 'next[2]');
    return () => applyText(patch, text).value;
  },
};

/** Gives a function that runs the job some times in a row, and gives its mean time in ms. */
function timer(name: string, shape: string, boxes: number): (runs: number) => number {
  const job = JOBS[name](patchOf(shape, boxes));
  return (runs) => {
    const start = performance.now();
    for (let run = 0; run < runs; run++) if (!job()) throw new Error('The patch did not compile.');
    return (performance.now() - start) / runs;
  };
}

Object.assign(globalThis, { timer });
