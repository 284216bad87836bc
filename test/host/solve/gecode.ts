import { spawnSync } from 'node:child_process';

/** Every solution that Gecode finds for a MiniZinc model, each as the text that the model prints. */
export function solveWithGecode(model: string): string[] {
  const { status, stdout, stderr } = spawnSync('minizinc', ['--solver', 'gecode', '-a', '--input-from-stdin'], {
    input: model,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 100_000,
  });
  if (status !== 0 || !/^=====(=====|UNSATISFIABLE=====)$/m.test(stdout)) throw new Error(`${stderr}\n${model}`);
  return stdout.split('----------\n').slice(0, -1);
}
