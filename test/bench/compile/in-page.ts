import { compilePatch } from '../../../compiler/compile.ts';
import { patchOf } from './shapes.ts';

/** Gives a function that compiles a patch some times in a row, and gives the mean time in ms. */
function timer(shape: string, boxes: number): (runs: number) => number {
  const patch = patchOf(shape, boxes);
  return (runs) => {
    const start = performance.now();
    for (let run = 0; run < runs; run++) if (!compilePatch(patch).model) throw new Error('The patch did not compile.');
    return (performance.now() - start) / runs;
  };
}

Object.assign(globalThis, { timer });
